import {groupBy} from '../values/grouping.js'
import {foldCase} from '../values/ordinal.js'
import type {Container} from './node.js'

/** Up to this many keys, a search is cheaper than an index. */
const FEW_KEYS = 8

/** Finds the members of parsed objects by one form of their keys. */
export class KeyIndex {
  /** A parsed object never changes, so one index serves every environment. */
  private readonly indexes = new WeakMap<Container, Map<string, number[]>>()

  constructor(readonly formOf: (key: string) => string) {}

  positionsOf(object: Container, form: string): readonly number[] {
    if (object.entries.length > FEW_KEYS) return this.indexOf(object).get(form) ?? []
    const positions: number[] = []
    object.entries.forEach(({key}, position) => {
      if (key.length === form.length && this.formOf(key) === form) positions.push(position)
    })
    return positions
  }

  private indexOf(object: Container): Map<string, number[]> {
    const index =
      this.indexes.get(object) ?? groupBy(object.entries.keys(), at => this.formOf(object.entries[at]?.key ?? ''))
    this.indexes.set(object, index)
    return index
  }
}

export const EXACT_KEYS = new KeyIndex(key => key)
export const FOLDED_KEYS = new KeyIndex(foldCase)
