import {attemptSilently, type Malformed} from '../../diagnostics/problem.js'
import {unquote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import type {ParsedNode} from '../../json/tree/node.js'
import type {InputCause} from '../editing/edit.js'
import {containsDirective, isDirective} from '../language/directive.js'

/** A line of `remove`. */
export interface PathLine extends InputCause {
  readonly path: string
}

/** A line of `set`: `Path=text` or `Path:=json`. */
export interface Assignment extends PathLine {
  readonly value: ParsedNode
  /** Whether the line has "=" and not ":=". Its value may then take the type of the value that it replaces. */
  readonly isText: boolean
}

const SECRETS_FIX = 'Pass secrets with variables and a #{NAME}# token.'

/** No message repeats the line, which may be a piece of a secret. */
export function parseAssignment(line: string, input: string): Assignment | Malformed {
  const equals = line.indexOf('=')
  const isJson = line[equals - 1] === ':'
  const path = unquote(line.slice(0, isJson ? equals - 1 : equals).trim())
  const text = line.slice(equals + 1).trim()
  if (equals < 0) return {reason: `has no "=", as happens when a secret has several lines. ${SECRETS_FIX}`}
  if (path === '') return {reason: 'has no path before its "=". Write Path=value.'}
  if (!/[^=]/.test(text)) {
    return {
      reason: `has no value, as happens when a secret is missing. For an empty string, write Path:="". ${SECRETS_FIX}`
    }
  }
  const value = attemptSilently(() => parseValue(isJson ? text : JSON.stringify(text), {isSecret: true}))
  if (value === undefined) return {reason: 'has no valid JSON after its ":=". For a string, write Path=text.'}
  if (isDirective(path) || containsDirective(value)) return {reason: 'contains a directive. Remove the verb.'}
  return {input, path, value, isText: !isJson}
}
