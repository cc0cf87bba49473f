import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import type {Target} from '../../json/tree/locate.js'
import {isContainer, type ParsedNode, rawText, type Scalar, stringValue} from '../../json/tree/node.js'
import type {Cause} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import type {TokenPattern, TokenUse} from '../editing/token-pattern.js'
import {containsDirective} from '../language/directive.js'

export const MISSING_VARIABLE_FIX =
  'Define it, and pass it with env. One that is not defined arrives empty, or in Azure Pipelines as $(Name).'

export interface Variable {
  /** Empty if the variable is not set. */
  readonly value: string
  readonly isOptional: boolean
  /** Set for what is no secret: the name of the environment. */
  readonly isPublic?: boolean
}

/** What tokens may be filled with. */
export interface TokenValues {
  readonly pattern: TokenPattern
  readonly variables: ReadonlyMap<string, Variable>
}

/** The edit for which tokens are filled. */
interface Filling {
  readonly editor: Editor
  readonly target: Target
  readonly cause: Cause
}

/** The value with the tokens of listed variables filled in its strings. What is filled in is never scanned again. */
export function fillValue(value: ParsedNode, tokenValues: TokenValues, filling: Filling): ParsedNode {
  const {text} = value.source
  const parts: string[] = []
  let copiedTo = value.start
  let {isSecret} = value.source
  const visit = (node: ParsedNode): void => {
    if (isContainer(node)) node.entries.forEach(entry => visit(entry.value))
    if (node.kind !== 'string') return
    parts.push(text.slice(copiedTo, node.start), fillString(node, tokenValues, filling))
    copiedTo = node.end
    isSecret ||= tokenValues.pattern
      .findIn(stringValue(node))
      .some(({name}) => isSecretVariable(tokenValues.variables.get(name)))
  }
  visit(value)
  const filled = parts.join('') + text.slice(copiedTo, value.end)
  return filled === rawText(value) ? value : parseValue(filled, {origin: value, isSecret})
}

export function isSecretVariable(variable: Variable | undefined): boolean {
  return variable !== undefined && variable.value !== '' && !variable.isPublic
}

/** Returns JSON text. A string with a problem stays as it is. */
function fillString(string: Scalar, {pattern, variables}: TokenValues, {editor, target, cause}: Filling): string {
  const written = rawText(string)
  const content = stringValue(string)
  const tokens = pattern.findIn(content)
  const listed = tokens.flatMap(token => {
    const variable = variables.get(token.name)
    return variable ? [{...token, ...variable}] : []
  })
  for (const {name} of listed) editor.filled.add(name)
  const problems = listed.flatMap(token => checkToken(token, content) ?? [])
  for (const {code, reason} of problems) editor.reportSetting(code, target, cause, reason)
  const [first] = listed
  if (!first || problems.length > 0) return written
  if (first.isTyped) return rawText(parseValue(first.value))

  // The text around the tokens keeps its escapes, unless a token is itself written with some.
  const spelling = (found: TokenUse[]): string => found.map(token => token.text).join('\n')
  const isPlain = spelling(pattern.findIn(written.slice(1, -1))) === spelling(tokens)
  const fill = (token: TokenUse): string => variables.get(token.name)?.value ?? token.text
  if (!isPlain) return JSON.stringify(pattern.replaceIn(content, fill))
  return `"${pattern.replaceIn(written.slice(1, -1), token => JSON.stringify(fill(token)).slice(1, -1))}"`
}

function checkToken(
  {text, name, isTyped, value, isOptional}: TokenUse & Variable,
  content: string
): {code: 'missing-variable' | 'bad-variable'; reason: string} | undefined {
  const needs = `needs the variable ${quote(name)}`
  if (value === '' && !isOptional) {
    return {code: 'missing-variable', reason: `${needs}, which is empty or not set. ${MISSING_VARIABLE_FIX}`}
  }
  if (!isTyped) return undefined
  if (text !== content) {
    return {code: 'bad-variable', reason: `has ${quote(text)} inside a longer string. Remove ":json".`}
  }
  const json = attemptSilently(() => parseValue(value))
  if (json && !containsDirective(json)) return undefined
  const fix = json
    ? 'Remove the verbs in it.'
    : 'Correct the variable: true and false are lower case, and text needs double quotes.'
  return {code: 'bad-variable', reason: `${needs} as plain JSON, which it is not. ${fix}`}
}
