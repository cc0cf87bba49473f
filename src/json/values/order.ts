import {isContainer, plainTextOf, type Node} from '../tree/node.js'
import {compareDecimals, toDecimal, type Decimal} from './decimal.js'
import {compareOrdinal} from './ordinal.js'

/** Values of different types sort in this order. `none` is what is no scalar, or not there. */
const KINDS = ['null', 'boolean', 'number', 'string', 'none'] as const

/** A value, read once for the many comparisons of a sort. */
export interface SortKey {
  readonly kind: (typeof KINDS)[number]
  readonly text: string
  readonly number?: Decimal
}

export function sortKeyOf(node: Node | undefined): SortKey {
  if (!node || isContainer(node)) return {kind: 'none', text: ''}
  const text = plainTextOf(node)
  return {kind: node.kind, text, number: node.kind === 'number' ? toDecimal(text) : undefined}
}

/** The first pair that differs decides. */
export function compareSortKeys(left: readonly SortKey[], right: readonly SortKey[]): number {
  return left.map((key, index) => compare(key, right[index] ?? key)).find(order => order !== 0) ?? 0
}

function compare(a: SortKey, b: SortKey): number {
  if (a.kind !== b.kind) return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)
  return a.number && b.number ? compareDecimals(a.number, b.number) : compareOrdinal(a.text, b.text)
}
