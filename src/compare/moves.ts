import path from 'node:path'
import {cached, groupBy} from '../collections/maps.js'
import {mostAlike, shareOf} from '../collections/similarity.js'
import {ignore} from '../diagnostics/problem.js'
import {settingName} from '../json/tree/path.js'
import {leavesOf} from '../json/tree/setting.js'
import {fingerprint} from '../json/values/equality.js'
import {nameKey} from '../pipeline/sources/names.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'

/** A base at the two revisions. One side is missing if it is new or gone, and the names differ if it has moved. */
export interface BasePair {
  readonly before?: SettingsFile
  readonly after?: SettingsFile
}

/** Past this, looking for alike content would be quadratic. */
const MOST_COMPARISONS = 40_000

/** Pairs by path, then by the names of file and folder, then by content. A pair needs no second candidate. */
export function pairBases(before: readonly SettingsFile[], after: readonly SettingsFile[]): BasePair[] {
  const gone = new Set(before)
  const formers = new Map<SettingsFile, SettingsFile>()
  const unpaired = (): SettingsFile[] => after.filter(file => !formers.has(file))
  function pair(file: SettingsFile, [former, second]: readonly SettingsFile[] = []): void {
    if (former && !second && gone.delete(former)) formers.set(file, former)
  }

  const tailOf = ({folder, key}: SettingsFile): string => `${nameKey(path.basename(folder.absolute))}/${key}`
  for (const keyOf of [({name}: SettingsFile): string => name, tailOf]) {
    const candidates = groupBy(gone, keyOf)
    for (const [key, [file, second]] of groupBy(unpaired(), keyOf)) if (!second) pair(file, candidates.get(key))
  }

  const contents = new Map<SettingsFile, Set<string>>()
  const contentOf = (file: SettingsFile): Set<string> => cached(contents, file, () => settingsOf(file))
  for (const file of gone.size * unpaired().length > MOST_COMPARISONS ? [] : unpaired()) {
    const candidates = [...gone].filter(({key}) => key === file.key)
    pair(
      file,
      mostAlike(candidates, former => shareOf(contentOf(former), contentOf(file)))
    )
  }
  return [
    ...after.map(file => ({before: formers.get(file), after: file})),
    ...Array.from(gone, file => ({before: file}))
  ]
}

function settingsOf(file: SettingsFile): Set<string> {
  const root = file.read(ignore)?.root
  return new Set(root ? leavesOf(root).map(one => `${settingName(one.path)}=${fingerprint(one.value)}`) : [])
}
