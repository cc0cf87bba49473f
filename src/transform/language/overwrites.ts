import {groupBy} from '../../collections/maps.js'
import type {Problem} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {KeyCase} from '../../json/tree/locate.js'
import {isContainer, type ParsedEntry, type ParsedNode} from '../../json/tree/node.js'
import {toLocation} from '../../json/tree/source.js'
import {fingerprint} from '../../json/values/equality.js'
import {foldCase} from '../../json/values/ordinal.js'
import {parseDirective} from './directive.js'
import {identify} from './item-index.js'
import {listItems} from './items.js'
import type {Directive} from './verbs/verb.js'

/**
 * The items of one MATCH that would undo an earlier one, because both match the same items and set the same value.
 * Their author meant two items, and would get one.
 */
export function findOverwrites({verb, fields}: Directive, directive: ParsedEntry, keyCase: KeyCase): Problem[] {
  if (!fields || !verb.overwrites) return []
  const candidates = listItems(directive).filter(({value}) => !rewritesField(value, fields))
  const groups = groupBy(candidates, ({value}) => identify(value, fields, keyCase))
  groups.delete(undefined)
  const message = `This item and an earlier one of ${quote(directive.key)} match the same items. Add a field to MATCH that is different in the two.`
  return [...groups.values()].flatMap(items => {
    if (items.length < 2) return []
    const written = new Map<string, string>()
    return items.flatMap(item => {
      const writes = verb.value === 'merged' ? mergedWrites(item.value, '') : [['', fingerprint(item.value)] as const]
      const undoes = writes.some(([path, value]) => (written.get(path) ?? value) !== value)
      for (const [path, value] of writes) written.set(path, value)
      return undoes ? [{code: 'ambiguous' as const, message, ...toLocation(item)}] : []
    })
  })
}

/** What a merge sets at each path. Objects and arrays merge in turn, so only their kind counts. */
function mergedWrites(value: ParsedNode, path: string): (readonly [path: string, value: string])[] {
  if (value.kind !== 'object') return [[path, value.kind === 'array' ? value.kind : fingerprint(value)]]
  const inner = value.entries.flatMap(entry => {
    const directive = asDirective(entry)
    const innerPath = `${path}:${foldCase(directive?.key ?? entry.key)}`
    const isMerged = !directive || directive.verb.value === 'merged' || directive.fields
    return isMerged ? mergedWrites(entry.value, innerPath) : [[innerPath, fingerprint(entry.value)] as const]
  })
  return [[path, value.kind], ...inner]
}

/** An item that changes its own field no longer matches what comes after it. */
function rewritesField(item: ParsedNode, fields: readonly string[]): boolean {
  const isField = (key: string | undefined): boolean => fields.some(field => foldCase(field) === foldCase(key ?? ''))
  return isContainer(item) && item.entries.some(entry => isField(asDirective(entry)?.key))
}

function asDirective({key}: ParsedEntry): Directive | undefined {
  const parsed = parseDirective(key)
  return parsed && 'verb' in parsed ? parsed : undefined
}
