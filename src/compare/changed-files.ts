import path from 'node:path'
import {groupBy} from '../collections/maps.js'
import {attemptSilently, ignore} from '../diagnostics/problem.js'
import {type DiskPath, isWithin, parentFolder} from '../files/disk-path.js'
import {nameKey} from '../files/name-key.js'
import type {Workspace} from '../files/workspace.js'
import {settingName} from '../json/tree/path.js'
import {findUnequalValues, type LoadedValue, loadValues} from '../json/values/loaded-values.js'
import {compareOrdinal} from '../json/values/ordinal.js'
import type {Options} from '../options/run-kind.js'
import {type BuiltOutput, findLayer, findLockedFiles, type PlannedOutput} from '../pipeline/building/output.js'
import {allOutputs, type Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import {isExcluded} from '../pipeline/sources/environments.js'
import type {NamedFile} from '../pipeline/sources/family.js'
import {isJsonName, isLayerOf, isValidEnvironment} from '../pipeline/sources/names.js'
import {wantedBases} from '../pipeline/sources/roles/bases.js'
import {
  isOtherSettings,
  isSpelledLikeBase,
  looksLikeMisnamedTransform,
  readTransformName
} from '../pipeline/sources/roles/lookalikes.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import type {Sources} from '../pipeline/sources/sources.js'
import type {ComparedOutput} from './compared-outputs.js'
import type {PreviousRevision} from './previous-revision.js'

/** The files that have changed in a way that no setting shows. Each list is sorted. */
export interface ChangedFiles {
  /** Files that are named like transforms, or nearly, but reach no environment. */
  readonly uncompared: readonly string[]
  /** Settings of a deployed environment that are never built: secrets, overrides, and other formats. */
  readonly otherFiles: readonly string[]
  /** Files that git-crypt has locked at either revision, in an environment whose files differ. */
  readonly locked: readonly string[]
  /** Plain files such as Production.eu, whose change is hidden by a lower layer that .NET does not load. */
  readonly hiddenByLayer: readonly string[]
  /** Files whose names have changed only in case. */
  readonly recased: readonly {readonly before: string; readonly after: string}[]
}

export function findChangedFiles(
  previous: PreviousRevision,
  plan: Plan,
  {touchedOutputs, outputs}: {touchedOutputs: readonly PlannedOutput[]; outputs: readonly ComparedOutput[]},
  context: Context
): ChangedFiles {
  const {options, workspace} = context
  const plans = previous.plan ? [previous.plan, plan] : [plan]
  const versions = groupBy(plans.flatMap(listSettingsFiles), ({name}) => name)
  const unused = plans.flatMap(findUnusedFiles).filter(({file, environment}) => {
    const [firstVersion = file, secondVersion] = versions.get(file.name) ?? []
    return isSelected(environment, options) && !firstVersion.hasSameText(secondVersion)
  })

  const outputFolder = workspace.resolve(options['output-directory'])
  const changed = previous.changedFiles
    .filter(inRepository => readTransformName(inRepository) !== undefined || isOtherSettings(inRepository))
    .map(inRepository => ({inRepository, name: workspace.displayReal(workspace.resolve(inRepository, previous.top))}))
    .filter(({name}) => !isWithin(outputFolder, workspace.resolve(name)))
  const strays = changed.filter(
    ({name}) => !versions.has(name) && isStrayTransform(workspace.resolve(name), plans, previous, context)
  )
  const neverBuilt = new Set(plans.flatMap(({sources}) => sources.others.map(({file}) => file.name)))
  const others = changed.filter(
    ({inRepository, name}) => isOtherSettings(inRepository) && (!versions.has(name) || neverBuilt.has(name))
  )

  const inOneRevisionOnly = [...versions].flatMap(([name, files]) => (files.length === 1 ? name : []))
  const byCaselessName = groupBy(inOneRevisionOnly, name => name.replace(/[^/]+$/, nameKey))
  return {
    uncompared: sortedNames([...unused.map(({file}) => file), ...strays]),
    otherFiles: sortedNames(others),
    locked: sortedNames(touchedOutputs.flatMap(findLockedFiles)),
    hiddenByLayer: sortedNames(options['plain-keys'] === 'overlay' ? outputs.flatMap(findHiddenByLayer) : []),
    recased: [...byCaselessName.values()].flatMap(([before, after]) => (after ? {before, after} : []))
  }
}

function sortedNames(files: readonly {name: string}[]): string[] {
  return [...new Set(files.map(({name}) => name))].sort(compareOrdinal)
}

/** The environment's own file, if it has changed a value that .NET loads and that our layers leave the same. */
function findHiddenByLayer({before, after, environment}: ComparedOutput): SettingsFile | [] {
  if (!before || !after || environment === undefined || Math.max(before.layers.length, after.layers.length) < 2)
    return []
  const [oldFile, newFile] = [before, after].map(output => findLayer(output, environment)?.file)
  if (newFile?.hasSameText(oldFile) || oldFile?.hasDirectives() || newFile?.hasDirectives()) return []

  const asDotnet = ({editor}: BuiltOutput, file?: SettingsFile): Map<string, LoadedValue> =>
    loadValues(editor.base, ...[file?.read(ignore)?.root ?? []].flat())
  const inOurLayers = findUnequalValues(loadValues(before.editor.root.value), loadValues(after.editor.root.value))
  const shown = new Set(inOurLayers.map(({path}) => settingName(path)))
  const inDotnet = findUnequalValues(asDotnet(before, oldFile), asDotnet(after, newFile))
  return inDotnet.every(({path}) => shown.has(settingName(path))) ? [] : (newFile ?? oldFile ?? [])
}

/** Every file that is named after a base, or nearly, once. */
export function listSettingsFiles({sources}: Plan): SettingsFile[] {
  const files = [...findUnclaimedFiles(sources).map(({file}) => file), ...sources.files]
  return [...new Map(files.map(file => [file.name, file])).values()]
}

function findUnusedFiles({sources, environments}: Plan): NamedFile[] {
  const used = new Set(allOutputs(environments).flatMap(({layers}) => layers.map(({file}) => file)))
  const named = sources.families.flatMap(family => [...family.transforms, ...family.siblings])
  return [...named, ...findUnclaimedFiles(sources)].filter(({file}) => !used.has(file) && !sources.shared.has(file))
}

/** The files that seem to be meant as transforms, but that no base gets. */
function findUnclaimedFiles({skipped, misnamed}: Sources): NamedFile[] {
  return [...skipped, ...misnamed.filter(looksLikeMisnamedTransform)]
}

function isSelected(environment: string, options: Options): boolean {
  const {environments} = options
  if (isExcluded(environment, options)) return false
  return environments.length === 0 || !isValidEnvironment(environment) || isLayerOf(environment, environments)
}

/** A file is not stray if it has a base beside it that this run does not build: another run may apply it. */
function isStrayTransform(
  file: DiskPath,
  plans: readonly Plan[],
  previous: PreviousRevision,
  {options, workspace}: Context
): boolean {
  const name = readTransformName(path.basename(file))
  if (!name || !isSelected(name.environment, options)) return false
  const families = plans.flatMap(({sources}) => sources.families)
  const isAlike = (fileName: string): boolean => isSpelledLikeBase(name.stem, fileName)
  const meant = [...wantedBases(options), ...families.map(({base}) => base.fileName)].find(isAlike)
  if (!meant || plans.some(({sources}) => sources.excluded.some(one => isWithin(one, file)))) return false
  const folder = parentFolder(file)
  const hasBase = ({files}: Workspace): boolean =>
    attemptSilently(() => files.list(folder))?.some(({name}) => isJsonName(name) && isAlike(name)) ?? false
  const isBesideBuilt = families.some(({base}) => base.folder.absolute === folder && base.fileName === meant)
  return isBesideBuilt || ![workspace, previous.context.workspace].some(hasBase)
}
