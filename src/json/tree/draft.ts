import {foldCase} from '../values/ordinal.js'
import {EXACT_KEYS, FOLDED_KEYS, type KeyIndex} from './key-index.js'
import {isContainer} from './node.js'
import type {Container, Entry, ParsedContainer, ParsedEntry, ParsedNode} from './node.js'
import type {Place} from './source.js'

/** An entry of a draft. Only the draft's methods change it. */
export class Slot implements Entry {
  removed = false

  constructor(
    public key: string,
    public value: ParsedNode | Draft,
    /** The entry as it was read; undefined for one that was added. */
    readonly original?: ParsedEntry,
    public newKeyText?: string
  ) {}

  get keyText(): string {
    return this.newKeyText ?? this.original?.keyText ?? ''
  }

  get place(): Place | undefined {
    return this.original
  }
}

/**
 * An editable view of a parsed object or array. It records edits and leaves the parsed tree alone.
 * Children become drafts only when opened, so the cost of an edit does not grow with the file.
 */
export class Draft implements Container {
  readonly kind: 'object' | 'array'
  /** Removed slots stay in their place here, which tells the printer what to cut. */
  slots: Slot[]
  private live: Slot[] | undefined
  /** The members that were added or renamed, by folded key. Some may have been removed or renamed again since. */
  private newNames: Map<string, Set<Slot>> | undefined

  constructor(readonly original: ParsedContainer) {
    this.kind = original.kind
    this.slots = original.entries.map(entry => new Slot(entry.key, entry.value, entry))
  }

  get entries(): readonly Slot[] {
    return (this.live ??= this.slots.filter(slot => !slot.removed))
  }

  /** Up to `most` members whose key is `key`, ignoring case. */
  named(key: string, most = Infinity): readonly Slot[] {
    return this.members(FOLDED_KEYS, key, most)
  }

  /** Up to `most` members whose key is exactly `key`. */
  spelled(key: string, most: number): readonly Slot[] {
    return this.members(EXACT_KEYS, key, most)
  }

  /** The slot's value as a draft, or undefined if it is a scalar. */
  open(slot: Slot): Draft | undefined {
    if (slot.value instanceof Draft) return slot.value
    return isContainer(slot.value) ? (slot.value = new Draft(slot.value)) : undefined
  }

  append(value: ParsedNode, key = '', keyText = JSON.stringify(key)): Slot {
    const slot = new Slot(key, value, undefined, keyText)
    this.slots.push(slot)
    this.live?.push(slot)
    if (this.kind === 'object') this.enlist(slot)
    return slot
  }

  /** Puts items before the one at `index` of an array. */
  insert(index: number, values: readonly ParsedNode[]): Slot[] {
    const added = values.map(value => new Slot('', value))
    const next = this.entries[index]
    const spliced = (slots: readonly Slot[], at: number): Slot[] => slots.slice(0, at).concat(added, slots.slice(at))
    this.live = spliced(this.entries, index)
    this.slots = spliced(this.slots, next ? this.slots.indexOf(next) : this.slots.length)
    return added
  }

  replace(slot: Slot, value: ParsedNode): void {
    slot.value = value
  }

  rename(slot: Slot, key: string, keyText: string): void {
    slot.key = key
    slot.newKeyText = keyText
    this.enlist(slot)
  }

  remove(slot: Slot): void {
    slot.removed = true
    // An array's next edit needs the new indexes at once; an object's does not.
    if (this.kind === 'array') this.live?.splice(this.live.indexOf(slot), 1)
    else this.live = undefined
  }

  private members(index: KeyIndex, key: string, most: number): Slot[] {
    const form = index.formOf(key)
    const found: Slot[] = []
    for (const position of index.positionsOf(this.original, form)) {
      const slot = this.slots[position]
      if (slot && !slot.removed && slot.newKeyText === undefined && found.push(slot) === most) return found
    }
    for (const slot of this.newNames?.get(foldCase(key)) ?? []) {
      if (!slot.removed && index.formOf(slot.key) === form && found.push(slot) === most) return found
    }
    return found
  }

  private enlist(slot: Slot): void {
    const folded = foldCase(slot.key)
    this.newNames ??= new Map()
    this.newNames.set(folded, (this.newNames.get(folded) ?? new Set<Slot>()).add(slot))
  }
}

/** The value as it was read, whether it has been opened since or not. */
export function asParsed(value: ParsedNode | Draft): ParsedNode {
  return value instanceof Draft ? value.original : value
}
