import {attempt, type Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {FORMATS} from '../../json/printing/formats.js'
import {sortArrays, type SortRule} from '../../json/printing/sort-arrays.js'
import type {Refuse} from '../../json/printing/variables.js'
import {checkSyntax} from '../../json/reading/parse.js'
import {Source} from '../../json/tree/source.js'
import {Blame} from '../../transform/editing/blame.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {Context} from '../context.js'
import type {BuiltOutput} from './build.js'
import {mapOutputs, type Environment} from './plan.js'

export interface PrintedOutput extends BuiltOutput {
  readonly bytes: Buffer
}

/** Gives each output its bytes, in the format that was asked for. */
export function print(
  environments: readonly Environment<BuiltOutput>[],
  {options, report}: Context
): Environment<PrintedOutput>[] {
  const {format, indent, 'sort-keys': sortKeys, 'sort-arrays': sortRules, 'key-case': keyCase} = options
  const unused = new Set(sortRules)
  const printed = mapOutputs(environments, (output, environment) => {
    const {base, root, document} = output.editor
    const sorted = sortArrays(root.draft, sortRules, keyCase, rule => unused.delete(rule))
    const refuse = refuser(output.editor, environment, report)
    const text = FORMATS[format].print({base, document: document.slot, sorted, indent, sortKeys, refuse})
    if (!FORMATS[format].variables) readBack(new Source(output.base.name, text), environment, report)
    return {...output, bytes: Buffer.from(text)}
  })
  for (const rule of unused) reportUnused(rule, report)
  return printed
}

function refuser(editor: Editor, environment: string, report: Report): Refuse {
  let blame: Blame | undefined
  return ({path}, fault) => {
    const {location} = (blame ??= new Blame(editor)).trace(path)
    report({code: 'cannot-export', message: `${editor.secrets.subject(path)} ${fault}`, environment, ...location})
  }
}

function readBack(result: Source, environment: string, report: Report): void {
  attempt(
    ({code, message}) =>
      report({code, message: `The result could not be read back. ${message}`, file: result.name, environment}),
    () => checkSyntax(result)
  )
}

function reportUnused({path, fields}: SortRule, report: Report): void {
  const wanted = fields.length > 0 ? `with the fields ${quote(fields.join())}` : 'of scalars'
  report({
    code: 'no-effect',
    message: `sort-arrays finds no array ${wanted} at ${quote(path)}. Correct the line, or delete it.`
  })
}
