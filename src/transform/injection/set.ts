import type {Report} from '../../diagnostics/problem.js'
import {count, quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import type {Draft} from '../../json/tree/draft.js'
import {enter, vacancy, type Found, type Scope, type Vacant} from '../../json/tree/locate.js'
import {isContainer, stringOf, type Node, type ParsedNode} from '../../json/tree/node.js'
import {isAtWildcard} from '../../json/tree/wildcards.js'
import {isJsonNumber} from '../../json/values/decimal.js'
import type {Cause} from '../editing/change.js'
import type {Editor} from '../editing/editor.js'
import type {Assignment} from './assignment.js'
import {fillValue, type Listener, type Supply} from './filling.js'
import {bestHint, lookUp} from './lookup.js'
import {listenerFor} from './tokens.js'

/** Writes the value in each of an environment's bases that has the key, or adds it if there is only one base. */
export function applySet(
  editors: readonly Editor[],
  assignment: Assignment,
  supplies: readonly Supply[],
  report: Report
): void {
  const lookup = lookUp(editors, assignment)
  for (const {editor, target} of lookup.hits) replace(editor, target, assignment, supplies)
  const [only] = lookup.misses
  if (!only) return
  const {input, path} = assignment
  if (/:(\s|\/\/)/.test(path)) {
    // All before the first "=" was taken for the path, so a part of the value is in it.
    report({code: 'input', message: `${input} is written like YAML. Write Path=value, with "=" right after the path.`})
  } else if (lookup.misses.some(({target}) => isAtWildcard(target, false))) {
    const message = `${quote(path)}, from ${input}, does not exist, whatever "*" stands for. Correct the path.`
    report({code: 'missing-target', path: [path], message})
  } else if (editors.length > 1) {
    const problem = `${quote(path)}, from ${input}, is in none of the ${count(editors.length, 'base')}.`
    const cure =
      'Put the key in the base that should hold it, or build one base with source-directory and base-file-name.'
    report({code: 'ambiguous', message: `${problem} ${bestHint(lookup)}${cure}`})
  } else {
    add(only.editor, only.target, assignment, supplies)
  }
}

function replace(editor: Editor, target: Found, assignment: Assignment, supplies: readonly Supply[]): void {
  const {isText, value} = assignment
  const current = target.slot.value
  const filled = valueOf(assignment, supplies, listenerFor(editor, target, assignment))
  const cure = isText && isContainer(current) ? 'To write JSON, put := after the path in place of =.' : undefined
  if (supplies.some(({pattern}) => pattern.typedTokenOf(value))) editor.overwrite(target, filled, assignment)
  else editor.replace(target, isText ? inTypeOf(current, filled) : filled, assignment, cure)
  editor.secrets.add(target)
}

function valueOf({value}: Assignment, supplies: readonly Supply[], listener: Listener): ParsedNode {
  return supplies.reduce((filled, supply) => fillValue(filled, supply, listener), value)
}

/** Text stays a string, unless it spells another value of the type that is there. */
function inTypeOf(current: Node, value: ParsedNode): ParsedNode {
  const text = value.kind === 'string' ? stringOf(value) : ''
  if (current.kind === 'number' && isJsonNumber(text)) return parseValue(text)
  if (current.kind === 'boolean' && /^(true|false)$/i.test(text)) return parseValue(text.toLowerCase())
  return value
}

function add(editor: Editor, target: Vacant, assignment: Assignment, supplies: readonly Supply[]): void {
  const isTypo = editor.warnOfNearMiss(target, assignment)
  const hint = editor.advisor.hint(target)
  const value = valueOf(assignment, supplies, listenerFor(editor, target, assignment))
  const place = makeParents(editor, target, assignment)
  const added = place && editor.add(place, value, assignment)
  if (!added) return
  editor.secrets.add(added)
  if (isTypo) return
  const problem = `${editor.secrets.subject(target.path)} does not exist, so it is added.`
  editor.report('new-key', target, assignment, `${problem} ${hint}If that is meant, put the key in the base.`)
}

/** Where the value goes once its parents are there. */
function makeParents(editor: Editor, target: Vacant, cause: Cause): Vacant | undefined {
  const parents = target.key.split(':')
  const key = parents.pop() ?? ''
  if (parents[0] === undefined || takesFlatKey(target.parent.draft, parents[0])) return target
  let scope: Scope | undefined = target.parent
  for (const name of parents) {
    const parent: Found | undefined = scope && editor.addParent(vacancy(scope, name), parseValue('{}'), cause)
    scope = parent && enter(parent)
  }
  return scope && vacancy(scope, key)
}

/** .NET reads a flat key the same. It is used beside a scalar that is in the way, and where all keys are flat. */
function takesFlatKey(draft: Draft, firstParent: string): boolean {
  if (draft.kind === 'array') return false
  const isFlat =
    draft.entries.every(({value}) => !isContainer(value)) && draft.entries.some(({key}) => key.includes(':'))
  return isFlat || draft.named(firstParent, 1).length > 0
}
