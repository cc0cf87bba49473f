import {addTo, cached} from '../../collections/maps.js'
import {isSetBy} from '../../compare/setting-changes.js'
import {pathsLeadingTo} from '../../diagnostics/colon-paths.js'
import type {Problem} from '../../diagnostics/problem.js'
import {comparableWords} from '../../diagnostics/wording.js'
import {isIndex, settingAt} from '../../json/tree/locate.js'
import {isContainer, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {colonPath, type Path, quotePath, settingName} from '../../json/tree/path.js'
import {listLeaves, type Setting} from '../../json/tree/setting.js'
import {foldCase} from '../../json/values/ordinal.js'
import {splitBySetting} from '../../redaction/changes.js'
import type {ProjectChange} from '../project-changes.js'

/** .NET reads a provider's levels, such as Logging:Console:LogLevel, beside those in Logging:LogLevel. */
const LEVEL_OF_A_PROVIDER = /^LOGGING:([^:]+:)?LOGLEVEL:/

/** Bounds on the work for one setting. No real path or name is longer. */
const MAX_KEYS = 256
const MAX_WORDS = 12

const indexes = new WeakMap<ParsedContainer, BaseIndex>()

/**
 * `misplaced`: an environment gains a setting that the base has a level higher or lower, or in a section named
 * otherwise.
 */
export function findMisplaced({environment, after, changes, status}: ProjectChange): Problem[] {
  if (!after || after.editor.edits.length === 0 || status === 'removed') return []
  const {base, root} = after.editor
  const isFromBase = (value: Node): boolean => 'source' in value && value.source === base.source
  const gains = changes.flatMap(change =>
    change.after && !isFromBase(change.after.value) ? splitBySetting(change) : []
  )
  return gains.flatMap(({kind, path, after: gained, origin, location}): Problem | [] => {
    if (kind !== 'added' || origin !== 'transform' || !gained || isContainer(gained.value)) return []
    const isListItem = /(^|:)\d+$/.test(colonPath(path))
    const [meant, second] = isListItem ? [] : cached(indexes, base, () => new BaseIndex(base)).findMeant(path)
    if (!meant || second || isSetBy(after, settingAt(root.value, meant.path))) return []
    if ([path, meant.path].every(one => LEVEL_OF_A_PROVIDER.test(settingName(one)))) return []
    const problem = `${quotePath(path)} is new here, but the base has ${quotePath(meant.path)}, which keeps the base's value.`
    const message = `${problem} Move it to that path, or correct the base if the app reads this one.`
    return {code: 'misplaced', path, section: findWrongSection(path, meant.path), environment, message, ...location}
  })
}

/** The path up to the first key in which it differs from the one that was meant. */
function findWrongSection(path: Path, meant: Path): Path {
  const meantKeys = splitKeys(meant).map(foldCase)
  const parents = splitKeys(path).slice(0, -1)
  const firstWrong = parents.findIndex((key, depth) => foldCase(key) !== meantKeys[depth])
  return firstWrong < 0 ? parents : parents.slice(0, firstWrong + 1)
}

/** The settings of a base, by the paths under which an environment may set them by mistake. */
class BaseIndex {
  /** Every setting and section, as a `settingName`. */
  private readonly names = new Set<string>()
  private readonly byName = new Map<string, Setting[]>()
  private readonly byNameWithoutParent = new Map<string, Setting[]>()
  private readonly bySectionWords = new Map<string, Setting[]>()
  private readonly byFewerSectionWords = new Map<string, Setting[]>()

  constructor(base: ParsedContainer) {
    for (const setting of listLeaves(base)) {
      const keys = splitKeys(setting.path)
      for (const name of pathsLeadingTo(settingName(keys))) this.names.add(name)
      if (setting.value.kind === 'object') continue
      addTo(this.byName, settingName(keys), setting)
      for (const name of withoutOneParent(keys)) addTo(this.byNameWithoutParent, name, setting)
      for (const depth of keys.slice(0, -1).keys()) {
        const {all, withoutOne} = namesByWords(keys, depth)
        addTo(this.bySectionWords, all, setting)
        for (const name of withoutOne) addTo(this.byFewerSectionWords, name, setting)
      }
    }
  }

  /** Up to a few settings that `path` may have been meant for. None if the base has that path. */
  findMeant(path: Path): Setting[] {
    const keys = splitKeys(path)
    if (this.names.has(settingName(keys))) return []
    const atOtherLevel = [
      ...findTwo(this.byNameWithoutParent, [settingName(keys)]),
      ...findTwo(this.byName, withoutOneParent(keys))
    ]
    return [...new Set(atOtherLevel.length > 0 ? atOtherLevel : this.findInOtherSection(keys))]
  }

  /** The section's name has the same words in any order, or one word more or fewer. */
  private findInOtherSection(keys: readonly string[]): Setting[] {
    const depth = keys.slice(0, -1).findIndex((_, index) => !this.names.has(settingName(keys.slice(0, index + 1))))
    if (depth < 0 || isIndex(keys[depth] ?? '')) return []
    const {all, withoutOne} = namesByWords(keys, depth)
    return [...findTwo(this.bySectionWords, [all, ...withoutOne]), ...findTwo(this.byFewerSectionWords, [all])]
  }
}

/** At most two settings for each name, which is enough to show that a match is not unique. */
function findTwo(index: ReadonlyMap<string, readonly Setting[]>, names: readonly string[]): Setting[] {
  return names.flatMap(name => index.get(name)?.slice(0, 2) ?? [])
}

function splitKeys(path: Path): string[] {
  return colonPath(path).split(':', MAX_KEYS)
}

function withoutOneParent(keys: readonly string[]): string[] {
  return [...new Set(keys.slice(0, -1).map((_, depth) => settingName(keys.toSpliced(depth, 1))))]
}

/** The path with the sorted words of the key at `depth` in that key's place: all of them, and all but one. */
function namesByWords(keys: readonly string[], depth: number): {all: string; withoutOne: string[]} {
  const key = keys[depth] ?? ''
  const words = comparableWords(key).sort()
  const nameWith = (some: readonly string[]): string => settingName(keys.with(depth, `\0${some.join(' ') || key}`))
  const canDropOne = words.length > 1 && words.length <= MAX_WORDS
  const withoutOne = canDropOne ? words.map((_, index) => nameWith(words.toSpliced(index, 1))) : []
  return {all: nameWith(words), withoutOne: [...new Set(withoutOne)]}
}
