import {addTo, cached} from '../collections/maps.js'
import {mostSimilar, overlapRatio} from '../collections/similarity.js'
import {comparableWords} from '../diagnostics/wording.js'
import {hasChildren, isContainer, type Node, scalarText} from '../json/tree/node.js'
import {colonPath, settingName} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import type {Difference, Sides} from '../json/values/differences.js'
import {fingerprint} from '../json/values/equality.js'
import {foldCase} from '../json/values/ordinal.js'
import type {Change} from '../redaction/changes.js'
import {splitIntoChildren} from '../redaction/redactor.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'

/**
 * A key that more sections have, such as Enabled, is no evidence of a rename. The limit also keeps the search linear.
 */
const MAX_CANDIDATES = 16

/** So many settings have one of these values that it proves nothing. */
const COMMON_VALUE = /^(true|false|null|0|1|)$/i

const keySets = new WeakMap<Setting, Set<string>>()

/**
 * The sections that were removed and added with mostly the same children, and then the settings that were removed and
 * added with the same value, and the same key or parent. With a second candidate, it is no rename.
 */
export function findRenames(differences: readonly (Change | Difference)[], secrets: SecretPaths): Sides[] {
  const listSettings = (kind: Difference['kind']): Setting[] =>
    differences.flatMap(one => (one.kind === kind ? (one.after ?? one.before ?? []) : []))
  const lost = listSettings('removed')
  const gained = listSettings('added')
  if (lost.length === 0 || gained.length === 0) return []
  const removed = lost.flatMap(setting => withMembers(setting, secrets))
  const added = gained.flatMap(setting => withMembers(setting, secrets))
  const paired = new Set<Setting>()
  const isUnpaired = (setting?: Setting): boolean => !setting || (!paired.has(setting) && isUnpaired(setting.parent))

  function pairUp(isWanted: (setting: Setting) => boolean, createFinder: (among: Setting[]) => Finder): Sides[] {
    const oldSettings = removed.filter(isWanted).filter(isUnpaired)
    const findOld = createFinder(oldSettings)
    const findNew = createFinder(added.filter(isWanted).filter(isUnpaired))
    return oldSettings.flatMap(before => {
      const [after, second] = isUnpaired(before) ? findNew(before).filter(isUnpaired) : []
      if (!after || second || findOld(after).some(other => other !== before && isUnpaired(other))) return []
      paired.add(before).add(after)
      return {before, after}
    })
  }

  const sectionRenames = pairUp(isSection, createSectionFinder)
  const valueRenames = pairUp(setting => !isSection(setting), createValueFinder)
  return [...sectionRenames, ...valueRenames]
}

/** Finds, among some settings, those that a given one could have been renamed to or from. */
type Finder = (setting: Setting) => Setting[]

function createSectionFinder(sections: readonly Setting[]): Finder {
  const index = indexBy(sections, keysIn)
  return section => {
    const lists = Array.from(keysIn(section), key => index.get(key) ?? []).filter(
      ({length}) => length <= MAX_CANDIDATES
    )
    const candidates = [...new Set(lists.flat())].filter(other => isProvable(section, other))
    return mostSimilar(candidates, other => measureSimilarity(section, other))
  }
}

function createValueFinder(values: readonly Setting[]): Finder {
  const index = indexBy(values, listMatchKeys)
  return value =>
    listMatchKeys(value).flatMap(matchKey => {
      const candidates = index.get(matchKey) ?? []
      // Among so many, two are enough to show that there is no single candidate.
      return candidates.length > MAX_CANDIDATES
        ? candidates.slice(0, 2)
        : candidates.filter(other => isProvable(value, other))
    })
}

/** RequireMfa and AllowAnonymous may both be true. Such a value needs the words too, as in CacheOn and PageCacheOn. */
function isProvable(a: Setting, b: Setting): boolean {
  if (!hasCommonValue(a.value) && !hasCommonValue(b.value)) return true
  const [left = [], right = []] = [a, b].map(({path}) => comparableWords(colonPath(path)))
  const isWithin = (words: string[], others: string[]): boolean =>
    words.length > 0 && words.every(word => others.includes(word))
  return isWithin(left, right) || isWithin(right, left)
}

/** A section whose only child has such a value counts too. */
function hasCommonValue(value: Node): boolean {
  if (!isContainer(value)) return COMMON_VALUE.test(scalarText(value))
  const [only, second] = value.kind === 'object' ? value.entries : []
  return only !== undefined && !second && hasCommonValue(only.value)
}

function indexBy(
  settings: readonly Setting[],
  getKeys: (setting: Setting) => Iterable<string>
): Map<string, Setting[]> {
  const index = new Map<string, Setting[]>()
  for (const setting of settings) for (const key of getKeys(setting)) addTo(index, key, setting)
  return index
}

/** A list is one setting, and its items have no names to change. */
function withMembers(setting: Setting, secrets: SecretPaths): Setting[] {
  if (typeof setting.path.at(-1) !== 'string' || !secrets.canName(setting.path)) return []
  return [
    setting,
    ...(isSection(setting) ? splitIntoChildren(setting, secrets) : []).flatMap(one => withMembers(one, secrets))
  ]
}

function isSection({value}: Setting): boolean {
  return value.kind === 'object' && hasChildren(value)
}

function keysIn(setting: Setting): Set<string> {
  const {value} = setting
  return cached(keySets, setting, () => new Set(isContainer(value) ? value.entries.map(({key}) => foldCase(key)) : []))
}

/** By the names of the children. Equal values, or the section's own name, decide a tie; a single child needs one. */
function measureSimilarity(a: Setting, b: Setting): number {
  const share = overlapRatio(keysIn(a), keysIn(b))
  if (share <= 0.5) return 0
  const support = Number(lastKey(a) === lastKey(b)) + Number(fingerprint(a.value) === fingerprint(b.value))
  return keysIn(a).size === 1 && support === 0 ? 0 : share + support / 1000
}

function lastKey({path}: Setting): string {
  return settingName(path).replace(/.*:/s, '')
}

/** The value together with the last key, and together with the parent. */
function listMatchKeys(setting: Setting): string[] {
  const value = fingerprint(setting.value, 'as text')
  const name = settingName(setting.path)
  return [`key ${lastKey(setting)}\0${value}`, `parent ${name.slice(0, name.lastIndexOf(':') + 1)}\0${value}`]
}
