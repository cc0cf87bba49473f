import {foldCase} from '../values/ordinal.js'
import type {ParsedContainer} from './node.js'

/** Up to this many keys, a search is cheaper than an index. */
const FEW_KEYS = 8

/** A parsed object never changes, so one index serves every environment. */
const indexes = new WeakMap<ParsedContainer, Map<string, number[]>>()

/** The positions of the members whose keys fold to `folded`. */
export function positionsOf(object: ParsedContainer, folded: string): readonly number[] {
  if (object.entries.length > FEW_KEYS) return indexOf(object).get(folded) ?? []
  const positions: number[] = []
  object.entries.forEach(({key}, position) => {
    if (key.length === folded.length && foldCase(key) === folded) positions.push(position)
  })
  return positions
}

function indexOf(object: ParsedContainer): Map<string, number[]> {
  let index = indexes.get(object)
  if (index) return index
  index = new Map()
  for (const [position, {key}] of object.entries.entries()) {
    const folded = foldCase(key)
    const namesakes = index.get(folded)
    if (namesakes) namesakes.push(position)
    else index.set(folded, [position])
  }
  indexes.set(object, index)
  return index
}
