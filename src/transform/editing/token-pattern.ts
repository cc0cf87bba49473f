import {type Node, rawText, stringValue} from '../../json/tree/node.js'

export interface TokenUse {
  /** The token as it is written. */
  readonly text: string
  readonly name: string
  /** Whether the token is `NAME:json`, and stands for a whole value. */
  readonly isTyped: boolean
}

/** A token that lacks a mark, such as #{DB}. */
export interface DamagedToken {
  readonly name: string
  /** Whether it is the whole text, or directly follows "=", as in a connection string. */
  readonly isWholeValue: boolean
}

const BRACKETS = /[{}()[\]<>]/g

/** How tokens are written: a name between two fixed parts. */
export class TokenPattern {
  private readonly expression: RegExp

  constructor(
    private readonly opening: string,
    private readonly closing: string
  ) {
    const brackets = (opening + closing).match(BRACKETS)?.join('')
    // Without brackets to end it, as in __NAME__, only what looks like a variable's name is one.
    const name = brackets ? `[^${escapeRegExp(brackets)}]+?` : '@?[A-Za-z][\\w.-]{0,200}?(?::json)?'
    this.expression = new RegExp(`${escapeRegExp(opening)}(${name})${escapeRegExp(closing)}`, 'g')
  }

  spell(name: string): string {
    return this.opening + name + this.closing
  }

  /** A quick look at JSON as it is written, where an escape may hide the opening. */
  mayBeIn(json: {includes(part: string): boolean}): boolean {
    return json.includes(this.opening) || json.includes(/["/\\]/.test(this.opening) ? '\\' : '\\u')
  }

  mayBeInValue(node: Node): boolean {
    return !('source' in node) || this.mayBeIn(rawText(node))
  }

  findIn(text: string): TokenUse[] {
    return Array.from(text.matchAll(this.expression), ([whole, inner = '']) => toTokenUse(whole, inner))
  }

  /** Finds the tokens of `names` that lack a mark. */
  damagedTokenFinder(names: readonly string[]): (text: string) => DamagedToken[] {
    const {opening, closing} = this
    const forms = [
      ...withoutOneCharacter(opening).map(part => [part, closing]),
      ...[...withoutOneCharacter(closing), ''].map(part => [opening, part])
    ]
    // "{DB}" is a log template, and "%DB" may be anything.
    const distinctive = forms.filter(
      ([start = '', end = '']) => start !== '' && !/^(.|\{\}|\(\)|\[\]|<>)$/.test(start + end)
    )
    if (names.length === 0 || distinctive.length === 0) return () => []
    const name = `(${names.map(escapeRegExp).join('|')})(?::json)?`
    // "${DB}#" is another tool's token, and "__DB_HOST" another name.
    const patterns = distinctive.map(([start = '', end = '']) => {
      const before = /^\w/.test(start) ? '(?<!\\w)' : start.startsWith('{') ? '(?<!\\$)' : ''
      return before + escapeRegExp(start) + name + escapeRegExp(end) + (/^\w*$/.test(end) ? '(?![\\w.:-]*\\w)' : '')
    })
    const expression = new RegExp(patterns.join('|'), 'g')
    return text => {
      const rest = this.replaceIn(text, () => ' ')
      return Array.from(rest.matchAll(expression), match => ({
        name: match.slice(1).join(''),
        isWholeValue: match[0] === rest || rest[match.index - 1] === '='
      }))
    }
  }

  replaceIn(text: string, fill: (token: TokenUse) => string): string {
    return text.replace(this.expression, (whole, inner: string) => fill(toTokenUse(whole, inner)))
  }

  /** The token, if the value is one and nothing else. */
  asToken(node: Node): TokenUse | undefined {
    const text = node.kind === 'string' ? stringValue(node) : ''
    return text.startsWith(this.opening) ? this.findIn(text).find(token => token.text === text) : undefined
  }
}

export const USUAL_TOKENS = new TokenPattern('#{', '}#')

/** Undefined unless the text has NAME once, between two other parts. It is never read as a regular expression. */
export function parseTokenPattern(text: string): TokenPattern | undefined {
  if (text === USUAL_TOKENS.spell('NAME')) return USUAL_TOKENS
  const [opening, closing, ...more] = text.split('NAME')
  return opening && closing && more.length === 0 ? new TokenPattern(opening, closing) : undefined
}

function toTokenUse(text: string, inner: string): TokenUse {
  const name = inner.trim().replace(/:json$/, '')
  return {text, name, isTyped: name !== inner.trim()}
}

function withoutOneCharacter(text: string): string[] {
  return Array.from(text, (_, index) => text.slice(0, index) + text.slice(index + 1))
}

function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/-]/g, '\\$&')
}
