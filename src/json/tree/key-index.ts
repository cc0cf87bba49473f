import {foldCase} from '../values/ordinal.js'
import type {Container} from './node.js'

/** Up to this many keys, a search is cheaper than an index. */
const FEW_KEYS = 32

/** For each form, its first position; for each position, the next one with that form. */
interface Chains {
  readonly first: Map<string, number>
  readonly next: Int32Array
}

/** Finds the members of parsed objects by one form of their keys. A position is -1 where there is none. */
export class KeyIndex {
  /** A parsed object never changes, so one index serves every environment. */
  private readonly chains = new WeakMap<Container, Chains>()

  constructor(readonly formOf: (key: string) => string) {}

  first(object: Container, form: string): number {
    return object.entries.length > FEW_KEYS
      ? (this.chainsOf(object).first.get(form) ?? -1)
      : this.next(object, form, -1)
  }

  next(object: Container, form: string, after: number): number {
    const {entries} = object
    if (entries.length > FEW_KEYS) return this.chainsOf(object).next[after] ?? -1
    for (let at = after + 1; at < entries.length; at++) {
      const key = entries[at]?.key
      if (key?.length === form.length && this.formOf(key) === form) return at
    }
    return -1
  }

  private chainsOf(object: Container): Chains {
    const known = this.chains.get(object)
    if (known) return known
    const {entries} = object
    const chains = {first: new Map<string, number>(), next: new Int32Array(entries.length)}
    for (let at = entries.length - 1; at >= 0; at--) {
      const form = this.formOf(entries[at]?.key ?? '')
      chains.next[at] = chains.first.get(form) ?? -1
      chains.first.set(form, at)
    }
    this.chains.set(object, chains)
    return chains
  }
}

export const EXACT_KEYS = new KeyIndex(key => key)
export const FOLDED_KEYS = new KeyIndex(foldCase)
