import type {Malformed} from '../../diagnostics/problem.js'
import type {Draft} from '../tree/draft.js'
import {fieldOf, type KeyCase} from '../tree/locate.js'
import {isContainer, type Node, type ParsedNode} from '../tree/node.js'
import {stepTo} from '../tree/path.js'
import {compareSortKeys, sortKeyOf, type SortKey} from '../values/order.js'
import {foldCase} from '../values/ordinal.js'

/** A line of `sort-arrays`. */
export interface SortRule {
  readonly path: string
  /** None, for an array of scalars. */
  readonly fields: readonly string[]
}

export function parseSortRule(line: string): SortRule | Malformed {
  const [path = '', list, ...more] = line.split('=').map(part => part.trim())
  const fields = list?.split(',').map(field => field.trim()) ?? []
  const isWhole = path !== '' && !fields.includes('') && more.length === 0
  return isWhole
    ? {path, fields}
    : {fault: 'is no rule. Write Path=Field1,Field2, or only Path for an array of scalars.'}
}

interface Search {
  readonly rule: SortRule
  /** The segments of its path that are still to be followed. */
  readonly rest: readonly string[]
}

/** A copy of `root` with arrays in order. `onUse` hears of each rule that finds something to sort by. */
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
      entry: {
        key: entry.key,
        keyText: entry.keyText,
        value: visit(entry.value, advance(searches, String(stepTo(node, entry, index))))
      }
    }))
    for (const {rule, rest} of node.kind === 'array' ? searches : []) {
      if (rest.length > 0) continue
      const keyed = items.map(item => ({item, keys: sortKeysOf(item.source, rule.fields, keyCase)}))
      if (keyed.length === 0 || keyed.some(({keys}) => keys.some(key => key.kind !== 'none'))) onUse(rule)
      items = keyed.sort((a, b) => compareSortKeys(a.keys, b.keys)).map(({item}) => item)
    }
    return {kind: node.kind, entries: items.map(({entry}) => entry)}
  }

  return visit(
    root,
    rules.map(rule => ({rule, rest: rule.path === '$' && root.kind === 'array' ? [] : spell(rule.path).split(':')}))
  )
}

function sortKeysOf(item: ParsedNode | Draft, fields: readonly string[], keyCase: KeyCase): SortKey[] {
  const values = fields.length > 0 ? fields.map(field => fieldOf(item, field, keyCase)) : [item]
  return values.map(value => sortKeyOf(value === 'ambiguous' ? undefined : value))
}
