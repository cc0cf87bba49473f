import {ProblemLog} from '../../src/diagnostics/problem-log.js'
import {parseDocument} from '../../src/json/reading/parse.js'
import {printPreserved} from '../../src/json/printing/preserve/print.js'
import {Source} from '../../src/json/tree/source.js'
import {readOptions} from '../../src/options/read-options.js'
import {compile} from '../../src/transform/language/compile.js'
import {findHeader} from '../../src/transform/language/header.js'
import {editOne} from '../../src/transform/environment.js'

/** Text stays as it is; anything else becomes one line of JSON. */
export const toText = value => (typeof value === 'string' ? value : JSON.stringify(value))

export const parse = (text, name = 'base.json') => parseDocument(new Source(name, toText(text)))

/** Runs the engine alone. `inputs` are written as for the action; `variables` maps names to values. */
export function apply(base, transform, {environment, variables, layers = [transform], ...inputs} = {}) {
  const {options, problems} = readOptions(name => inputs[name] ?? '')
  if (problems.length > 0) throw new Error(problems[0].message)
  const log = new ProblemLog(options)
  const editOptions = {
    keyCase: options['key-case'],
    plainKeys: options['plain-keys'],
    set: options.set,
    remove: options.remove,
    tokenValues: {
      pattern: options['token-pattern'],
      variables: new Map(Object.entries(variables ?? {}).map(([name, value]) => [name, {value}]))
    }
  }
  const root = parse(base)
  const compileLayer = layer =>
    compile(
      layer,
      editOptions.keyCase,
      log.report,
      findHeader(layer, () => root)
    )
  const input = {base: root, layers: layers.map(layer => compileLayer(parse(layer, 'transform.json')))}
  const editor = editOne(environment, input, editOptions, log.report)
  const {diagnostics, notices} = log.findings()
  return {
    editor,
    text: printPreserved(editor.base, editor.document.entry),
    diagnostics,
    notices,
    noticeCodes: notices.map(({code}) => code),
    codes: diagnostics.map(({code}) => code),
    changes: editor.changes().map(({kind, path}) => `${kind} ${path.join(':')}`)
  }
}

/** The problem that `work` throws. */
export function problemFrom(work) {
  try {
    work()
  } catch (error) {
    if (error.problem) return error.problem
    throw error
  }
  throw new Error('No problem was thrown.')
}
