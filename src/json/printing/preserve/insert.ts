import {hasToken, joinTokens, tokenize} from '../../reading/tokens.js'
import type {ParsedContainer, ParsedEntry} from '../../tree/node.js'
import {spaceAfterComma, type Style} from './style.js'

export interface Insertion {
  readonly container: ParsedContainer
  /** The entry that the new ones go before, and the text between it and the entry or bracket before. */
  readonly next: ParsedEntry
  readonly gap: string
  /** Prints the new entries for lines with the given indentation. */
  readonly print: (indent: string) => string[]
}

/** The gap with new entries in it. A comment at the end of a line, and one above the next entry, keep their owners. */
export function insertEntries({container, next, gap, print}: Insertion, style: Style): string {
  const tokens = tokenize(gap)
  const indent = container.source.indentAt(next.start)
  const afterComma = tokens.findIndex(token => token.kind === 'comma') + 1
  const lineEnd = tokens.findIndex((token, index) => index >= afterComma && token.kind === 'break')
  const splice = (at: number, spell: (entry: string) => string): string =>
    joinTokens(tokens.slice(0, at)) + print(indent).map(spell).join('') + joinTokens(tokens.slice(at))
  if (lineEnd >= 0) return splice(lineEnd, entry => `${style.lineEnd}${indent}${entry},`)

  // A break that comes before the comma shows a file that starts its lines with commas.
  const comma = hasToken(tokens, 'break') ? `${style.lineEnd}${indent},` : ','
  const separator = comma + spaceAfterComma(container, style)
  return splice(tokens[afterComma]?.kind === 'space' ? afterComma + 1 : afterComma, entry => entry + separator)
}
