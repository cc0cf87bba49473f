import type {Comparison} from '../compare/comparison.js'
import {listSettingsFiles} from '../compare/unread-files.js'
import {ignore} from '../diagnostics/problem.js'
import {entriesLeadingTo, listDescendants, rootSetting} from '../json/tree/setting.js'
import {toLocation} from '../json/tree/source.js'
import {findDifferences} from '../json/values/differences.js'
import {listInputFiles} from '../pipeline/building/output.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'

/** A settings file as it is now, and as it was. */
export interface FilePair {
  readonly before?: SettingsFile
  readonly after: SettingsFile
  readonly hasChanged: boolean
  /** Whether this file or another file of the same outputs has changed. */
  readonly isTouched: boolean
  /** The lines of the keys whose values differ. Comments and spacing do not count. */
  readonly touchedLines: () => ReadonlySet<number | undefined>
}

/** By the name that each file has now. */
export type FilePairs = ReadonlyMap<string | undefined, FilePair>

export function pairFiles({plan, previous, outputs, touchedBases}: Comparison): FilePairs {
  const earlier = new Map((previous.plan ? listSettingsFiles(previous.plan) : []).map(file => [file.name, file]))
  for (const {before, after} of outputs.filter(({status}) => !status)) {
    for (const {name, key} of after ? listInputFiles(after) : []) {
      const moved = before && listInputFiles(before).find(file => file.key === key)
      if (moved && !earlier.has(name)) earlier.set(name, moved)
    }
  }
  const inTouchedFamily = new Set([
    ...plan.sources.families
      .filter(({base}) => touchedBases.has(base.name))
      .flatMap(({base, transforms, siblings}) => [base, ...[...transforms, ...siblings].map(({file}) => file)]),
    ...outputs.flatMap(({after}) => (after ? listInputFiles(after) : []))
  ])
  return new Map(
    listSettingsFiles(plan).map(file => {
      const before = earlier.get(file.name)
      let lines: Set<number | undefined> | undefined
      const hasChanged = !file.hasSameText(before)
      const isTouched = hasChanged || inTouchedFamily.has(file)
      return [
        file.name,
        {before, after: file, hasChanged, isTouched, touchedLines: () => (lines ??= findTouchedLines(before, file))}
      ]
    })
  )
}

function findTouchedLines(oldFile: SettingsFile | undefined, newFile: SettingsFile): Set<number | undefined> {
  if (newFile.hasSameText(oldFile)) return new Set()
  const before = oldFile?.read(ignore)?.root
  const after = newFile.read(ignore)?.root
  if (!after) return new Set(before ? [1] : [])
  const entries = findDifferences(before ?? {kind: after.kind, entries: []}, after, 'sensitive').flatMap(difference => [
    ...entriesLeadingTo(difference.after ?? difference.within?.after ?? rootSetting(after)),
    ...(difference.after ? listDescendants(difference.after).map(({entry}) => entry) : [])
  ])
  return new Set(entries.map(entry => toLocation(entry?.span).line))
}
