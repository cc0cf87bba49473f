import {hasToken, isBlank, type Token, tokenize} from '../../reading/tokens.js'
import type {Style} from './style.js'

/** Gives a value from another file this file's indentation and line ends. Its spelling and comments stay. */
export function refit(value: string, indent: string, style: Style): string {
  if (!/[\r\n]/.test(value)) return value
  const tokens = tokenize(value)
  return style.isOneLine && !hasToken(tokens, 'comment') ? joinLines(tokens, style) : reindent(tokens, indent, style)
}

function joinLines(tokens: Token[], {colon, space}: Style): string {
  const spell = ({kind, text}: Token): string => (kind === 'colon' ? colon : kind === 'comma' ? text + space : text)
  return tokens
    .filter(token => !isBlank(token))
    .map(spell)
    .join('')
}

function reindent(tokens: Token[], indent: string, {lineEnd, unit}: Style): string {
  /** For each open bracket, the indentation of its line. */
  const open: string[] = []
  let result = ''
  let oldIndent = ''
  let newIndent = indent
  let atLineStart = false
  for (const {kind, text} of tokens) {
    if (kind === 'break') {
      result += lineEnd
      oldIndent = ''
      atLineStart = true
    } else if (atLineStart && kind === 'space') {
      oldIndent = text
    } else {
      if (atLineStart) {
        newIndent = (open.at(-1) ?? indent) + (kind === 'close' ? '' : unit)
        result += newIndent
        atLineStart = false
      }
      if (kind === 'open') open.push(newIndent)
      if (kind === 'close') open.pop()
      result += kind === 'comment' ? shiftComment(text, oldIndent, newIndent, lineEnd) : text
    }
  }
  return result
}

/** The further lines of a block comment move as far as its first line did. */
function shiftComment(comment: string, from: string, to: string, lineEnd: string): string {
  const shift = (line: string, index: number): string =>
    index > 0 && line !== '' && line.startsWith(from) ? to + line.slice(from.length) : line
  return comment
    .split(/\r\n?|\n/)
    .map(shift)
    .join(lineEnd)
}
