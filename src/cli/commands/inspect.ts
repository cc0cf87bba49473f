import {groupBy} from '../../collections/maps.js'
import {explainSetting} from '../../commands/explain.js'
import {inspect} from '../../commands/inspect.js'
import {compareOutputs} from '../../compare/setting-changes.js'
import type {Findings} from '../../diagnostics/problem-log.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import type {BuiltOutput} from '../../pipeline/building/output.js'
import type {Context} from '../../pipeline/context.js'
import {nameKey} from '../../pipeline/sources/names.js'
import {Redactor} from '../../redaction/redactor.js'
import {renderDifferences} from '../../report/terminal/comparison.js'
import {renderExplanations} from '../../report/terminal/explanation.js'
import {renderProblems} from '../../report/terminal/run.js'
import type {Edit} from '../../transform/editing/edit.js'
import {SecretPaths} from '../../transform/secrets/secret-paths.js'
import {printErr, printFile, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

export function show(invocation: Invocation): Promise<Findings> {
  return look(invocation, invocation.operands, (printed, {report}) => {
    const [bytes, second] = printed.values()
    const bases = listOf([...new Set(Array.from(printed.keys(), ({base}) => quote(base.name)))])
    const problem = `show prints one file, but there are ${printed.size}, from ${bases}.`
    if (bytes && !second) printFile(bytes)
    else report({code: 'input', message: `${problem} Name one source folder, and one base with --base-file-name.`})
  })
}

export function explain(invocation: Invocation): Promise<Findings> {
  return look(invocation, [], (printed, {options, report}) => {
    const outputs = [...printed.keys()]
    const explanations = explainSetting(invocation.operands[0] ?? '', outputs, report)
    const redactor = new Redactor(options['show-values'], editsIn(outputs))
    printOut(paint => renderExplanations(explanations, redactor, paint))
  })
}

export function diff(invocation: Invocation): Promise<Findings> {
  const {operands} = invocation
  return look(invocation, operands, (printed, {options, report}) => {
    const outputs = [...printed.keys()]
    const byEnvironment = groupBy(outputs, ({environment}) => nameKey(environment))
    const [left, right] = operands.map(name => byEnvironment.get(nameKey(name)))
    if (!left || !right) return report({code: 'input', message: 'diff takes two environments, as two arguments.'})
    const changes = left.flatMap((before, index) => {
      const after = right[index] ?? before
      return compareOutputs(before, after, SecretPaths.union([before.editor.secrets, after.editor.secrets]))
    })
    const redactor = new Redactor(options['show-values'], editsIn(outputs), changes)
    printOut(paint => renderDifferences([left[0].environment, right[0].environment], changes, redactor, paint))
  })
}

/** Builds the `named` environments in memory, or all. `use` gets them unless there is an error. */
async function look(
  invocation: Invocation,
  named: readonly string[],
  use: (printed: ReadonlyMap<BuiltOutput, Buffer>, context: Context) => void
): Promise<Findings> {
  const selection = named.length > 0 && {environments: named.join('\n'), 'exclude-environments': ''}
  const context = contextFor(invocation, {'in-place': '', ...selection})
  const printed = await inspect(context)
  if (printed) use(printed, context)
  const findings = context.log.findings()
  printErr(paint => renderProblems(findings.diagnostics, paint))
  return findings
}

function editsIn(outputs: readonly BuiltOutput[]): Edit[] {
  return outputs.flatMap(({editor}) => editor.changes())
}
