import type {Problem, Report} from '../diagnostics/problem.js'
import type {KeyCase} from '../json/tree/locate.js'
import type {Node, ParsedContainer} from '../json/tree/node.js'
import type {Cause} from './editing/change.js'
import {findClashes} from './editing/clashes.js'
import {Editor} from './editing/editor.js'
import type {Assignment, PathLine} from './injection/assignment.js'
import type {Supply} from './injection/filling.js'
import {applyRemove} from './injection/remove.js'
import {applySet} from './injection/set.js'
import {USUAL_TOKENS} from './injection/token-pattern.js'
import {fillName, fillVariables, nameSupplies} from './injection/tokens.js'
import type {Transform} from './language/compile.js'
import {Interpreter} from './language/interpreter.js'
import {overlayPlainKeys} from './language/overlay.js'
import {followPlainKeys} from './language/plain-keys.js'

/** The values of the `plain-keys` option. */
export const PLAIN_KEYS = {ignore: followPlainKeys, overlay: overlayPlainKeys}

export interface Recipe {
  readonly keyCase: KeyCase
  readonly plainKeys: keyof typeof PLAIN_KEYS
  /** With no variables in it, tokens are plain text. */
  readonly supply: Supply
  readonly set: readonly Assignment[]
  readonly remove: readonly PathLine[]
  readonly isDryRun?: boolean
}

/** A base, and the transforms that one environment applies to it in order. */
export interface Stack {
  readonly base: ParsedContainer
  readonly layers: readonly Transform[]
}

export const EMPTY_BASE: Problem = {
  code: 'syntax',
  line: 1,
  column: 1,
  message: 'The file is empty, but a base must hold settings. Write {} at least.'
}
export const EMPTY_TRANSFORM: Problem = {
  code: 'no-effect',
  line: 1,
  column: 1,
  message: 'The transform is empty, so it changes nothing. Add directives, or write {} if that is meant.'
}

/** Edits one base, with no values from the pipeline. */
export function editOne(
  environment: string,
  stack: Stack,
  manner: Pick<Recipe, 'keyCase' | 'plainKeys'>,
  report: Report
): Editor {
  const recipe = {...manner, supply: {pattern: USUAL_TOKENS, variables: new Map()}, set: [], remove: []}
  const [output] = buildEnvironment(environment, [stack], recipe, report)
  if (!output) throw new Error('A base has no output.')
  return output.editor
}

/**
 * Edits all bases of one environment, together because `set` looks for its key in each of them.
 * Whether an edit makes a setting stand twice shows only at the end; the work is then done again without that edit.
 */
export function buildEnvironment<T extends Stack>(
  environment: string,
  stacks: readonly T[],
  recipe: Recipe,
  report: Report
): {stack: T; editor: Editor}[] {
  const refused = new Set<Cause>()
  for (;;) {
    const problems: Problem[] = []
    const outputs = edit(environment, stacks, recipe, refused, problem => problems.push(problem))
    const clashes = outputs.flatMap(({editor}) => findClashes(editor))
    const refusedBefore = refused.size
    for (const {culprit, problem} of clashes) {
      if (!culprit) continue
      refused.add(culprit)
      report(problem)
    }
    if (refused.size > refusedBefore) continue

    problems.forEach(report)
    for (const {culprit, problem} of clashes) if (!culprit) report(problem)
    return outputs
  }
}

function edit<T extends Stack>(
  environment: string,
  stacks: readonly T[],
  {keyCase, plainKeys, supply, set, remove, isDryRun = false}: Recipe,
  refused: ReadonlySet<Cause>,
  report: Report
): {stack: T; editor: Editor}[] {
  const hasOpenType = (value: Node): boolean => supply.pattern.typedTokenOf(value) !== undefined
  const names = nameSupplies(environment, supply.pattern)
  const outputs = stacks.map(stack => {
    const editor = new Editor(stack.base, {keyCase, report, refused, hasOpenType})
    for (const layer of stack.layers) {
      PLAIN_KEYS[plainKeys](new Interpreter(editor, layer, report, isDryRun && layer.directives.size === 0), layer)
    }
    fillName(editor, names, [stack.base, ...stack.layers.map(({root}) => root)])
    if (supply.variables.size > 0) fillVariables(editor, supply)
    return {stack, editor}
  })
  const editors = outputs.map(output => output.editor)
  const reportHere: Report = problem => report({...problem, environment})
  for (const assignment of set) applySet(editors, assignment, [...names, supply], reportHere)
  for (const line of remove) applyRemove(editors, line, reportHere)
  return outputs
}
