import {printStrict} from '../printing/strict.js'
import {isContainer, type Node, rawText, stringValue} from '../tree/node.js'
import {toDecimal} from './decimal.js'

const SMALL_INTEGER = /^(0|-?[1-9]\d{0,14})$/

/**
 * A text that two values share exactly when they are equal. Formatting, escapes and key order never count. The
 * language compares numbers by value; .NET reads them as text, so that 1.10 and 1.1 are different versions.
 */
export function fingerprint(node: Node, numbers: 'by value' | 'as text' = 'by value'): string {
  switch (node.kind) {
    case 'object':
      return `{${node.entries
        .map(({key, value}) => `${JSON.stringify(key)}:${fingerprint(value, numbers)}`)
        .sort()
        .join()}}`
    case 'array':
      return `[${node.entries.map(({value}) => fingerprint(value, numbers)).join()}]`
    case 'string':
      return JSON.stringify(stringValue(node))
    default:
      return node.kind === 'number' && numbers === 'by value' ? normalizeNumber(rawText(node)) : rawText(node)
  }
}

function normalizeNumber(number: string): string {
  // Most are small whole numbers, of which there may be millions.
  if (SMALL_INTEGER.test(number)) return number
  const {sign, digits, exponent} = toDecimal(number)
  const isSmallInteger = exponent >= digits.length && exponent <= 15
  return isSmallInteger
    ? String(sign * Number(digits.padEnd(Number(exponent), '0')))
    : `${sign}.${digits}e${exponent.toString(16)}`
}

export function areEqual(a: Node, b: Node): boolean {
  return a === b || (a.kind === b.kind && fingerprint(a) === fingerprint(b))
}

/** Whether they are written alike, apart from white space and comments. */
export function haveSameText(a: Node, b: Node): boolean {
  if (!isContainer(a)) return !isContainer(b) && rawText(a) === rawText(b)
  return a === b || (isContainer(b) && a.entries.length === b.entries.length && printStrict(a) === printStrict(b))
}
