import {quote} from '../../diagnostics/wording.js'
import {enter, found, type Found, type Scope, type Target} from '../../json/tree/locate.js'
import {stringOf, type ParsedContainer, type Scalar} from '../../json/tree/node.js'
import {stepTo} from '../../json/tree/path.js'
import type {Cause, InputCause} from '../editing/change.js'
import type {Editor} from '../editing/editor.js'
import {fillValue, type Listener, type Supply} from './filling.js'
import {USUAL_TOKENS, type TokenPattern} from './token-pattern.js'

export const ENVIRONMENT = '@environment'

/** The environment's name, in the usual pattern and in `pattern`. None for a run that names no environment. */
export function nameSupplies(environment: string, pattern: TokenPattern): Supply[] {
  const variables = new Map([[ENVIRONMENT, {value: environment, isOptional: false}]])
  return environment === '' ? [] : [...new Set([USUAL_TOKENS, pattern])].map(one => ({pattern: one, variables}))
}

/** `files` are all that the settings were made of. Few have the token, and the others are not searched. */
export function fillName(editor: Editor, supplies: readonly Supply[], files: readonly ParsedContainer[]): void {
  if (!files.some(({source: {text}}) => text.includes(ENVIRONMENT) || text.includes('\\u'))) return
  for (const supply of supplies) {
    forEachString(editor.root, supply.pattern, (target, place) =>
      fillIn(editor, target, {input: ENVIRONMENT, place}, supply)
    )
  }
}

/** Fills every token in the string values. One that names no listed variable is an error. */
export function fillVariables(editor: Editor, supply: Supply): void {
  forEachString(editor.root, supply.pattern, (target, string) => {
    const cause = {input: 'variables', place: string}
    const tokens = supply.pattern.findIn(stringOf(string))
    for (const {name} of tokens.filter(token => !supply.variables.has(token.name))) {
      const fault =
        name === ENVIRONMENT
          ? "needs the environment's name, but the run has none. Name it in environments."
          : `needs the variable ${quote(name)}, which is not listed in variables. List it there, or correct the token.`
      editor.report('missing-variable', target, cause, `${editor.secrets.subject(target.path)} ${fault}`)
    }
    fillIn(editor, target, cause, supply)
    if (tokens.some(({name}) => supply.variables.get(name)?.value)) editor.secrets.add(target)
  })
}

function fillIn(editor: Editor, target: Found, cause: InputCause & {place: Scalar}, supply: Supply): void {
  const filled = fillValue(cause.place, supply, listenerFor(editor, target, cause))
  if (filled !== cause.place) editor.overwrite(target, filled, cause)
}

export function listenerFor(editor: Editor, target: Target, cause: Cause): Listener {
  return {
    onUse: name => editor.filled.add(name),
    onFault: (code, fault) => editor.report(code, target, cause, `${editor.secrets.subject(target.path)} ${fault}`)
  }
}

/** Opens only the parts that may hold a token. */
function forEachString(scope: Scope, pattern: TokenPattern, visit: (target: Found, string: Scalar) => void): void {
  scope.draft.entries.forEach((slot, index) => {
    if (!pattern.mayBeInValue(slot.value)) return
    const target = found(scope, slot, stepTo(scope.draft, slot, index))
    const inner = enter(target)
    if (inner) forEachString(inner, pattern, visit)
    else if (slot.value.kind === 'string') visit(target, slot.value)
  })
}
