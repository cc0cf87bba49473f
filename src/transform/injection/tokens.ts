import {quote} from '../../diagnostics/wording.js'
import {enter, found, type Found, type Section} from '../../json/tree/locate.js'
import {type ParsedContainer, type Scalar, stringOf} from '../../json/tree/node.js'
import {stepTo} from '../../json/tree/path.js'
import type {InputCause} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import {type TokenPattern, USUAL_TOKENS} from '../editing/token-pattern.js'
import {fillValue, isSecretVariable, type Supply} from './filling.js'

export const ENVIRONMENT = '@environment'

/** The environment's name, in the usual pattern and in `pattern`. None for a run that names no environment. */
export function nameSupplies(environment: string, pattern: TokenPattern): Supply[] {
  const variables = new Map([[ENVIRONMENT, {value: environment, isOptional: false, isPublic: true}]])
  return environment === '' ? [] : [...new Set([USUAL_TOKENS, pattern])].map(one => ({pattern: one, variables}))
}

/** `files` are all that the settings were made of. Few have the token, and the others are not searched. */
export function fillName(editor: Editor, supplies: readonly Supply[], files: readonly ParsedContainer[]): void {
  if (!files.some(({source: {text}}) => text.includes(ENVIRONMENT) || text.includes('\\u'))) return
  for (const supply of supplies) {
    forEachString(editor.root, supply.pattern, (target, span) =>
      fillIn(editor, target, {input: ENVIRONMENT, span}, supply)
    )
  }
}

/** Fills every token in the string values. One that names no listed variable is an error. */
export function fillVariables(editor: Editor, supply: Supply): void {
  forEachString(editor.root, supply.pattern, (target, string) => {
    const cause = {input: 'variables', span: string}
    const names = new Set(supply.pattern.findIn(stringOf(string)).map(({name}) => name))
    for (const name of [...names].filter(one => !supply.variables.has(one))) {
      const fault =
        name === ENVIRONMENT
          ? "needs the environment's name, but the run has none. Name it in environments."
          : `needs the variable ${quote(name)}, which is not listed. Add it to variables.`
      editor.complain('missing-variable', target, cause, fault)
    }
    fillIn(editor, target, cause, supply)
    if ([...names].some(name => isSecretVariable(supply.variables.get(name)))) editor.secrets.add(target, 'token')
  })
}

function fillIn(editor: Editor, target: Found, cause: InputCause & {span: Scalar}, supply: Supply): void {
  const filled = fillValue(cause.span, supply, {editor, target, cause})
  if (filled !== cause.span) editor.overwrite(target, filled, cause)
}

/** Opens only the parts that may hold a token. */
function forEachString(section: Section, pattern: TokenPattern, visit: (target: Found, string: Scalar) => void): void {
  section.value.entries.forEach((entry, index) => {
    if (!pattern.mayBeInValue(entry.value)) return
    const target = found(section, entry, stepTo(section.value, entry, index))
    const inner = enter(target)
    if (inner) forEachString(inner, pattern, visit)
    else if (entry.value.kind === 'string') visit(target, entry.value)
  })
}
