import {addTo} from '../../collections/maps.js'
import {foldCase} from '../values/ordinal.js'
import {findPositions} from './key-index.js'
import {
  type Container,
  type Entry,
  isContainer,
  type Node,
  type ParsedContainer,
  type ParsedEntry,
  type ParsedNode
} from './node.js'
import type {Step} from './path.js'
import type {Definition, Source} from './source.js'

/** An entry of a draft. Only the draft and the editor change it. */
export class DraftEntry implements Entry {
  isRemoved = false

  constructor(
    public key: string,
    public value: ParsedNode | Draft,
    /** The entry as it was read; undefined for one that was added. */
    readonly span?: ParsedEntry,
    public newKeyText?: string
  ) {}

  get keyText(): string {
    return this.newKeyText ?? this.span?.keyText ?? ''
  }

  /** The entry's value as a draft, or undefined if the value is a scalar. */
  open(): Draft | undefined {
    if (this.value instanceof Draft) return this.value
    return isContainer(this.value) ? (this.value = new Draft(this.value)) : undefined
  }
}

/**
 * An editable view of a parsed object or array. It records edits and leaves the parsed tree alone.
 * It copies an entry only when that is reached, so an edit's cost does not grow with the file.
 */
export class Draft implements Container {
  readonly kind: 'object' | 'array'
  /** The entries that have been reached, at their positions in the original. */
  readonly reached: (DraftEntry | undefined)[]
  /** Whether an entry has been added or removed. */
  isReshaped = false
  private all?: DraftEntry[]
  private live?: DraftEntry[]
  /** The members that were added or renamed, by folded key. Some may have been removed or renamed again since. */
  private newNames?: Map<string, DraftEntry[]>

  constructor(readonly original: ParsedContainer) {
    this.kind = original.kind
    this.reached = new Array<DraftEntry | undefined>(original.entries.length)
  }

  /** Removed entries stay in their place here, which tells the printer what to cut. */
  get allEntries(): DraftEntry[] {
    return (this.all ??= this.original.entries.map((entry, position) => this.reach(entry, position)))
  }

  get entries(): readonly DraftEntry[] {
    return (this.live ??= this.allEntries.filter(entry => !entry.isRemoved))
  }

  /** The same as `entries`, for reading only. It makes no copy of an entry that has not been reached. */
  peekEntries(): readonly Entry[] {
    if (this.isReshaped) return this.entries
    return this.original.entries.map((entry, position) => this.reached[position] ?? entry)
  }

  /** Up to `max` members whose key is `key`: exactly, or else ignoring case. */
  named(key: string, isExact: boolean, max = Infinity): DraftEntry[] {
    const found: DraftEntry[] = []
    for (const position of findPositions(this.original, key, isExact)) {
      const parsed = this.original.entries[position]
      const entry = parsed && this.reach(parsed, position)
      if (entry && !entry.isRemoved && entry.newKeyText === undefined && found.push(entry) === max) return found
    }
    for (const entry of this.newNames?.get(foldCase(key)) ?? []) {
      const fits = isExact ? entry.key === key : foldCase(entry.key) === foldCase(key)
      if (fits && !entry.isRemoved && found.push(entry) === max) break
    }
    return found
  }

  /** The first member whose key is exactly `key`. */
  member(key: string): DraftEntry | undefined {
    return this.named(key, true, 1)[0]
  }

  append(value: ParsedNode, key = '', keyText = JSON.stringify(key)): DraftEntry {
    const entry = new DraftEntry(key, value, undefined, keyText)
    this.allEntries.push(entry)
    this.live?.push(entry)
    this.isReshaped = true
    if (this.kind === 'object') addTo((this.newNames ??= new Map<string, DraftEntry[]>()), foldCase(key), entry)
    return entry
  }

  /** Puts items before the one at `index` of an array. */
  insert(index: number, values: readonly ParsedNode[]): DraftEntry[] {
    const added = values.map(value => new DraftEntry('', value))
    const next = this.entries[index]
    const at = next ? this.allEntries.indexOf(next) : this.allEntries.length
    this.all = this.allEntries.slice(0, at).concat(added, this.allEntries.slice(at))
    this.live = undefined
    this.isReshaped = true
    return added
  }

  rename(entry: DraftEntry, key: string, keyText: string): void {
    entry.key = key
    entry.newKeyText = keyText
    this.newNames ??= new Map()
    if (!this.newNames.get(foldCase(key))?.includes(entry)) addTo(this.newNames, foldCase(key), entry)
  }

  /** `index` is where an item was found. Unless other removals have moved it, the list need not be built again. */
  remove(entry: DraftEntry, index: Step | undefined): void {
    if (typeof index === 'number' && this.live?.[index] === entry) this.live.splice(index, 1)
    else this.live = undefined
    entry.isRemoved = true
    this.isReshaped = true
  }

  private reach(entry: ParsedEntry, position: number): DraftEntry {
    return (this.reached[position] ??= new DraftEntry(entry.key, entry.value, entry))
  }
}

/** The value as it was read, whether it has been opened since or not. */
export function asParsed<T extends Node>(value: T | Draft): T | ParsedContainer {
  return value instanceof Draft ? value.original : value
}

export function isSecret(value: Node): boolean {
  return findSource(value)?.isSecret ?? false
}

export function isVerbatim(value: Node): boolean {
  return findSource(value)?.isVerbatim ?? false
}

/** The members of `$variables` that the value is made of. */
export function definitionsIn(value: Node | undefined): readonly Definition[] {
  return (value && findSource(value)?.definitions) ?? []
}

function findSource(value: Node): Source | undefined {
  const parsed = asParsed(value)
  return 'source' in parsed ? parsed.source : undefined
}
