import {distance} from 'fastest-levenshtein'
import {addTo} from '../../collections/maps.js'

const MAX_EDITS = 2
const GRAM = 3
/** An edit changes at most three trigrams. So a word within two edits shares at least one of any seven. */
const TRIGRAMS_TO_SEARCH = MAX_EDITS * GRAM + 1
/** Up to this many words, comparing with each is cheaper than an index. */
const MAX_WORDS_WITHOUT_INDEX = 64

interface Word<Entry> {
  readonly letters: string
  readonly entry: Entry
}

/** Finds a known word that is spelled almost like a new one, without comparing it with all. Each word has an entry. */
export class Vocabulary<Entry> {
  private readonly words: Word<Entry>[] = []
  private readonly known = new Set<string>()
  /** The words by each run of three letters in them. */
  private readonly byGram = new Map<string, Word<Entry>[]>()
  private indexed = 0

  add(letters: string, entry: Entry): void {
    if (this.known.has(letters)) return
    this.known.add(letters)
    this.words.push({letters, entry})
  }

  /** Undefined if the word itself is known. The word must have five letters or more. */
  withinTwoEdits(letters: string, isWanted: (entry: Entry) => boolean = () => true): Entry | undefined {
    if (this.known.has(letters)) return undefined
    const isNear = (word: Word<Entry>): boolean => isWanted(word.entry) && distance(word.letters, letters) <= MAX_EDITS
    for (const candidates of this.candidatesFor(letters)) {
      const word = candidates.find(isNear)
      if (word) return word.entry
    }
    return undefined
  }

  /** The words that share one of the rarest trigrams of `letters`. */
  private candidatesFor(letters: string): (readonly Word<Entry>[])[] {
    if (this.words.length <= MAX_WORDS_WITHOUT_INDEX) return [this.words]
    for (const word of this.words.slice(this.indexed)) {
      for (const gram of splitTrigrams(word.letters)) addTo(this.byGram, gram, word)
    }
    this.indexed = this.words.length
    return splitTrigrams(letters)
      .map(gram => this.byGram.get(gram) ?? [])
      .sort((a, b) => a.length - b.length)
      .slice(0, TRIGRAMS_TO_SEARCH)
  }
}

/** With the padding, five letters give seven trigrams. */
function splitTrigrams(letters: string): string[] {
  const padded = `\0\0${letters}\0\0`
  return Array.from({length: letters.length + GRAM - 1}, (_, start) => padded.slice(start, start + GRAM))
}
