import {addTo, groupBy} from '../../collections/maps.js'
import type {Draft} from '../../json/tree/draft.js'
import {found, type Found, type KeyCase, listChildren, readField, type Section} from '../../json/tree/locate.js'
import {isContainer, type Node, type ParsedNode, scalarText} from '../../json/tree/node.js'
import {fingerprint} from '../../json/values/equality.js'
import {foldCase} from '../../json/values/ordinal.js'

/** An array's items by the values of their fields, so that matching takes linear time. */
export class ItemIndex {
  /** An item that has a MATCH field twice, so that it may or may not match. */
  ambiguousItem: Found | undefined
  private readonly items = new Map<string, Found[]>()
  private readonly initial: readonly Found[]
  private lookalikes: Map<string | undefined, Found[]> | undefined
  private entriesRead: number
  private length: number

  constructor(
    readonly array: Section,
    private readonly fields: readonly string[],
    private readonly keyCase: KeyCase
  ) {
    this.initial = listChildren(array)
    for (const item of this.initial) this.addItem(item)
    this.length = this.initial.length
    this.entriesRead = array.value.allEntries.length
  }

  findMatches(identity: string): readonly Found[] {
    return this.items.get(identity) ?? []
  }

  /** An item that was there before and would match but for letter case, or "80" for 80. */
  findLookalike(item: ParsedNode): Found | undefined {
    if (this.fields.length === 0) return undefined
    const similarity = (node: ParsedNode | Draft): string | undefined =>
      identify(node, this.fields, this.keyCase, looseText)
    this.lookalikes ??= groupBy(this.initial, ({value}) => similarity(value))
    return this.lookalikes.get(similarity(item) ?? '')?.find(({entry}) => !entry.isRemoved)
  }

  /** Indexes these matches again, since a verb may have changed their fields, and any item that it appended. */
  update(identity: string): void {
    const matches = this.findMatches(identity)
    this.items.delete(identity)
    for (const match of matches) if (!match.entry.isRemoved) this.addItem(match)
    const {allEntries} = this.array.value
    for (const entry of allEntries.slice(this.entriesRead)) this.addItem(found(this.array, entry, this.length++))
    this.entriesRead = allEntries.length
  }

  private addItem(item: Found): void {
    const {value} = item
    const identity = identify(value, this.fields, this.keyCase)
    const hasTwice = (field: string): boolean => readField(value, field, this.keyCase) === 'ambiguous'
    if (identity !== undefined) addTo(this.items, identity, item)
    else if (this.fields.some(hasTwice)) this.ambiguousItem ??= item
  }
}

/** A text that items share when they match. Undefined for one that lacks a field, and so matches nothing. */
export function identify(
  item: ParsedNode | Draft,
  fields: readonly string[],
  keyCase: KeyCase,
  spell: (value: Node) => string = fingerprint
): string | undefined {
  if (fields.length === 0) return spell(item)
  const values = fields.map(field => readField(item, field, keyCase))
  return values.every(value => typeof value === 'object') ? values.map(value => spell(value)).join() : undefined
}

function looseText(value: Node): string {
  return JSON.stringify(foldCase(isContainer(value) ? fingerprint(value) : scalarText(value)))
}
