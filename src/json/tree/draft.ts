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
 * Entries get slots, and children drafts, only when they are reached, so an edit's cost does not grow with the file.
 */
export class Draft implements Container {
  readonly kind: 'object' | 'array'
  /** The slots that exist so far, at the positions of their entries in the original. */
  readonly reached: (Slot | undefined)[]
  /** Whether an entry has been added or removed. */
  isReshaped = false
  private all: Slot[] | undefined = undefined
  private live: Slot[] | undefined = undefined
  /** Removed, but still in `live`. */
  private departed: Slot[] | undefined = undefined
  /** The members that were added or renamed, by folded key. Some may have been removed or renamed again since. */
  private newNames: Map<string, Set<Slot>> | undefined = undefined

  constructor(readonly original: ParsedContainer) {
    this.kind = original.kind
    this.reached = new Array<Slot | undefined>(original.entries.length)
  }

  /** Removed slots stay in their place here, which tells the printer what to cut. */
  get slots(): readonly Slot[] {
    return this.allSlots()
  }

  get entries(): readonly Slot[] {
    const [only, another] = this.departed ?? []
    // One removal between two looks, as by index, is far cheaper to splice out than to filter.
    if (another) this.live = undefined
    else if (only) this.live?.splice(this.live.indexOf(only), 1)
    this.departed = undefined
    return (this.live ??= this.allSlots().filter(slot => !slot.removed))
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
    this.allSlots().push(slot)
    this.live?.push(slot)
    this.isReshaped = true
    if (this.kind === 'object') this.enlist(slot)
    return slot
  }

  /** Puts items before the one at `index` of an array. */
  insert(index: number, values: readonly ParsedNode[]): Slot[] {
    const added = values.map(value => new Slot('', value))
    const {entries, slots} = this
    const next = entries[index]
    const spliced = (list: readonly Slot[], at: number): Slot[] => list.slice(0, at).concat(added, list.slice(at))
    this.live = spliced(entries, index)
    this.all = spliced(slots, next ? slots.indexOf(next) : slots.length)
    this.isReshaped = true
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
    if (this.live && !slot.removed) (this.departed ??= []).push(slot)
    slot.removed = true
    this.isReshaped = true
  }

  private allSlots(): Slot[] {
    return (this.all ??= this.original.entries.map((entry, position) => this.slotOf(entry, position)))
  }

  private slotOf(entry: ParsedEntry, position: number): Slot {
    return (this.reached[position] ??= new Slot(entry.key, entry.value, entry))
  }

  private members(index: KeyIndex, key: string, most: number): Slot[] {
    const form = index.formOf(key)
    // Most keys stand once, and an array that is pushed onto reserves room for seventeen.
    let found: Slot[] = NONE
    for (
      let at = index.first(this.original, form);
      at >= 0 && found.length < most;
      at = index.next(this.original, form, at)
    ) {
      const entry = this.original.entries[at]
      const slot = entry && this.slotOf(entry, at)
      if (slot && !slot.removed && slot.newKeyText === undefined) found = plus(found, slot)
    }
    if (!this.newNames) return found
    for (const slot of this.newNames.get(foldCase(key)) ?? []) {
      if (found.length >= most) break
      if (!slot.removed && index.formOf(slot.key) === form) found = plus(found, slot)
    }
    return found
  }

  private enlist(slot: Slot): void {
    const folded = foldCase(slot.key)
    this.newNames ??= new Map()
    this.newNames.set(folded, (this.newNames.get(folded) ?? new Set<Slot>()).add(slot))
  }
}

const NONE: Slot[] = []

function plus(slots: Slot[], slot: Slot): Slot[] {
  if (slots === NONE) return [slot]
  slots.push(slot)
  return slots
}

/** The value as it was read, whether it has been opened since or not. */
export function asParsed(value: ParsedNode | Draft): ParsedNode {
  return value instanceof Draft ? value.original : value
}
