import {distance} from 'fastest-levenshtein'
import {cached} from '../../collections/maps.js'
import type {Draft, DraftEntry} from '../../json/tree/draft.js'
import {foldCase} from '../../json/values/ordinal.js'
import {Vocabulary} from './vocabulary.js'

/** Nobody types a longer key, and edit distance is quadratic. */
const MAX_KEY_LENGTH = 200
/** Suggestions stop after this many comparisons, so that countless mistakes stay fast. */
const SUGGESTION_BUDGET = 200_000
const MIN_LETTERS = 5

/** Finds keys that are spelled almost like a given one. */
export class Speller {
  private vocabularies?: Map<Draft, {vocabulary: Vocabulary<DraftEntry>; entriesRead: number}>
  private budget = SUGGESTION_BUDGET

  /** The key that was most likely meant by one that does not exist. */
  nearest(object: Draft, key: string): string | undefined {
    if (this.budget <= 0) return undefined
    this.budget -= object.entries.length
    const wanted = readings(key).map(foldCase)
    let best: {key: string; edits: number} | undefined
    for (const entry of object.entries) {
      if (entry.key.length > MAX_KEY_LENGTH) continue
      for (const reading of wanted) {
        const edits = distance(reading, foldCase(entry.key))
        if (edits <= Math.max(2, reading.length / 2) && edits < (best?.edits ?? Infinity)) {
          best = {key: entry.key, edits}
        }
      }
    }
    return best?.key
  }

  /** A sibling so close to a new key that the new one is probably a typo. "Server2" beside "Server1" is none. */
  nearMiss(object: Draft, key: string): DraftEntry | undefined {
    const vocabulary = this.getVocabulary(object)
    for (const letters of readings(key).map(withoutDigits)) {
      const entry =
        letters.length >= MIN_LETTERS ? vocabulary.withinTwoEdits(letters, ({isRemoved}) => !isRemoved) : undefined
      if (entry) return entry
    }
    return undefined
  }

  private getVocabulary(object: Draft): Vocabulary<DraftEntry> {
    this.vocabularies ??= new Map()
    const known = cached(this.vocabularies, object, () => ({vocabulary: new Vocabulary<DraftEntry>(), entriesRead: 0}))
    for (const entry of object.allEntries.slice(known.entriesRead)) {
      if (!entry.isRemoved && entry.key.length <= MAX_KEY_LENGTH) known.vocabulary.add(withoutDigits(entry.key), entry)
    }
    known.entriesRead = object.allEntries.length
    return known.vocabulary
  }
}

/** For names of variables. "Domian" is a typo of "Domain", but "DbPort" is none of "DbHost", nor "Db2" of "Db1". */
export function isTypoOf(typed: string, name: string): boolean {
  if (typed === name || Math.max(typed.length, name.length) > MAX_KEY_LENGTH) return false
  if (foldCase(typed) === foldCase(name)) return true
  const [a = '', b = ''] = [typed, name].map(withoutDigits)
  const letters = Math.min(a.length, b.length)
  const edits = distance(a, b)
  if (edits === 1) return letters >= MIN_LETTERS - 1
  if (edits !== 2) return false
  const sorted = (text: string): string => Array.from(text).sort().join('')
  return a.length === b.length ? letters >= MIN_LETTERS - 1 && sorted(a) === sorted(b) : letters >= MIN_LETTERS
}

/** A key with colons may be a path whose first segment is the mistyped one. */
function readings(key: string): string[] {
  const colon = key.indexOf(':')
  return (colon > 0 ? [key, key.slice(0, colon)] : [key]).filter(reading => reading.length <= MAX_KEY_LENGTH)
}

function withoutDigits(key: string): string {
  return foldCase(key).replace(/\d/g, '')
}
