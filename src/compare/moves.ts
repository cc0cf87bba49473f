import path from 'node:path'
import {cached, groupBy} from '../collections/maps.js'
import {mostSimilar, overlapRatio} from '../collections/similarity.js'
import {ignore} from '../diagnostics/problem.js'
import {nameKey} from '../files/name-key.js'
import {settingName} from '../json/tree/path.js'
import {listLeaves} from '../json/tree/setting.js'
import {fingerprint} from '../json/values/equality.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'

/** A base at the two revisions. One side is missing if it is new or gone, and the names differ if it has moved. */
export interface BasePair {
  readonly before?: SettingsFile
  readonly after?: SettingsFile
}

/** With more pairs than this, comparing their content would take too long. */
const MAX_COMPARISONS = 40_000

/**
 * Pairs bases by path, then by the names of file and folder, then by content. A base with two candidates is not paired.
 */
export function pairBases(before: readonly SettingsFile[], after: readonly SettingsFile[]): BasePair[] {
  const gone = new Set(before)
  const previousFiles = new Map<SettingsFile, SettingsFile>()
  const unpaired = (): SettingsFile[] => after.filter(file => !previousFiles.has(file))
  function pair(file: SettingsFile, [previous, second]: readonly SettingsFile[] = []): void {
    if (previous && !second && gone.delete(previous)) previousFiles.set(file, previous)
  }

  const folderAndName = ({folder, key}: SettingsFile): string => `${nameKey(path.basename(folder.absolute))}/${key}`
  for (const getKey of [({name}: SettingsFile): string => name, folderAndName]) {
    const candidates = groupBy(gone, getKey)
    for (const [key, [file, second]] of groupBy(unpaired(), getKey)) if (!second) pair(file, candidates.get(key))
  }

  const contents = new Map<SettingsFile, Set<string>>()
  const getSettings = (file: SettingsFile): Set<string> => cached(contents, file, () => readSettings(file))
  for (const file of gone.size * unpaired().length > MAX_COMPARISONS ? [] : unpaired()) {
    const candidates = [...gone].filter(({key}) => key === file.key)
    pair(
      file,
      mostSimilar(candidates, previousFile => overlapRatio(getSettings(previousFile), getSettings(file)))
    )
  }
  return [
    ...after.map(file => ({before: previousFiles.get(file), after: file})),
    ...Array.from(gone, file => ({before: file}))
  ]
}

function readSettings(file: SettingsFile): Set<string> {
  const root = file.read(ignore)?.root
  return new Set(root ? listLeaves(root).map(one => `${settingName(one.path)}=${fingerprint(one.value)}`) : [])
}
