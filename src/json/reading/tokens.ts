import {createScanner} from 'jsonc-parser'

export interface Token {
  readonly kind: 'space' | 'break' | 'comment' | 'comma' | 'colon' | 'open' | 'close' | 'literal'
  readonly text: string
}

const KIND_BY_FIRST_CHARACTER: Partial<Record<string, Token['kind']>> = {
  ' ': 'space',
  '\t': 'space',
  '\r': 'break',
  '\n': 'break',
  '/': 'comment',
  ',': 'comma',
  ':': 'colon',
  '{': 'open',
  '[': 'open',
  '}': 'close',
  ']': 'close'
}

/** Splits a piece of valid JSONC into tokens that add up to it again. */
export function tokenize(text: string): Token[] {
  const scanner = createScanner(text)
  const tokens: Token[] = []
  const spaces = /[ \t]+/y
  for (let start = 0, end: number; start < text.length; start = end) {
    const kind = KIND_BY_FIRST_CHARACTER[text.charAt(start)] ?? 'literal'
    // The scanner builds a run of spaces one character at a time.
    spaces.lastIndex = start
    if (spaces.test(text)) {
      end = spaces.lastIndex
    } else {
      scanner.setPosition(start)
      scanner.scan()
      end = scanner.getPosition()
    }
    tokens.push({kind, text: text.slice(start, end)})
  }
  return tokens
}

export function joinTokens(tokens: readonly {text: string}[]): string {
  return tokens.map(token => token.text).join('')
}

export function holds(tokens: readonly {kind: string}[], kind: Token['kind']): boolean {
  return tokens.some(token => token.kind === kind)
}

export function isBlank(token: {kind: string}): boolean {
  return token.kind === 'space' || token.kind === 'break'
}
