import {quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import {enter, found, type Found, type Scope} from '../../json/tree/locate.js'
import {isContainer, stringOf, textOf, type Node, type Scalar} from '../../json/tree/node.js'
import {quotePath, stepTo} from '../../json/tree/path.js'
import type {Editor} from '../editing/editor.js'

/** The listed environment variables. One that is unset is empty. */
export type Variables = ReadonlyMap<string, string>

const TOKEN = /#\{([^{}]+)\}#/g

/** Fills the `#{NAME}#` tokens in string values. What is filled in is never scanned again. */
export function fillVariables(editor: Editor, variables: Variables, scope: Scope = editor.root): void {
  scope.draft.entries.forEach((slot, index) => {
    if (!holdsToken(slot.value)) return
    const target = found(scope, slot, stepTo(scope.draft, slot, index))
    if (slot.value.kind === 'string') fillString(editor, variables, target, slot.value)
    else fillVariables(editor, variables, enter(target))
  })
}

function holdsToken(node: Node): boolean {
  if (isContainer(node)) return node.entries.some(entry => holdsToken(entry.value))
  return node.kind === 'string' && stringOf(node).search(TOKEN) >= 0
}

function fillString(editor: Editor, variables: Variables, target: Found, string: Scalar): void {
  const cause = {input: 'variables', place: string}
  const names = namesIn(stringOf(string))
  const missing = new Set(names.filter(name => !variables.get(name)))
  for (const name of missing) {
    const problem = variables.has(name)
      ? 'is empty or not set. Pass it with env; GitHub passes a secret that does not exist as empty'
      : 'is not listed in variables. List it there, or correct the token'
    editor.report(
      'missing-variable',
      cause,
      `${quotePath(target.path)} needs the variable ${quote(name)}, which ${problem}.`
    )
  }
  if (missing.size > 0) return

  // The text around the tokens keeps its escapes, unless a token is itself written with some.
  const written = textOf(string)
  const template = namesIn(written).join('}') === names.join('}') ? written : JSON.stringify(stringOf(string))
  const filled = template.replace(TOKEN, (_, name: string) =>
    JSON.stringify(variables.get(name.trim()) ?? '').slice(1, -1)
  )
  editor.replace(target, parseValue(filled), cause)
  editor.secrets.add(target.path)
}

function namesIn(text: string): string[] {
  return Array.from(text.matchAll(TOKEN), ([, name = '']) => name.trim())
}
