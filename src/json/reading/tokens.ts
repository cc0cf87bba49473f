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
  const tokens: Token[] = []
  for (let start = 0, end: number; start < text.length; start = end) {
    end = endOfToken(text, start)
    tokens.push({kind: KIND_BY_FIRST_CHARACTER[text.charAt(start)] ?? 'literal', text: text.slice(start, end)})
  }
  return tokens
}

const RUN = /[ \t]+|\r\n|\/\/[^\r\n]*|[\w.+-]+/y

function endOfToken(text: string, start: number): number {
  if (text.startsWith('/*', start)) return text.indexOf('*/', start + 2) + 2
  if (text[start] === '"') {
    let at = start + 1
    while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1
    return at + 1
  }
  RUN.lastIndex = start
  return RUN.test(text) ? RUN.lastIndex : start + 1
}

export function joinTokens(tokens: readonly {text: string}[]): string {
  return tokens.map(token => token.text).join('')
}

export function hasToken(tokens: readonly {kind: string}[], kind: Token['kind']): boolean {
  return tokens.some(token => token.kind === kind)
}

export function isBlank(token: {kind: string}): boolean {
  return token.kind === 'space' || token.kind === 'break'
}
