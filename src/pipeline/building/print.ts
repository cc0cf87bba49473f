import {attempt, type Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {inside, parentFolder} from '../../files/disk-path.js'
import {checkRemovals, exportVariables, isReadableAs} from '../../hosts/dotnet.js'
import type {ReportSetting} from '../../hosts/host.js'
import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {checkKeyVaultReferences} from '../../hosts/key-vault.js'
import {printPreserved} from '../../json/printing/preserve/print.js'
import {sortArrays, type SortRule} from '../../json/printing/sort-arrays.js'
import {printStrict} from '../../json/printing/strict.js'
import {checkSyntax} from '../../json/reading/parse.js'
import {isSecret} from '../../json/tree/draft.js'
import {settingAt} from '../../json/tree/locate.js'
import {describeType} from '../../json/tree/node.js'
import {Source} from '../../json/tree/source.js'
import {isFlat} from '../../options/run-kind.js'
import type {Editor} from '../../transform/editing/editor.js'
import {History} from '../../transform/editing/history.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import type {Context} from '../context.js'
import type {BuiltOutput} from './output.js'

/** The bytes of each output, in the format that was asked for. */
export function printOutputs(outputs: readonly BuiltOutput[], context: Context): Map<BuiltOutput, Buffer> {
  const unusedRules = new Set(context.options['sort-arrays'])
  const printed = new Map(outputs.map(output => [output, Buffer.from(printOutput(output, unusedRules, context))]))
  for (const {path, fields} of unusedRules) {
    const wanted = fields.length > 0 ? `with the fields ${quote(fields.join())}` : 'of simple values'
    const message = `sort-arrays finds no array ${wanted} at ${quote(path)}. Correct the line.`
    context.report({code: 'no-effect', message})
  }
  return printed
}

/** Each rule that sorts something is taken out of `unusedRules`. */
function printOutput(output: BuiltOutput, unusedRules: Set<SortRule>, context: Context): string {
  const {editor, environment, target} = output
  const {options, workspace} = context
  const {format, indent, 'sort-keys': sortKeys} = options
  const {base, root, document, secrets} = editor
  const report: Report = problem => context.report({...problem, environment})
  let history: History | undefined
  const reportSetting: ReportSetting = (code, path, text) => {
    const {location} = (history ??= new History(editor)).blame(path)
    report({code, path, message: `${secrets.subject(path)} ${text}`, ...location})
  }
  checkTypedVariables(editor, options['token-pattern'], reportSetting)
  const host = VARIABLE_HOSTS.get(format)
  if (host) {
    const variables = exportVariables(root.value, base, reportSetting)
    for (const variable of variables) host.check(variable, reportSetting)
    return host.print(variables, indent)
  }

  const sorted = sortArrays(root.value, options['sort-arrays'], options['key-case'], rule => unusedRules.delete(rule))
  const text =
    format === 'preserve'
      ? printPreserved(base, document.entry)
      : printStrict(sorted, {indent: format === 'pretty' ? indent : '', sortKeys}) + '\n'
  const file = base.source.name
  const reportUnreadable: Report = ({code, message}) =>
    report({code, file, message: `The result cannot be read. ${message}`})
  attempt(reportUnreadable, () => checkSyntax(new Source(file, text)))
  checkKeyVaultReferences(text, root.value, base, reportSetting)
  if (isFlat(options.kind) && workspace.exists(inside(parentFolder(target), output.base.fileName))) {
    checkRemovals(root.value, base, 'flat', reportSetting)
  }
  return text
}

/** A typed token may become any JSON, and so gets no `type-change`. */
function checkTypedVariables({edits, base, root}: Editor, pattern: TokenPattern, reportSetting: ReportSetting): void {
  for (const {path, cause, before, after} of edits) {
    if (!after || !isSecret(after)) continue
    // The token is in the line of `set` if there is one, and otherwise in the value that was filled.
    const typed = ('input' in cause ? cause.value : undefined) ?? before
    if (!typed || !pattern.asToken(typed)?.isTyped) continue
    const original = settingAt(base, path)?.value
    const final = settingAt(root.value, path)?.value
    if (!original || !final || isReadableAs(final, original)) continue
    const problem = `gets a variable that .NET cannot read as ${describeType(original)}, as the base has it.`
    reportSetting(
      'wrong-for-host',
      path,
      `${problem} Set the variable to ${original.kind === 'number' ? 'a number' : 'true or false'}.`
    )
  }
}
