import {distance} from 'fastest-levenshtein'
import type {Slot} from '../../json/tree/draft.js'
import {addTo} from '../../json/values/grouping.js'

const MOST_EDITS = 2
const GRAM = 3
/** An edit spoils at most `GRAM` of a word's grams. So a word within reach shares one of any this many. */
const TELLING_GRAMS = MOST_EDITS * GRAM + 1
/** Up to this many words, comparing with each is cheaper than an index. */
const FEW_WORDS = 64

interface Word {
  readonly letters: string
  /** One bit for each character that occurs. Two edits flip four bits at most, which rules out most pairs at once. */
  readonly mask: number
  readonly slot: Slot
}

/** The keys of one object, for finding one that is spelled almost like a new key without comparing with all. */
export class Vocabulary {
  private readonly words: Word[] = []
  private readonly known = new Set<string>()
  /** The words by each run of three letters in them. */
  private readonly byGram = new Map<string, Word[]>()
  private indexed = 0

  add(letters: string, slot: Slot): void {
    if (this.known.has(letters)) return
    this.known.add(letters)
    this.words.push({letters, mask: maskOf(letters), slot})
  }

  /** None if the word itself is there. It must have five letters or more. */
  withinTwoEdits(letters: string): Slot | undefined {
    if (this.known.has(letters)) return undefined
    const mask = maskOf(letters)
    const isNear = (word: Word): boolean =>
      hasAtMostFourBits(word.mask ^ mask) && !word.slot.removed && distance(word.letters, letters) <= MOST_EDITS
    for (const candidates of this.candidatesFor(letters)) {
      const word = candidates.find(isNear)
      if (word) return word.slot
    }
    return undefined
  }

  /** The words that share one of its rarest grams. */
  private candidatesFor(letters: string): (readonly Word[])[] {
    if (this.words.length <= FEW_WORDS) return [this.words]
    for (const word of this.words.slice(this.indexed)) {
      for (const gram of gramsOf(word.letters)) addTo(this.byGram, gram, word)
    }
    this.indexed = this.words.length
    return gramsOf(letters)
      .map(gram => this.byGram.get(gram) ?? [])
      .sort((a, b) => a.length - b.length)
      .slice(0, TELLING_GRAMS)
  }
}

/** With the padding, five letters give seven. */
function gramsOf(letters: string): string[] {
  const padded = `\0\0${letters}\0\0`
  return Array.from({length: letters.length + GRAM - 1}, (_, start) => padded.slice(start, start + GRAM))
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
