import {hasChildren} from '../../json/tree/node.js'
import {settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import type {Difference, Sides} from '../../json/values/differences.js'
import {fingerprint} from '../../json/values/equality.js'
import {addTo} from '../../json/values/grouping.js'
import {mostAlike, shareOf} from '../../json/values/likeness.js'
import {foldCase} from '../../json/values/ordinal.js'
import {partsOf} from '../../redaction/redactor.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'

/** A child's name that more sections have, such as Enabled, tells nothing. The bound also keeps the search linear. */
const MOST_HOLDERS = 16

/**
 * The sections that were removed and added with mostly the same children, and then the settings that were removed and
 * added with the same value, and the same key or parent. With a second candidate, it is no rename.
 */
export function findRenames(differences: readonly Difference[], secrets: readonly SecretPaths[]): Sides[] {
  const sideOf = (kind: Difference['kind']): Setting[] =>
    differences.flatMap(one => (one.kind === kind ? (one.after ?? one.before ?? []) : []))
  const lost = sideOf('removed')
  const gained = sideOf('added')
  if (lost.length === 0 || gained.length === 0) return []
  const [removed = [], added = []] = [lost, gained].map(side => side.flatMap(one => withMembers(one, secrets)))
  const taken = new Set<Setting>()
  const isFree = (setting?: Setting): boolean => !setting || (!taken.has(setting) && isFree(setting.parent))
  const renames: Sides[] = []
  for (const [isWanted, finderOf] of [
    [isSection, sectionFinder],
    [(one: Setting): boolean => !isSection(one), valueFinder]
  ] as const) {
    const losses = removed.filter(one => isWanted(one) && isFree(one))
    const findOld = finderOf(losses)
    const findNew = finderOf(added.filter(one => isWanted(one) && isFree(one)))
    for (const before of losses) {
      const [after, second] = isFree(before) ? findNew(before).filter(isFree) : []
      if (!after || second || findOld(after).some(one => one !== before && isFree(one))) continue
      renames.push({before, after})
      taken.add(before).add(after)
    }
  }
  return renames
}

/** Finds, among some settings, those that a given one could have been renamed to or from. */
type Finder = (setting: Setting) => Setting[]

function sectionFinder(sections: readonly Setting[]): Finder {
  const holders = indexBy(sections, keysIn)
  return section => {
    const lists = Array.from(keysIn(section), key => holders.get(key) ?? []).filter(
      ({length}) => length <= MOST_HOLDERS
    )
    return mostAlike(new Set(lists.flat()), other => likenessOf(section, other))
  }
}

/** Two matches are enough to know that there is a second. */
function valueFinder(values: readonly Setting[]): Finder {
  const holders = indexBy(values, cluesOf)
  return value => cluesOf(value).flatMap(clue => holders.get(clue)?.slice(0, 2) ?? [])
}

function indexBy(settings: readonly Setting[], keysOf: (setting: Setting) => Iterable<string>): Map<string, Setting[]> {
  const index = new Map<string, Setting[]>()
  for (const setting of settings) for (const key of keysOf(setting)) addTo(index, key, setting)
  return index
}

/** A list is one setting, and its items have no names to change. */
function withMembers(setting: Setting, secrets: readonly SecretPaths[]): Setting[] {
  if (typeof setting.path.at(-1) !== 'string' || secrets.some(one => one.covers(setting.path.slice(0, -1)))) return []
  return [setting, ...(isSection(setting) ? partsOf(setting, secrets) : []).flatMap(one => withMembers(one, secrets))]
}

function isSection({value}: Setting): boolean {
  return value.kind === 'object' && hasChildren(value)
}

function keysIn({value}: Setting): Set<string> {
  return new Set(value.kind === 'object' ? value.entries.map(({key}) => foldCase(key)) : [])
}

/** By the names of the children. Equal values, or the section's own name, decide a tie; a single child needs one. */
function likenessOf(a: Setting, b: Setting): number {
  const share = shareOf(keysIn(a), keysIn(b))
  if (share <= 0.5) return 0
  const support = Number(keyOf(a) === keyOf(b)) + Number(fingerprint(a.value) === fingerprint(b.value))
  return keysIn(a).size === 1 && support === 0 ? 0 : share + support / 1000
}

function keyOf({path}: Setting): string {
  return settingName(path).replace(/.*:/s, '')
}

/** The value together with the last key, and together with the parent. */
function cluesOf(setting: Setting): string[] {
  const value = fingerprint(setting.value, 'as text')
  const name = settingName(setting.path)
  return [`key ${keyOf(setting)}\0${value}`, `parent ${name.slice(0, name.lastIndexOf(':') + 1)}\0${value}`]
}
