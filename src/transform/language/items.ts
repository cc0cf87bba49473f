import type {ParsedEntry} from '../../json/tree/node.js'

/** The items that a directive lists. A value that is no array counts as one item. */
export function itemsOf(directive: ParsedEntry): readonly ParsedEntry[] {
  return directive.value.kind === 'array' ? directive.value.entries : [directive]
}
