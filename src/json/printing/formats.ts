import type {Slot} from '../tree/draft.js'
import type {Node, ParsedContainer} from '../tree/node.js'
import {printPreserved} from './preserve/print.js'
import {printStrict} from './strict.js'

export interface Printable {
  readonly base: ParsedContainer
  readonly document: Slot
  /** The same settings with `sort-arrays` applied. */
  readonly sorted: Node
  readonly indent: string
  readonly sortKeys: boolean
}

/** The values of the `format` option. */
export const FORMATS = {
  preserve: ({base, document}) => printPreserved(base, document),
  pretty: ({sorted, indent, sortKeys}) => printStrict(sorted, {indent, sortKeys}) + '\n',
  compact: ({sorted, sortKeys}) => printStrict(sorted, {sortKeys}) + '\n'
} satisfies Record<string, (settings: Printable) => string>
