import {Draft} from './draft.js'
import {locate, type KeyCase} from './locate.js'
import type {Node, ParsedNode} from './node.js'

/** Reads a field of an array item. A field may be a colon path. */
export function fieldOf(item: ParsedNode | Draft, field: string, keyCase: KeyCase): Node | 'ambiguous' | undefined {
  if (!('entries' in item)) return undefined
  const target = locate({draft: item instanceof Draft ? item : new Draft(item), path: []}, field, keyCase)
  if (target.kind === 'ambiguous') return 'ambiguous'
  return target.kind === 'found' ? target.slot.value : undefined
}
