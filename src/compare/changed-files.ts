import {groupBy} from '../collections/maps.js'
import {ignore} from '../diagnostics/problem.js'
import {nameKey} from '../files/name-key.js'
import {settingName} from '../json/tree/path.js'
import {findUnequalValues, type LoadedValue, loadValues} from '../json/values/loaded-values.js'
import {compareOrdinal} from '../json/values/ordinal.js'
import {type BuiltOutput, findLayer, findLockedFiles, type PlannedOutput} from '../pipeline/building/output.js'
import type {Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import type {ComparedOutput} from './compared-outputs.js'
import type {PreviousRevision} from './previous-revision.js'
import {findUnreadFiles, listSettingsFiles, type UnreadFiles} from './unread-files.js'

/** The files that have changed in a way that no setting shows. Each list is sorted. */
export interface ChangedFiles extends UnreadFiles {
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
  const plans = previous.plan ? [previous.plan, plan] : [plan]
  const versions = groupBy(plans.flatMap(listSettingsFiles), ({name}) => name)
  const inOneRevisionOnly = [...versions].flatMap(([name, files]) => (files.length === 1 ? name : []))
  const byCaselessName = groupBy(inOneRevisionOnly, name => name.replace(/[^/]+$/, nameKey))
  return {
    ...findUnreadFiles({previous, plans, versions}, context),
    locked: sortedNames(touchedOutputs.flatMap(findLockedFiles)),
    hiddenByLayer: sortedNames(context.options['plain-keys'] === 'overlay' ? outputs.flatMap(findHiddenByLayer) : []),
    recased: [...byCaselessName.values()].flatMap(([before, after]) => (after ? {before, after} : []))
  }
}

function sortedNames(files: readonly {name: string}[]): string[] {
  return [...new Set(files.map(({name}) => name))].sort(compareOrdinal)
}

/** The environment's own file, if a value that .NET loads from it and the base has changed, and our layers leave it the same. */
function findHiddenByLayer({before, after, environment}: ComparedOutput): SettingsFile | [] {
  if (!before || !after || environment === undefined || Math.max(before.layers.length, after.layers.length) < 2) {
    return []
  }
  const [oldFile, newFile] = [before, after].map(output => findLayer(output, environment)?.file)
  // An unchanged file says nothing about who loads it, unless no layer needs this tool.
  const mustBePlain = newFile?.hasSameText(oldFile)
    ? [...before.layers, ...after.layers].map(({file}) => file)
    : [oldFile, newFile]
  if (mustBePlain.some(file => file?.hasDirectives())) return []

  const asDotnet = ({editor}: BuiltOutput, file?: SettingsFile): Map<string, LoadedValue> =>
    loadValues(editor.base, ...[file?.read(ignore)?.root ?? []].flat())
  const inOurLayers = findUnequalValues(loadValues(before.editor.root.value), loadValues(after.editor.root.value))
  const shown = new Set(inOurLayers.map(({path}) => settingName(path)))
  const inDotnet = findUnequalValues(asDotnet(before, oldFile), asDotnet(after, newFile))
  return inDotnet.every(({path}) => shown.has(settingName(path))) ? [] : (newFile ?? oldFile ?? [])
}
