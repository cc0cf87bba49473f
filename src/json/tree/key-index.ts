import {cached, groupBy} from '../../collections/maps.js'
import {foldCase} from '../values/ordinal.js'
import type {Container} from './node.js'

/** Up to this many keys, a search is cheaper than an index. */
const MAX_KEYS_WITHOUT_INDEX = 32

/** A parsed object never changes, so one index serves every environment. */
const indexes = new WeakMap<Container, ReadonlyMap<string, readonly number[]>>()

/** The positions of the members of a parsed object whose key is `key`: exactly, or else ignoring case. */
export function findPositions(object: Container, key: string, isExact: boolean): readonly number[] {
  const {entries} = object
  if (entries.length > MAX_KEYS_WITHOUT_INDEX) {
    const index = cached(indexes, object, () => groupBy(entries.keys(), at => foldCase(entries[at]?.key ?? '')))
    const positions = index.get(foldCase(key)) ?? []
    return isExact ? positions.filter(at => entries[at]?.key === key) : positions
  }
  const positions: number[] = []
  for (let at = 0; at < entries.length; at++) {
    const other = entries[at]?.key ?? ''
    // Folding keeps a key's length, and is slow.
    if (other === key || (!isExact && other.length === key.length && foldCase(other) === foldCase(key))) {
      positions.push(at)
    }
  }
  return positions
}
