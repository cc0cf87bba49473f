/** Control characters, line separators and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/**
 * Makes text from the user's files safe on one line of a log or terminal. Runners take "::" at the start of a line
 * for a command, and "##[" or "##vso[" anywhere in it.
 */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, unicodeEscape)
    .replace(/#(?=#(vso)?\[)/gi, unicodeEscape)
    .replace(/^(\s*):(?=:)/, (_, spaces: string) => spaces + unicodeEscape(':'))
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
