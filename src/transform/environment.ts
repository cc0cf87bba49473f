import type {Problem, Report} from '../diagnostics/problem.js'
import type {KeyCase} from '../json/tree/locate.js'
import type {ParsedContainer} from '../json/tree/node.js'
import {findDuplicateKeys} from './editing/duplicate-keys.js'
import type {Cause} from './editing/edit.js'
import {Editor} from './editing/editor.js'
import {USUAL_TOKENS} from './editing/token-pattern.js'
import type {Assignment, PathLine} from './injection/assignment.js'
import {FileVariables} from './injection/file-variables.js'
import type {PipelineValues, TokenValues} from './injection/filling.js'
import type {NamedVariables} from './injection/named-variables.js'
import {applyRemove, applySet} from './injection/set-and-remove.js'
import {environmentNameTokens, fillEnvironmentName, fillVariables} from './injection/tokens.js'
import {isPlain, type Transform} from './language/compile.js'
import {Interpreter} from './language/interpreter.js'
import {overlayPlainKeys} from './language/overlay.js'
import {followPlainKeys, type PlainFileAdvice} from './language/plain-keys.js'

export const PLAIN_KEYS = ['ignore', 'overlay'] as const

/** How to edit each base. Without values from a pipeline, only `keyCase` and `plainKeys` are needed. */
export interface EditOptions {
  readonly keyCase: KeyCase
  readonly plainKeys: (typeof PLAIN_KEYS)[number]
  /** With no variables in it, tokens are plain text. */
  readonly tokenValues?: PipelineValues
  /** The names that `variables` lists, even if `tokenValues` does not have their values. */
  readonly listedVariables?: ReadonlySet<string>
  readonly namedVariables?: NamedVariables
  readonly set?: readonly Assignment[]
  readonly remove?: readonly PathLine[]
  /** Whether the app may load a file without directives itself, so that advice to write one there would not work. */
  readonly appMayLoadPlainFiles?: boolean
}

/** A base, and the transforms that one environment applies to it in order. */
export interface BaseWithLayers {
  readonly base: ParsedContainer
  /** Whether `base` is a plain file that .NET loads on top of a base. A new key goes to that base. */
  readonly isOverlay?: boolean
  readonly layers: readonly Transform[]
  /** The names of the layers that `$extends` has brought. Other bases may have them too. */
  readonly sharedFiles?: ReadonlySet<string>
  readonly adviseOnPlainFile?: PlainFileAdvice
}

export function emptyBase(file: string): Problem {
  return {code: 'syntax', file, line: 1, column: 1, message: 'The base file is empty. Write {} at least.'}
}

export function emptyTransform(file: string): Problem {
  return {code: 'no-effect', file, line: 1, column: 1, message: 'The transform is empty. Write {} if that is intended.'}
}

export function editOne(
  environment: string | undefined,
  input: BaseWithLayers,
  editOptions: EditOptions,
  report: Report
): Editor {
  const [editor] = editEnvironment(environment, [input], editOptions, report)
  if (!editor) throw new Error('A base has no output.')
  return editor
}

/**
 * Edits several bases of one environment, together because `set` looks for its key in each of them.
 * Whether an edit makes a duplicate key shows only at the end; the work is then done again without that edit.
 */
export function editEnvironment(
  environment: string | undefined,
  inputs: readonly BaseWithLayers[],
  editOptions: EditOptions,
  report: Report
): Editor[] {
  const refused = new Set<Cause>()
  for (;;) {
    const problems: Problem[] = []
    const editors = edit(environment, inputs, editOptions, refused, problem => problems.push(problem))
    const refusedBefore = refused.size
    for (const {culprit, problem} of editors.flatMap(findDuplicateKeys)) {
      if (culprit) {
        refused.add(culprit)
        report(problem)
      } else {
        problems.push(problem)
      }
    }
    if (refused.size > refusedBefore) continue
    problems.forEach(report)
    return editors
  }
}

function edit(
  environment: string | undefined,
  inputs: readonly BaseWithLayers[],
  editOptions: EditOptions,
  refused: Set<Cause>,
  report: Report
): Editor[] {
  const {
    keyCase,
    tokenValues = {pattern: USUAL_TOKENS, variables: new Map()},
    appMayLoadPlainFiles = false
  } = editOptions
  const names = environmentNameTokens(environment, tokenValues.pattern)
  const pipeline = {values: tokenValues, listed: editOptions.listedVariables ?? new Set<string>()}
  const tokenSources = new Map<Editor, TokenValues[]>()
  const editors = inputs.map(({base, layers, sharedFiles, adviseOnPlainFile}) => {
    const reportInOutput: Report = problem => {
      const isInSharedFile = sharedFiles?.has(problem.file ?? '') ?? false
      report({...problem, output: {base: base.source.name, environment, isInSharedFile}})
    }
    const editor = new Editor(base, {keyCase, report: reportInOutput, refused, pattern: tokenValues.pattern})
    const variables = new FileVariables(editor, layers, pipeline, names, one => reportInOutput({...one, environment}))
    for (const layer of layers) {
      const interpreter = new Interpreter(editor, layer, reportInOutput, appMayLoadPlainFiles && isPlain(layer))
      if (editOptions.plainKeys === 'overlay') overlayPlainKeys(interpreter, layer)
      else followPlainKeys(interpreter, layer, adviseOnPlainFile)
    }
    variables.fill()
    fillEnvironmentName(editor, names, [base, ...layers.map(({root}) => root)])
    if (tokenValues.variables.size > 0) fillVariables(editor, tokenValues)
    tokenSources.set(editor, [...variables.tokenSources, ...names, tokenValues])
    return editor
  })
  const reportHere: Report = problem => report({...problem, environment})
  const bases = editors.filter((_, index) => !inputs[index]?.isOverlay)
  editOptions.namedVariables?.apply({editors, bases}, reportHere)
  for (const assignment of editOptions.set ?? []) {
    applySet({editors, bases}, assignment, reportHere, tokenSources)
  }
  for (const line of editOptions.remove ?? []) applyRemove(editors, line, reportHere)
  return editors
}
