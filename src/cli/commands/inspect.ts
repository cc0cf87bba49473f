import type {Findings} from '../../diagnostics/problem-log.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import type {BuiltOutput} from '../../pipeline/building/build.js'
import {outputsOf, type Environment} from '../../pipeline/building/plan.js'
import type {PrintedOutput} from '../../pipeline/make-outputs.js'
import {compareOutputs} from '../../pipeline/compare/setting-changes.js'
import type {Context} from '../../pipeline/context.js'
import {explainSetting} from '../../pipeline/inspecting/explanation.js'
import {inspect} from '../../pipeline/inspecting/inspect.js'
import {nameKey} from '../../pipeline/sources/names.js'
import type {Output} from '../../pipeline/building/output.js'
import {Redactor} from '../../redaction/redactor.js'
import {renderDifferences} from '../../report/terminal/comparison.js'
import {renderExplanations} from '../../report/terminal/explanation.js'
import {renderProblems} from '../../report/terminal/run.js'
import {printErr, printFile, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

export function show(invocation: Invocation): Promise<Findings> {
  return look(invocation, invocation.operands, (environments, {report}) => {
    const outputs = outputsOf(environments)
    const bases = listOf([...new Set(outputs.map(({base}) => quote(base.name)))])
    const problem = `show prints one file, but there are ${outputs.length}, from ${bases}.`
    if (outputs[0] && outputs.length === 1) printFile(outputs[0].bytes)
    else report({code: 'input', message: `${problem} Name one source folder, and one base with --base-file-name.`})
  })
}

export function explain(invocation: Invocation): Promise<Findings> {
  return look(invocation, [], (environments, {options, report}) => {
    const explanations = explainSetting(invocation.operands[0] ?? '', environments, report)
    const redactor = new Redactor(options['show-values'], editsIn(environments))
    printOut(paint => renderExplanations(explanations, redactor, paint))
  })
}

export function diff(invocation: Invocation): Promise<Findings> {
  const {operands} = invocation
  return look(invocation, operands, (environments, {options, report}) => {
    const [left, right] = operands.map(name => environments.find(one => nameKey(one.name) === nameKey(name)))
    if (!left || !right) return report({code: 'input', message: 'diff takes two environments, as two arguments.'})
    const changes = left.files.flatMap((before, index) => {
      const after = right.files[index] ?? before
      return compareOutputs(before, after, [before.editor.secrets, after.editor.secrets])
    })
    const redactor = new Redactor(options['show-values'], editsIn(environments), changes)
    printOut(paint => renderDifferences([left.name, right.name], changes, redactor, paint))
  })
}

/** Builds the `named` environments in memory, or all. `use` gets them unless there is an error. */
async function look(
  invocation: Invocation,
  named: readonly string[],
  use: (environments: readonly Environment<PrintedOutput>[], context: Context) => void
): Promise<Findings> {
  const selection = named.length > 0 && {environments: named.join('\n'), 'exclude-environments': ''}
  const context = contextFor(invocation, {'in-place': '', ...selection})
  const environments = await inspect(context)
  if (environments) use(environments, context)
  const findings = context.log.findings()
  printErr(paint => renderProblems(findings.diagnostics, paint))
  return findings
}

function editsIn(environments: readonly Environment<BuiltOutput>[]): Output['changes'] {
  return outputsOf(environments).flatMap(({editor}) => editor.changes())
}
