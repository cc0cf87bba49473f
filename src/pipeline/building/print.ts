import {attempt, type Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {inside, parentFolder} from '../../files/disk-path.js'
import {checkRemovals, exportVariables, isReadableAs} from '../../hosts/dotnet.js'
import type {ReportSetting, VariableHost} from '../../hosts/host.js'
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
import {hasPipelineEdits, isFlat, type Options} from '../../options/run-kind.js'
import type {Editor} from '../../transform/editing/editor.js'
import {History} from '../../transform/editing/history.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import type {Context} from '../context.js'
import type {BuiltOutput, PrintedOutput} from './output.js'

export function printOutputs(outputs: readonly BuiltOutput[], context: Context): PrintedOutput[] {
  const unusedRules = new Set(context.options['sort-arrays'])
  const printed = outputs.map(output => ({...output, bytes: Buffer.from(printOutput(output, unusedRules, context))}))
  for (const {path, fields} of unusedRules) {
    const wanted = fields.length > 0 ? `with the fields ${quote(fields.join())}` : 'of simple values'
    const message = `sort-arrays finds no array ${wanted} at ${quote(path)}. Correct the line.`
    context.report({code: 'no-effect', message})
  }
  return printed
}

/** Each rule that sorts something is taken out of `unusedRules`. */
function printOutput(output: BuiltOutput, unusedRules: Set<SortRule>, context: Context): string {
  const {editor} = output
  const {options} = context
  const reportSetting = createSettingReporter(output, context)
  if (hasPipelineEdits(options)) checkTypedVariables(editor, options['token-pattern'], reportSetting)
  const host = VARIABLE_HOSTS.get(options.format)
  if (host) return printVariables(editor, host, options, reportSetting)

  const text =
    options.format === 'preserve'
      ? printPreserved(editor.base, editor.document.entry)
      : reformat(editor, unusedRules, options)
  checkJson(text, output, reportSetting, context)
  return text
}

/** Reports a problem at the line that has last written its setting. */
function createSettingReporter({editor, environment}: BuiltOutput, {report}: Context): ReportSetting {
  let history: History | undefined
  return (code, path, text) => {
    const {location} = (history ??= new History(editor)).blame(path)
    report({code, path, message: `${editor.secrets.subject(path)} ${text}`, environment, ...location})
  }
}

function printVariables(
  {root, base}: Editor,
  host: VariableHost,
  {indent}: Options,
  reportSetting: ReportSetting
): string {
  const variables = exportVariables(root.value, base, reportSetting)
  for (const variable of variables) host.check(variable, reportSetting)
  return host.print(variables, indent)
}

function reformat({root}: Editor, unusedRules: Set<SortRule>, options: Options): string {
  const sorted = sortArrays(root.value, options['sort-arrays'], options['key-case'], rule => unusedRules.delete(rule))
  const indent = options.format === 'pretty' ? options.indent : ''
  return printStrict(sorted, {indent, sortKeys: options['sort-keys']}) + '\n'
}

/** Whether the text can be read again, and gives the app what it says. */
function checkJson(text: string, output: BuiltOutput, reportSetting: ReportSetting, context: Context): void {
  const {editor, environment, target} = output
  const {base, root} = editor
  const file = base.source.name
  const reportUnreadable: Report = ({code, message}) =>
    context.report({code, file, environment, message: `The result cannot be read. ${message}`})
  attempt(reportUnreadable, () => checkSyntax(new Source(file, text)))
  checkKeyVaultReferences(text, root.value, base, reportSetting)
  if (isFlat(context.options.kind) && context.workspace.exists(inside(parentFolder(target), output.base.fileName))) {
    checkRemovals(root.value, base, 'flat', reportSetting)
  }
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
