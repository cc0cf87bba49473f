import {groupBy} from '../../json/values/grouping.js'
import {outputsOf, type Plan} from '../building/plan.js'
import type {Options} from '../options/run-kind.js'
import {nameKey} from '../sources/names.js'
import {isValidEnvironment} from '../sources/purpose.js'
import {isLayerOf, type NamedFile} from '../sources/roles.js'
import type {Sources} from '../sources/sources.js'

/** The names of the settings files that differ between two revisions, or that only one of them has. */
export function findChangedFiles(plans: readonly Plan[]): Set<string> {
  const files = plans.flatMap(({sources}) => [
    ...new Set([...sources.files, ...unclaimedIn(sources).map(one => one.file)])
  ])
  const versions = [...groupBy(files, ({name}) => name)]
  return new Set(versions.filter(([, [one, other]]) => !one.hasTextOf(other)).map(([name]) => name))
}

/** The files that are named like transforms and reach no environment, although the user has not excluded them. */
export function findUnusedFiles({sources, environments}: Plan, options: Options): string[] {
  const used = new Set(outputsOf(environments).flatMap(({transforms}) => transforms))
  const excluded = options['exclude-environments'].map(nameKey)
  const isSelected = (name: string): boolean =>
    options.environments.length === 0 || !isValidEnvironment(name) || isLayerOf(name, options.environments)
  return [...sources.families.flatMap(family => [...family.transforms, ...family.siblings]), ...unclaimedIn(sources)]
    .filter(
      ({file, environment}) => !used.has(file) && isSelected(environment) && !excluded.includes(nameKey(environment))
    )
    .map(({file}) => file.name)
}

/** The skipped files, and those like appsettings-QA.json. One such as test.json may be anything. */
function unclaimedIn({skipped, misnamed}: Sources): NamedFile[] {
  return [...skipped, ...misnamed.filter(one => one.file.key.includes(one.base.key) && one.purpose.evidence !== 'none')]
}
