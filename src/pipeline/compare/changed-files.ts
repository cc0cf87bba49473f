import path from 'node:path'
import {distance} from 'fastest-levenshtein'
import {attemptSilently} from '../../diagnostics/problem.js'
import {groupBy} from '../../json/values/grouping.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {outputsOf, type Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {type DiskPath, isWithin, parentOf} from '../files/disk-path.js'
import type {Workspace} from '../files/workspace.js'
import type {Options} from '../options/run-kind.js'
import {wantedBases} from '../sources/bases.js'
import {isJsonName, isValidEnvironment, nameKey, withoutExtension} from '../sources/names.js'
import {isOtherName, namesDeployment} from '../sources/purpose.js'
import {isLayerOf, type NamedFile} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {Sources} from '../sources/sources.js'
import type {Past} from './past.js'

/** The files that have changed in a way that no setting shows. Each list is sorted. */
export interface ChangedFiles {
  /** Those that are named like transforms, or nearly, but reach no environment. */
  readonly uncompared: readonly string[]
  /** Settings of a deployed environment in another format. */
  readonly otherFiles: readonly string[]
  /** Those whose names have changed only in case. */
  readonly recased: readonly {readonly before: string; readonly after: string}[]
}

/** Its extension may be mistyped too. */
const LIKE_A_TRANSFORM = /(?:^|\/)([^./]+)\.([^/]+)\.j[son]{2,3}[c5]?$/i
const OTHER_SETTINGS = [
  /^\.env(\..+)?$|^env\.(?![cm]?[jt]s$)[^.]+$|\.env$/i,
  /\.(tfvars|bicepparam)$|parameters.*\.json$/i,
  /^ocelot.*\.json$|^web\..+\.config$/i
]

export function findChangedFiles(past: Past, plan: Plan, context: Context): ChangedFiles {
  const {options, workspace} = context
  const plans = past.plan ? [past.plan, plan] : [plan]
  const versions = groupBy(plans.flatMap(settingsFilesOf), ({name}) => name)
  const unused = plans.flatMap(unusedFilesOf).filter(({file, environment}) => {
    const [one = file, other] = versions.get(file.name) ?? []
    return isSelected(environment, options) && !one.hasTextOf(other)
  })

  const outputFolder = workspace.resolve(options['output-directory'])
  const unknown = past.changedFiles
    .filter(inRepository => LIKE_A_TRANSFORM.test(inRepository) || isOtherSettings(inRepository))
    .map(inRepository => ({inRepository, name: workspace.displayReal(workspace.resolve(inRepository, past.top))}))
    .filter(({name}) => !versions.has(name) && !isWithin(outputFolder, workspace.resolve(name)))
  const strays = unknown.filter(({name}) => isStrayTransform(workspace.resolve(name), plans, past, context))
  const others = unknown.filter(({inRepository}) => isOtherSettings(inRepository))

  const unpaired = [...versions].flatMap(([name, {length}]) => (length === 1 ? name : []))
  const byCaselessName = groupBy(unpaired, name => name.replace(/[^/]+$/, nameKey))
  return {
    uncompared: [...new Set([...unused.map(({file}) => file), ...strays].map(({name}) => name))].sort(compareOrdinal),
    otherFiles: others.map(({name}) => name).sort(compareOrdinal),
    recased: [...byCaselessName.values()].flatMap(([before, after]) => (after ? {before, after} : []))
  }
}

/** Every file that is named after a base, or nearly, once. */
export function settingsFilesOf({sources}: Plan): SettingsFile[] {
  const files = [...unclaimedIn(sources).map(({file}) => file), ...sources.files]
  return [...new Map(files.map(file => [file.name, file])).values()]
}

function unusedFilesOf({sources, environments}: Plan): NamedFile[] {
  const used = new Set(outputsOf(environments).flatMap(({transforms}) => transforms))
  const named = sources.families.flatMap(family => [...family.transforms, ...family.siblings])
  return [...named, ...unclaimedIn(sources)].filter(({file}) => !used.has(file))
}

/** The skipped files, and those like appsettings-QA.json. One such as test.json may be anything. */
function unclaimedIn({skipped, misnamed}: Sources): NamedFile[] {
  return [...skipped, ...misnamed.filter(one => one.file.key.includes(one.base.key) && one.purpose.evidence !== 'none')]
}

function isOtherSettings(file: string): boolean {
  const isYaml = /\.ya?ml$/i.test(file) && !/(^|\/)\.[^/]*\//.test(file)
  return (isYaml || OTHER_SETTINGS.some(name => name.test(path.posix.basename(file)))) && namesDeployment(file)
}

function isSelected(environment: string, {environments, 'exclude-environments': excluded}: Options): boolean {
  if (excluded.some(name => nameKey(name) === nameKey(environment))) return false
  return environments.length === 0 || !isValidEnvironment(environment) || isLayerOf(environment, environments)
}

/** With a base beside it that this run does not build, a file is another run's business. */
function isStrayTransform(file: DiskPath, plans: readonly Plan[], past: Past, {options, workspace}: Context): boolean {
  const [, stem = '', environment = ''] = LIKE_A_TRANSFORM.exec(path.basename(file)) ?? []
  if (stem === '' || isOtherName(environment) || !isSelected(environment, options)) return false
  const families = plans.flatMap(({sources}) => sources.families)
  const isAlike = (name: string): boolean =>
    distance(nameKey(stem), nameKey(withoutExtension(name))) <= Math.min(2, stem.length / 5)
  const meant = [...wantedBases(options), ...families.map(({base}) => base.fileName)].find(isAlike)
  if (!meant || plans.some(({sources}) => sources.excluded.some(one => isWithin(one, file)))) return false
  const folder = parentOf(file)
  const hasBase = ({files}: Workspace): boolean =>
    attemptSilently(() => files.list(folder))?.some(({name}) => isJsonName(name) && isAlike(name)) ?? false
  const isBesideBuilt = families.some(({base}) => base.folder.absolute === folder && base.fileName === meant)
  return isBesideBuilt || ![workspace, past.context.workspace].some(hasBase)
}
