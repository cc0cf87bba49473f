import {attempt, type Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {exportVariables} from '../../hosts/dotnet.js'
import type {Complain} from '../../hosts/host.js'
import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {checkKeyVaultReferences} from '../../hosts/key-vault.js'
import {printPreserved} from '../../json/printing/preserve/print.js'
import {sortArrays, type SortRule} from '../../json/printing/sort-arrays.js'
import {printStrict} from '../../json/printing/strict.js'
import {checkSyntax} from '../../json/reading/parse.js'
import {Source} from '../../json/tree/source.js'
import {Blame} from '../../transform/editing/blame.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {Context} from '../context.js'
import type {Options} from '../options/table.js'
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
  const unused = new Set(options['sort-arrays'])
  const printed = mapOutputs(environments, (output, environment) => {
    const text = printText(
      output.editor,
      options,
      rule => unused.delete(rule),
      problem => report({...problem, environment})
    )
    return {...output, bytes: Buffer.from(text)}
  })
  for (const rule of unused) reportUnused(rule, report)
  return printed
}

function printText(editor: Editor, options: Options, onSort: (rule: SortRule) => void, report: Report): string {
  const {base, root, document, secrets} = editor
  const {format, indent, 'sort-keys': sortKeys} = options
  let blame: Blame | undefined
  const complain: Complain = (code, path, text) => {
    const {location} = (blame ??= new Blame(editor)).trace(path)
    report({code, path, message: `${secrets.subject(path)} ${text}`, ...location})
  }
  const host = VARIABLE_HOSTS.get(format)
  if (host) return host.print(exportVariables(root.draft, base, host, complain), indent)

  const sorted = sortArrays(root.draft, options['sort-arrays'], options['key-case'], onSort)
  const text =
    format === 'preserve'
      ? printPreserved(base, document.slot)
      : printStrict(sorted, {indent: format === 'pretty' ? indent : '', sortKeys}) + '\n'
  readBack(new Source(base.source.name, text), report)
  checkKeyVaultReferences(text, root.draft, base, complain)
  return text
}

function readBack(result: Source, report: Report): void {
  attempt(
    ({code, message}) => report({code, message: `The result could not be read back. ${message}`, file: result.name}),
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
