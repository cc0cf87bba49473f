import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import {isContainer, stringOf, textOf, type ParsedNode, type Scalar} from '../../json/tree/node.js'
import {holdsDirective} from '../language/directive.js'
import type {Placeholder, TokenPattern} from './token-pattern.js'

export interface Variable {
  /** Empty if it is unset. */
  readonly value: string
  readonly isOptional: boolean
}

/** What tokens may be filled with. */
export interface Supply {
  readonly pattern: TokenPattern
  readonly variables: ReadonlyMap<string, Variable>
}

/** Whom to tell what becomes of the tokens in a value. */
export interface Listener {
  readonly onUse: (name: string) => void
  /** `fault` is the rest of a sentence about the setting. It quotes no value. */
  readonly onFault: (code: 'missing-variable' | 'bad-variable', fault: string) => void
}

/** The value with the tokens of listed variables filled in its strings. What is filled in is never scanned again. */
export function fillValue(value: ParsedNode, supply: Supply, listener: Listener): ParsedNode {
  const {text} = value.source
  const parts: string[] = []
  let copiedTo = value.start
  const visit = (node: ParsedNode): void => {
    if (isContainer(node)) node.entries.forEach(entry => visit(entry.value))
    if (node.kind !== 'string') return
    parts.push(text.slice(copiedTo, node.start), fillString(node, supply, listener))
    copiedTo = node.end
  }
  visit(value)
  const filled = parts.join('') + text.slice(copiedTo, value.end)
  return filled === textOf(value) ? value : parseValue(filled, value)
}

/** Returns JSON text. A string with a fault stays as it is. */
function fillString(string: Scalar, {pattern, variables}: Supply, {onUse, onFault}: Listener): string {
  const [written, content] = [textOf(string), stringOf(string)]
  const tokens = pattern.findIn(content)
  const listed = tokens.flatMap(token => {
    const variable = variables.get(token.name)
    return variable ? [{...token, ...variable}] : []
  })
  for (const {name} of listed) onUse(name)
  const faults = listed.flatMap(token => faultOf(token, content) ?? [])
  for (const {code, fault} of faults) onFault(code, fault)
  const [first] = listed
  if (!first || faults.length > 0) return written
  if (first.isTyped) return textOf(parseValue(first.value))

  // The text around the tokens keeps its escapes, unless a token is itself written with some.
  const spelling = (found: Placeholder[]): string => found.map(token => token.text).join('\n')
  const isPlain = spelling(pattern.findIn(written.slice(1, -1))) === spelling(tokens)
  const fill = (token: Placeholder): string => variables.get(token.name)?.value ?? token.text
  if (!isPlain) return JSON.stringify(pattern.replaceIn(content, fill))
  return `"${pattern.replaceIn(written.slice(1, -1), token => JSON.stringify(fill(token)).slice(1, -1))}"`
}

function faultOf(
  {text, name, isTyped, value, isOptional}: Placeholder & Variable,
  content: string
): {code: 'missing-variable' | 'bad-variable'; fault: string} | undefined {
  const needs = `needs the variable ${quote(name)}`
  if (value === '' && !isOptional) {
    const cure = 'Pass it with env; GitHub passes a secret that does not exist as empty.'
    return {code: 'missing-variable', fault: `${needs}, which is empty or not set. ${cure}`}
  }
  if (!isTyped) return undefined
  if (text !== content) {
    const cure = 'Make the token the whole string, or leave out ":json".'
    return {code: 'bad-variable', fault: `has ${quote(text)} within a longer string. ${cure}`}
  }
  const json = attemptSilently(() => parseValue(value))
  if (json && !holdsDirective(json)) return undefined
  const cure = json ? 'Leave out the verbs in it.' : 'Correct it, or leave out ":json" for a string.'
  return {code: 'bad-variable', fault: `${needs} as plain JSON, which it is not. ${cure}`}
}
