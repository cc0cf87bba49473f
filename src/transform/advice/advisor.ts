import {cached, groupBy} from '../../collections/maps.js'
import {asColonPath, fromJqPath} from '../../diagnostics/colon-paths.js'
import {count, formatList, quote} from '../../diagnostics/wording.js'
import type {DraftEntry} from '../../json/tree/draft.js'
import {
  type Ambiguous,
  type Found,
  type KeyCase,
  locate,
  type Missing,
  type Section,
  settingAt
} from '../../json/tree/locate.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {colonPath, firstSegment, type Path, quotePath, settingName} from '../../json/tree/path.js'
import {listDescendants, rootSetting} from '../../json/tree/setting.js'
import type {SecretPaths} from '../secrets/secret-paths.js'
import {findByAnySeparator} from './separators.js'
import {Speller} from './spelling.js'

/** A key that is in more places than this is too common for a suggestion. */
const MAX_CANDIDATES = 50

const keyIndexes = new WeakMap<ParsedContainer, Map<string, Path[]>>()

/** Explains a lookup by the keys that are there, but never names a key inside a secret. */
export class Advisor {
  private readonly speller = new Speller()

  constructor(
    private readonly base: ParsedContainer,
    private readonly secrets: SecretPaths,
    private readonly keyCase: KeyCase
  ) {}

  /** "Did you mean …?", or whatever else helps to see why nothing is there. */
  hint(target: Missing): string | undefined {
    const {value, path} = target.parent
    if (!this.secrets.canNameKeysIn(path)) return undefined
    if (value.kind === 'array') {
      return `${quotePath(path)} is an array of ${count(value.entries.length, 'item')}. Use an index, counted from 0.`
    }
    const otherwise = this.withOtherSeparators(target) ?? this.inOtherNotation(target)
    const nearest = this.pathIntoSection(target) ?? this.nearestKey(target)
    // A similar key that does not lead to the rest of the path is a worse guess than a setting that was moved.
    const leadsOn = nearest && (!target.key.includes(':') || settingAt(this.base, nearest))
    const meant = otherwise?.path ?? (leadsOn ? nearest : (this.elsewhere(target) ?? nearest))
    if (!meant) return undefined
    const isSibling = !otherwise && !target.key.includes(':') && colonPath(meant.slice(0, -1)) === colonPath(path)
    return `Did you mean ${isSibling ? quote(String(meant.at(-1))) : quotePath(meant)}?`
  }

  /** Where the base has what was renamed or moved: the one section that has `inner`, or the one key of that name. */
  elsewhere({key, path}: Missing, inner: readonly string[] = []): Path | undefined {
    const wanted = inner.length > 0 ? inner : [key.slice(key.lastIndexOf(':') + 1)]
    const candidates = (settingsByKey(this.base).get(firstSegment(wanted[0] ?? '')) ?? []).slice(0, MAX_CANDIDATES)
    const [only, second] = candidates
      .map(candidate => (inner.length > 0 ? candidate.slice(0, -1) : candidate))
      .filter(one => one.length > 0 && inner.every(name => settingAt(this.base, [...one, name])))
    return only && !second && settingName(only) !== settingName(path) ? only : undefined
  }

  /** The setting that a new key was probably meant to be, and the sentence that says so. */
  nearMiss(target: Missing): {entry: DraftEntry; meant: Path; message: string} | undefined {
    const {parent, key, path} = target
    if (parent.value.kind === 'array' || !this.secrets.canNameKeysIn(parent.path)) return undefined
    const otherwise = this.withOtherSeparators(target)
    const entry = otherwise?.entry ?? this.speller.nearMiss(parent.value, key)
    if (!entry) return undefined
    const meant = otherwise?.path ?? corrected(target, entry.key)
    return {entry, meant, message: `${quotePath(path)} is new, and spelled almost like ${quotePath(meant)}.`}
  }

  /** For a new key such as "Api.Retries", where "Api" is a section and no other key has a dot. */
  dottedPath(target: Missing): string | undefined {
    const {parent, key, path} = target
    const meant = key.includes('.') && !key.includes(':') ? locate(parent, key.replace('.', ':'), this.keyCase) : target
    const entersSection = meant.kind === 'missing' && meant.parent !== parent && meant.parent.value.kind === 'object'
    if (!entersSection || parent.value.entries.some(entry => entry.key.includes('.'))) return undefined
    if (!this.secrets.canNameKeysIn(meant.parent.path)) return undefined
    const fix = `For a key inside ${quotePath(meant.parent.path)}, write ${quotePath(meant.path)}.`
    return `${quotePath(path)} is added as one key, because a dot does not separate keys. ${fix}`
  }

  ambiguity({path, candidates}: Ambiguous, base: string): string {
    const spellings = new Set(candidates.map(({entry}) => quote(entry.key)))
    return spellings.size > 1 && this.secrets.canName(path)
      ? `${quotePath(path)} could mean ${formatList([...spellings])}. Spell it exactly like one of them.`
      : `${this.secrets.subject(path)} is a duplicate key in ${base}. Keep only one there.`
  }

  /** Spaces around a key, as in "SET| Url", are as hard to see as a wrong separator. */
  private withOtherSeparators({parent, key}: Missing): Found | undefined {
    if (asColonPath(key.trim()) === key) return undefined
    return findByAnySeparator(parent, key.trim(), this.keyCase).find(({path}) => this.secrets.canName(path))
  }

  /** Azure Pipelines writes Api.Url as API_URL, and jq writes an item as Hosts[0]. */
  private inOtherNotation({parent, key}: Missing): Found | undefined {
    return [key.replace(/_+/g, ':'), fromJqPath(key)]
      .flatMap(path => (path === key ? [] : findByAnySeparator(parent, path, this.keyCase)))
      .find(({path}) => this.secrets.canName(path))
  }

  private nearestKey(target: Missing): Path | undefined {
    const nearest = this.speller.nearest(target.parent.value, target.key)
    return nearest === undefined ? undefined : corrected(target, nearest)
  }

  /** "Api.Timeuot" leads into "Api", whatever it then misses. */
  private pathIntoSection({parent, key}: Missing): Path | undefined {
    const deeper = locate(parent, asColonPath(key), this.keyCase)
    if (deeper.kind !== 'missing' || deeper.parent === parent || !this.secrets.canNameKeysIn(deeper.parent.path)) {
      return undefined
    }
    return [...deeper.parent.path, this.speller.nearest(deeper.parent.value, deeper.key) ?? deeper.key]
  }
}

/** The path with `sibling` in place of the mistyped key, which may be the first segment of several. */
function corrected({parent, key}: Missing, sibling: string): Path {
  const rest = key.includes(':') && !sibling.includes(':') ? [key.slice(key.indexOf(':') + 1)] : []
  return [...parent.path, sibling, ...rest]
}

/** A path as it must be written in `section`. */
export function spellFrom(section: Section, path: Path, verb = ''): string {
  const depth = section.path.length
  const isInside = path.length > depth && settingName(path.slice(0, depth)) === settingName(section.path)
  return isInside ? quote(verb + colonPath(path.slice(depth))) : `${quote(verb + colonPath(path))} at the top level`
}

function settingsByKey(base: ParsedContainer): Map<string, Path[]> {
  const paths = (): Path[] => listDescendants(rootSetting(base)).map(({path}) => path)
  return cached(keyIndexes, base, () => groupBy(paths(), path => settingName(path.slice(-1))))
}
