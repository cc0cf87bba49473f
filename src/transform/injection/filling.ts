import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import {definitionsIn} from '../../json/tree/draft.js'
import type {Target} from '../../json/tree/locate.js'
import {describeType, isContainer, type ParsedNode, rawText, type Scalar, stringValue} from '../../json/tree/node.js'
import type {Cause} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import type {TokenPattern, TokenUse} from '../editing/token-pattern.js'
import {containsDirective} from '../language/directive.js'

/** The fix for a variable that is empty or not set. */
export function howToPass(name: string): string {
  const fix =
    'Define it, and pass it with env. One that is not defined arrives empty, or in Azure Pipelines as $(Name).'
  return /[.-]/.test(name) ? `${fix} sh, npx and npm run drop a variable with a dot or a hyphen in its name.` : fix
}

export interface Variable {
  /** Empty if the variable is not set. */
  readonly value: string
  readonly isOptional: boolean
  /** Set for what is no secret: the name of the environment, and the variables of the files. */
  readonly isPublic?: boolean
  /** For a variable of the files, its value as JSON, with its own tokens filled. */
  readonly node?: ParsedNode
  /** What a typed token becomes, if that is neither `node` nor the value read as JSON. */
  readonly json?: string
}

/** What tokens may be filled with. `variables` is asked once for each token. */
export interface TokenValues {
  readonly pattern: TokenPattern
  readonly variables: {get(name: string): Variable | undefined}
}

/** The environment variables that `variables` lists. */
export interface PipelineValues extends TokenValues {
  readonly variables: ReadonlyMap<string, Variable>
}

/** The edit for which tokens are filled. */
export interface Filling {
  readonly editor: Editor
  readonly target: Target
  readonly cause: Cause
}

/** The value with the tokens of known variables filled in its strings. What is filled in is never scanned again. */
export function fillValue(value: ParsedNode, tokenValues: TokenValues, filling: Filling): ParsedNode {
  const {text} = value.source
  const parts: string[] = []
  let copiedTo = value.start
  let {isSecret} = value.source
  const definitions = new Set(value.source.definitions)
  const visit = (node: ParsedNode): void => {
    if (isContainer(node)) node.entries.forEach(entry => visit(entry.value))
    if (node.kind !== 'string') return
    const known = findKnownTokens(node, tokenValues)
    parts.push(text.slice(copiedTo, node.start), fillString(node, known, tokenValues.pattern, filling))
    copiedTo = node.end
    isSecret ||= known.some(isSecretVariable)
    for (const definition of known.flatMap(variable => definitionsIn(variable.node))) definitions.add(definition)
  }
  visit(value)
  const filled = parts.join('') + text.slice(copiedTo, value.end)
  return filled === rawText(value)
    ? value
    : parseValue(filled, {origin: value, isSecret, definitions: [...definitions]})
}

/** Fills from one source after the other. */
export function fillFromAll(value: ParsedNode, tokenSources: readonly TokenValues[], filling: Filling): ParsedNode {
  return tokenSources.reduce((filled, tokenValues) => fillValue(filled, tokenValues, filling), value)
}

export function isSecretVariable(variable: Variable | undefined): boolean {
  return variable !== undefined && variable.value !== '' && !variable.isPublic
}

type KnownToken = TokenUse & Variable

function findKnownTokens(string: Scalar, {pattern, variables}: TokenValues): KnownToken[] {
  return pattern.findIn(stringValue(string)).flatMap(token => {
    const variable = variables.get(token.name)
    return variable ? [{...token, ...variable}] : []
  })
}

/** Returns JSON text. A string with a problem stays as it is. */
function fillString(string: Scalar, known: readonly KnownToken[], pattern: TokenPattern, filling: Filling): string {
  const {editor, target, cause} = filling
  const written = rawText(string)
  const content = stringValue(string)
  for (const {name} of known) editor.filled.add(name)
  const problems = known.flatMap(token => checkToken(token, content) ?? [])
  for (const {code, reason} of problems) editor.reportSetting(code, target, cause, reason)
  const [first] = known
  if (!first || problems.length > 0) return written
  if (first.isTyped) return rawText(first.node ?? parseValue(first.json ?? first.value))

  // The text around the tokens keeps its escapes, unless a token is itself written with some.
  const spelling = (text: string): string =>
    pattern
      .findIn(text)
      .map(token => token.text)
      .join('\n')
  let filled = 0
  const take = ({name}: TokenUse): Variable | undefined => (known[filled]?.name === name ? known[filled++] : undefined)
  if (spelling(written.slice(1, -1)) !== spelling(content)) {
    return JSON.stringify(pattern.replaceIn(content, token => take(token)?.value ?? token.text))
  }
  const fill = (token: TokenUse): string => {
    const {node, value = token.text} = take(token) ?? {}
    return (node?.kind === 'string' ? rawText(node) : JSON.stringify(value)).slice(1, -1)
  }
  return `"${pattern.replaceIn(written.slice(1, -1), fill)}"`
}

function checkToken(
  {text, name, isTyped, value, isOptional, node, json = value}: KnownToken,
  content: string
): {code: 'missing-variable' | 'bad-variable'; reason: string} | undefined {
  const needs = `needs the variable ${quote(name)}`
  if (value === '' && !isOptional) {
    return {code: 'missing-variable', reason: `${needs}, which is empty or not set. ${howToPass(name)}`}
  }
  if (!isTyped && node && isContainer(node)) {
    const fix = `Write ${quote(text.replace(name, '$&:json'))} as the whole value.`
    return {code: 'bad-variable', reason: `${needs} as text, but it is ${describeType(node)}. ${fix}`}
  }
  if (!isTyped) return undefined
  if (text !== content) {
    return {code: 'bad-variable', reason: `has ${quote(text)} inside a longer string. Remove ":json".`}
  }
  const parsed = node ?? attemptSilently(() => parseValue(json))
  if (parsed && !containsDirective(parsed)) return undefined
  const fix = parsed
    ? 'Remove the verbs in it.'
    : 'Correct the variable: true and false are lower case, and text needs double quotes.'
  return {code: 'bad-variable', reason: `${needs} as plain JSON, which it is not. ${fix}`}
}
