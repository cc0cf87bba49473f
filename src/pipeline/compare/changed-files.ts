import {groupBy} from '../../json/values/grouping.js'
import {outputsOf, type Plan} from '../build/plan.js'
import type {Options} from '../options/table.js'
import {isCertainName, isValidEnvironment} from '../sources/environment-names.js'
import {nameKey} from '../sources/names.js'
import {isLayerOf, type NamedFile} from '../sources/roles.js'
import type {Sources} from '../sources/sources.js'

/** The names of the settings files that differ between two revisions, or that only one of them has. */
export function findChangedFiles(plans: readonly Plan[]): Set<string> {
  const files = plans.flatMap(({sources}) => [
    ...new Set([...sources.files, ...[...sources.skipped, ...misnamedIn(sources)].map(({file}) => file)])
  ])
  const versions = [...groupBy(files, ({name}) => name)]
  return new Set(versions.filter(([, [one, other]]) => !one.hasTextOf(other)).map(([name]) => name))
}

/** The files that are named like transforms and reach no environment, although the user has not excluded them. */
export function findUnusedFiles({sources, environments}: Plan, options: Options): string[] {
  const used = new Set(outputsOf(environments).flatMap(({transforms}) => transforms))
  const excluded = options['exclude-environments'].map(nameKey)
  const isWanted = (environment: string): boolean =>
    !excluded.includes(nameKey(environment)) &&
    (options.environments.length === 0 ||
      !isValidEnvironment(environment) ||
      isLayerOf(environment, options.environments))
  return [
    ...sources.families.flatMap(family => [...family.transforms, ...family.siblings]),
    ...sources.skipped,
    ...misnamedIn(sources)
  ]
    .filter(({file, environment}) => !used.has(file) && isWanted(environment))
    .map(({file}) => file.name)
}

/** Such as appsettings-QA.json. A file such as test.json may be anything. */
function misnamedIn({misnamed}: Sources): NamedFile[] {
  return misnamed.filter(({file, base, environment}) => file.key.includes(base.key) && isCertainName(environment))
}
