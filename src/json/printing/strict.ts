import {isContainer, type Node, rawText} from '../tree/node.js'
import {compareOrdinal} from '../values/ordinal.js'

export interface StrictLayout {
  /** One level of indentation. With none, all goes on one line. */
  readonly indent?: string
  readonly sortKeys?: boolean
}

/** Strict JSON, laid out as JSON.stringify would. Keys, strings and numbers keep their spelling. */
export function printStrict(root: Node, {indent = '', sortKeys = false}: StrictLayout = {}): string {
  if (!isContainer(root)) return rawText(root)
  const colon = indent ? ': ' : ':'

  function print(node: Node, margin: string): string {
    if (!isContainer(node)) return rawText(node)
    const isObject = node.kind === 'object'
    const inner = margin + indent
    const entries = isObject && sortKeys ? node.entries.toSorted((a, b) => compareOrdinal(a.key, b.key)) : node.entries
    const lines = entries.map(entry => inner + (isObject ? entry.keyText + colon : '') + print(entry.value, inner))
    const body = lines.length > 0 ? lines.join() + margin : ''
    return isObject ? `{${body}}` : `[${body}]`
  }
  return print(root, indent ? '\n' : '')
}
