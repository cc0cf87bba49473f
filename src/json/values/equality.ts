import {printStrict} from '../printing/strict.js'
import {isContainer, stringOf, textOf, type Node, type Span} from '../tree/node.js'
import {toDecimal} from './decimal.js'

const SMALL_INTEGER = /^(0|-?[1-9]\d{0,14})$/

/**
 * A text that two values share exactly when they are equal: formatting, escapes and key order aside,
 * numbers by exact value. Sets and maps of these keep matching linear.
 */
export function fingerprint(node: Node, spellNumber = exactValueOf): string {
  switch (node.kind) {
    case 'object': {
      const members = node.entries.map(({key, value}) => `${JSON.stringify(key)}:${fingerprint(value, spellNumber)}`)
      return `{${members.sort().join()}}`
    }
    case 'array':
      return `[${node.entries.map(({value}) => fingerprint(value, spellNumber)).join()}]`
    case 'string':
      return JSON.stringify(stringOf(node))
    case 'number':
      return spellNumber(node)
    default:
      return textOf(node)
  }
}

function exactValueOf(number: Span): string {
  const text = textOf(number)
  // Most are small whole numbers, of which there may be millions.
  if (SMALL_INTEGER.test(text)) return text
  const {sign, digits, exponent} = toDecimal(text)
  const isSmallInteger = exponent >= digits.length && exponent <= 15
  return isSmallInteger
    ? String(sign * Number(digits.padEnd(Number(exponent), '0')))
    : `${sign}.${digits}e${exponent.toString(16)}`
}

export function areEqual(a: Node, b: Node): boolean {
  return a === b || (a.kind === b.kind && fingerprint(a) === fingerprint(b))
}

/** Stricter than equality: .NET hands numbers over as text, so 1.10 and 1.1 are different versions. */
export function areSpelledAlike(a: Node, b: Node): boolean {
  if (a === b) return true
  if (!isContainer(a)) return !isContainer(b) && textOf(a) === textOf(b)
  return isContainer(b) && a.entries.length === b.entries.length && printStrict(a) === printStrict(b)
}
