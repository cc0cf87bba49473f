import {distance} from 'fastest-levenshtein'
import type {Draft, Slot} from '../../json/tree/draft.js'
import {foldCase} from '../../json/values/ordinal.js'

/** Nobody types a longer key, and edit distance is quadratic. */
const LONGEST_KEY = 200
/** Suggestions are a courtesy. They stop after this many comparisons, so that countless mistakes stay fast. */
const SUGGESTION_BUDGET = 200_000
const NEAR_MISS = {fewestLetters: 5, mostEdits: 2}

interface Word {
  /** A key in one case, without its digits. */
  readonly letters: string
  /** One bit for each character that occurs. Two edits flip four bits at most, which rules out most pairs at once. */
  readonly mask: number
  readonly slot: Slot
}

interface Vocabulary {
  readonly words: Word[]
  readonly known: Set<string>
  slotsRead: number
}

/** Finds keys that are spelled almost like a given one. */
export class Speller {
  private readonly vocabularies = new Map<Draft, Vocabulary>()
  private budget = SUGGESTION_BUDGET

  /** The key that was most likely meant by one that does not exist. */
  nearest(object: Draft, key: string): string | undefined {
    if (this.budget <= 0) return undefined
    this.budget -= object.entries.length
    const wanted = readings(key).map(foldCase)
    let best: {key: string; edits: number} | undefined
    for (const slot of object.entries) {
      if (slot.key.length > LONGEST_KEY) continue
      for (const reading of wanted) {
        const edits = distance(reading, foldCase(slot.key))
        if (edits <= Math.max(2, reading.length / 2) && edits < (best?.edits ?? Infinity)) best = {key: slot.key, edits}
      }
    }
    return best?.key
  }

  /** A sibling so close to a new key that the new one is probably a typo. "Server2" beside "Server1" is none. */
  nearMiss(object: Draft, key: string): Slot | undefined {
    const {words, known} = this.vocabularyOf(object)
    for (const letters of readings(key).map(lettersOf)) {
      if (letters.length < NEAR_MISS.fewestLetters || known.has(letters)) continue
      const mask = maskOf(letters)
      for (const word of words) {
        if (!hasAtMostFourBits(word.mask ^ mask) || word.slot.removed) continue
        if (distance(word.letters, letters) <= NEAR_MISS.mostEdits) return word.slot
      }
    }
    return undefined
  }

  private vocabularyOf(object: Draft): Vocabulary {
    const vocabulary = this.vocabularies.get(object) ?? {words: [], known: new Set<string>(), slotsRead: 0}
    this.vocabularies.set(object, vocabulary)
    for (const slot of object.slots.slice(vocabulary.slotsRead)) {
      const letters = lettersOf(slot.key)
      if (slot.removed || vocabulary.known.has(letters)) continue
      vocabulary.known.add(letters)
      vocabulary.words.push({letters, mask: maskOf(letters), slot})
    }
    vocabulary.slotsRead = object.slots.length
    return vocabulary
  }
}

/** A key with colons may be a path whose first segment is the mistyped one. */
function readings(key: string): string[] {
  const colon = key.indexOf(':')
  return (colon > 0 ? [key, key.slice(0, colon)] : [key]).filter(reading => reading.length <= LONGEST_KEY)
}

function lettersOf(key: string): string {
  return foldCase(key).replace(/\d/g, '')
}

function maskOf(letters: string): number {
  let mask = 0
  for (let i = 0; i < letters.length; i++) mask |= 1 << (letters.charCodeAt(i) % 32)
  return mask
}

function hasAtMostFourBits(bits: number): boolean {
  // Each step clears the lowest bit.
  bits &= bits - 1
  bits &= bits - 1
  bits &= bits - 1
  return (bits & (bits - 1)) === 0
}
