import type {Malformed} from '../../diagnostics/problem.js'
import type {Draft} from '../tree/draft.js'
import {type KeyCase, readField} from '../tree/locate.js'
import {isContainer, type Node, type ParsedNode, scalarText} from '../tree/node.js'
import {stepTo} from '../tree/path.js'
import {compareDecimals, type Decimal, toDecimal} from '../values/decimal.js'
import {compareOrdinal, foldCase} from '../values/ordinal.js'

/** A line of `sort-arrays`. */
export interface SortRule {
  readonly path: string
  /** None, for an array of scalars. */
  readonly fields: readonly string[]
}

export function parseSortRule(line: string): SortRule | Malformed {
  const [path = '', list, ...more] = line.split('=').map(part => part.trim())
  const fields = list?.split(',').map(field => field.trim()) ?? []
  const isValid = path !== '' && !fields.includes('') && more.length === 0
  return isValid
    ? {path, fields}
    : {reason: 'is not a rule. Write Path=Field1,Field2, or only Path for an array of simple values.'}
}

interface Search {
  readonly rule: SortRule
  /** The segments of the rule's path that are still to be followed. */
  readonly rest: readonly string[]
}

/** Values of different types sort in this order. `none` is what is not a scalar, or not there. */
const KINDS = ['null', 'boolean', 'number', 'string', 'none'] as const

/** A value, read once for the many comparisons of a sort. */
interface SortKey {
  readonly kind: (typeof KINDS)[number]
  readonly text: string
  readonly number?: Decimal
}

/** A copy of `root` with arrays in order. `onUse` is called for each rule that finds something to sort by. */
export function sortArrays(
  root: Draft,
  rules: readonly SortRule[],
  keyCase: KeyCase,
  onUse: (rule: SortRule) => void
): Node {
  if (rules.length === 0) return root
  const spell = keyCase === 'sensitive' ? (key: string) => key : foldCase

  function advance(searches: readonly Search[], key: string): Search[] {
    const segments = spell(key).split(':')
    return searches
      .filter(({rest}) => segments.every((segment, i) => rest[i] === '*' || rest[i] === segment))
      .map(({rule, rest}) => ({rule, rest: rest.slice(segments.length)}))
  }

  function visit(node: ParsedNode | Draft, searches: readonly Search[]): Node {
    if (searches.length === 0 || !isContainer(node)) return node
    let items = node.entries.map((entry, index) => ({
      source: entry.value,
      key: entry.key,
      keyText: entry.keyText,
      value: visit(entry.value, advance(searches, String(stepTo(node, entry, index))))
    }))
    for (const {rule, rest} of node.kind === 'array' ? searches : []) {
      if (rest.length > 0) continue
      const keyed = items.map(item => ({item, keys: readSortKeys(item.source, rule.fields, keyCase)}))
      if (keyed.length === 0 || keyed.some(({keys}) => keys.some(key => key.kind !== 'none'))) onUse(rule)
      items = keyed.sort((a, b) => compareSortKeys(a.keys, b.keys)).map(({item}) => item)
    }
    return {kind: node.kind, entries: items}
  }

  return visit(
    root,
    rules.map(rule => ({rule, rest: rule.path === '$' && root.kind === 'array' ? [] : spell(rule.path).split(':')}))
  )
}

function readSortKeys(item: ParsedNode | Draft, fields: readonly string[], keyCase: KeyCase): SortKey[] {
  const values = fields.length > 0 ? fields.map(field => readField(item, field, keyCase)) : [item]
  return values.map(value => toSortKey(value === 'ambiguous' ? undefined : value))
}

function toSortKey(node: Node | undefined): SortKey {
  if (!node || isContainer(node)) return {kind: 'none', text: ''}
  const text = scalarText(node)
  return {kind: node.kind, text, number: node.kind === 'number' ? toDecimal(text) : undefined}
}

/** The first pair that differs decides. */
function compareSortKeys(left: readonly SortKey[], right: readonly SortKey[]): number {
  return left.map((key, index) => compare(key, right[index] ?? key)).find(order => order !== 0) ?? 0
}

function compare(a: SortKey, b: SortKey): number {
  if (a.kind !== b.kind) return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind)
  return a.number && b.number ? compareDecimals(a.number, b.number) : compareOrdinal(a.text, b.text)
}
