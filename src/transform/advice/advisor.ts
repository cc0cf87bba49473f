import {asColonPath} from '../../diagnostics/typed-paths.js'
import {count, listOf, quote} from '../../diagnostics/wording.js'
import type {DraftEntry} from '../../json/tree/draft.js'
import {locate, type Ambiguous, type Found, type KeyCase, type Missing} from '../../json/tree/locate.js'
import {colonPath, quotePath, type Path} from '../../json/tree/path.js'
import type {SecretPaths} from './secret-paths.js'
import {findByAnySeparator} from './separators.js'
import {Speller} from './spelling.js'

/** Explains a lookup by the keys that are there, but never names a key inside a secret. */
export class Advisor {
  private readonly speller = new Speller()

  constructor(
    private readonly secrets: SecretPaths,
    private readonly keyCase: KeyCase
  ) {}

  /** "Did you mean …?", or whatever else helps to see why nothing is there. */
  hint(target: Missing): string | undefined {
    const {value, path} = target.parent
    if (this.secrets.covers(path)) return undefined
    if (value.kind === 'array') {
      return `${quotePath(path)} is an array of ${count(value.entries.length, 'item')}. Use an index, counted from 0.`
    }
    const otherwise = this.withOtherSeparators(target)
    const nearest = otherwise ? colonPath(otherwise.path) : (this.pathIntoSection(target) ?? this.nearestKey(target))
    return nearest === undefined ? undefined : `Did you mean ${quote(nearest)}?`
  }

  /** The setting that a new key was probably meant to be, and the sentence that says so. */
  nearMiss(target: Missing): {entry: DraftEntry; message: string} | undefined {
    const {parent, key, path} = target
    if (parent.value.kind === 'array' || this.secrets.covers(parent.path)) return undefined
    const otherwise = this.withOtherSeparators(target)
    const entry = otherwise?.entry ?? this.speller.nearMiss(parent.value, key)
    if (!entry) return undefined
    const meant = otherwise?.path ?? corrected(target, entry.key)
    return {entry, message: `${quotePath(path)} is new, and spelled almost like ${quotePath(meant)}.`}
  }

  ambiguity({path, candidates}: Ambiguous, base: string): string {
    const spellings = new Set(candidates.map(({entry}) => quote(entry.key)))
    return spellings.size > 1 && !this.secrets.covers(path.slice(0, -1))
      ? `${quotePath(path)} could mean ${listOf([...spellings])}. Spell it exactly like one of them.`
      : `${this.secrets.subject(path)} is a duplicate key in ${base}. Keep only one there.`
  }

  /** Spaces around a key, as in "SET| Url", are as hard to see as a wrong separator. */
  private withOtherSeparators({parent, key}: Missing): Found | undefined {
    if (asColonPath(key.trim()) === key) return undefined
    return findByAnySeparator(parent, key.trim(), this.keyCase).find(
      ({path}) => !this.secrets.covers(path.slice(0, -1))
    )
  }

  private nearestKey(target: Missing): string | undefined {
    const nearest = this.speller.nearest(target.parent.value, target.key)
    return nearest !== undefined && target.key.includes(':') ? colonPath(corrected(target, nearest)) : nearest
  }

  /** "Api.Timeuot" leads into "Api", whatever it then misses. */
  private pathIntoSection({parent, key}: Missing): string | undefined {
    const deeper = locate(parent, asColonPath(key), this.keyCase)
    if (deeper.kind !== 'missing' || deeper.parent === parent || this.secrets.covers(deeper.parent.path)) {
      return undefined
    }
    return colonPath([...deeper.parent.path, this.speller.nearest(deeper.parent.value, deeper.key) ?? deeper.key])
  }
}

/** The path with `sibling` in place of the mistyped key, which may be the first segment of several. */
function corrected({parent, key}: Missing, sibling: string): Path {
  const rest = key.includes(':') && !sibling.includes(':') ? [key.slice(key.indexOf(':') + 1)] : []
  return [...parent.path, sibling, ...rest]
}
