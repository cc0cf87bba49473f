import {foldCase} from '../values/ordinal.js'
import {positionsOf} from './key-index.js'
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
  readonly slots: Slot[]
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

  /** The members whose key is `key`, ignoring case. */
  named(key: string): readonly Slot[] {
    const folded = foldCase(key)
    const found: Slot[] = []
    for (const position of positionsOf(this.original, folded)) {
      const slot = this.slots[position]
      if (slot && !slot.removed && slot.newKeyText === undefined) found.push(slot)
    }
    for (const slot of this.newNames?.get(folded) ?? []) {
      if (!slot.removed && foldCase(slot.key) === folded) found.push(slot)
    }
    return found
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

  private enlist(slot: Slot): void {
    const folded = foldCase(slot.key)
    this.newNames ??= new Map()
    this.newNames.set(folded, (this.newNames.get(folded) ?? new Set<Slot>()).add(slot))
  }
}
