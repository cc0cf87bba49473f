import {quote} from '../../diagnostics/wording.js'
import {enter, found, type Found, type Section} from '../../json/tree/locate.js'
import {type ParsedContainer, type Scalar, stringValue} from '../../json/tree/node.js'
import {stepTo} from '../../json/tree/path.js'
import type {InputCause} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import {type TokenPattern, USUAL_TOKENS} from '../editing/token-pattern.js'
import {fillValue, isSecretVariable, type PipelineValues, type TokenValues} from './filling.js'

export const ENVIRONMENT = '@environment'

/** Values that are in the files fill both patterns, so that a file means the same in every run. */
export function withUsualPattern(pattern: TokenPattern): TokenPattern[] {
  return [...new Set([USUAL_TOKENS, pattern])]
}

/** The environment's name, in the usual pattern and in `pattern`. None for a run that names no environment. */
export function environmentNameTokens(environment: string | undefined, pattern: TokenPattern): TokenValues[] {
  if (environment === undefined) return []
  const variables = new Map([[ENVIRONMENT, {value: environment, isOptional: false, isPublic: true}]])
  return withUsualPattern(pattern).map(one => ({pattern: one, variables}))
}

/** `files` are all that the settings were made of. Few have the token, and the others are not searched. */
export function fillEnvironmentName(
  editor: Editor,
  tokenSources: readonly TokenValues[],
  files: readonly ParsedContainer[]
): void {
  if (!files.some(({source: {text}}) => text.includes(ENVIRONMENT) || text.includes('\\u'))) return
  for (const tokenValues of tokenSources) {
    forEachString(editor.root, [tokenValues.pattern], (target, span) =>
      fillIn(editor, target, {input: ENVIRONMENT, span}, tokenValues)
    )
  }
}

/** Fills every token in the string values. A token that names no listed variable is an error. */
export function fillVariables(editor: Editor, tokenValues: PipelineValues): void {
  forEachString(editor.root, [tokenValues.pattern], (target, string) => {
    const cause = {input: 'variables', span: string}
    const names = new Set(tokenValues.pattern.findIn(stringValue(string)).map(({name}) => name))
    // If a variable of the files has not filled its token, that has been reported.
    const unlisted = [...names].filter(one => !tokenValues.variables.has(one) && !editor.definitions.has(one))
    for (const name of unlisted) {
      const reason =
        name === ENVIRONMENT
          ? "needs the environment's name, but the run has none. Name it in environments."
          : `needs the variable ${quote(name)}, which is not listed. Add it to variables.`
      editor.reportSetting('missing-variable', target, cause, reason)
    }
    fillIn(editor, target, cause, tokenValues)
    if ([...names].some(name => isSecretVariable(tokenValues.variables.get(name)))) editor.secrets.add(target, 'token')
  })
}

function fillIn(editor: Editor, target: Found, cause: InputCause & {span: Scalar}, tokenValues: TokenValues): void {
  const filled = fillValue(cause.span, tokenValues, {editor, target, cause})
  if (filled !== cause.span) editor.overwrite(target, filled, cause)
}

/** Opens only the parts that may hold a token. */
export function forEachString(
  section: Section,
  patterns: readonly TokenPattern[],
  visit: (target: Found, string: Scalar) => void
): void {
  section.value.entries.forEach((entry, index) => {
    if (!patterns.some(pattern => pattern.mayBeInValue(entry.value))) return
    const target = found(section, entry, stepTo(section.value, entry, index))
    const inner = enter(target)
    if (inner) forEachString(inner, patterns, visit)
    else if (entry.value.kind === 'string') visit(target, entry.value)
  })
}
