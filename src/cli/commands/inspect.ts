import {diffEnvironments} from '../../commands/diff.js'
import {explainSetting} from '../../commands/explain.js'
import {showFile} from '../../commands/show.js'
import type {Findings} from '../../diagnostics/problem-log.js'
import type {Context} from '../../pipeline/context.js'
import {renderDifferences} from '../../report/terminal/comparison.js'
import {renderExplanations} from '../../report/terminal/explanation.js'
import {renderProblems} from '../../report/terminal/run.js'
import {printErr, printFile, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

export async function show(invocation: Invocation): Promise<Findings> {
  const context = readOnlyContext(invocation, invocation.operands)
  const bytes = await showFile(context)
  if (bytes) printFile(bytes)
  return printProblems(context)
}

export async function explain(invocation: Invocation): Promise<Findings> {
  const context = readOnlyContext(invocation)
  const result = await explainSetting(invocation.operands[0] ?? '', context)
  if (result) printOut(paint => renderExplanations(result.explanations, result.redactor, paint))
  return printProblems(context)
}

export async function diff(invocation: Invocation): Promise<Findings> {
  const context = readOnlyContext(invocation, invocation.operands)
  const result = await diffEnvironments(invocation.operands, context)
  if (result) printOut(paint => renderDifferences(result.names, result.changes, result.redactor, paint))
  return printProblems(context)
}

/** The `environments` that a command names take the place of those that the flags select. */
function readOnlyContext(invocation: Invocation, environments: readonly string[] = []): Context {
  const selection = environments.length > 0 && {environments: environments.join('\n'), 'exclude-environments': ''}
  return contextFor(invocation, {fixed: {'in-place': '', ...selection}})
}

function printProblems({log}: Context): Findings {
  const findings = log.findings()
  printErr(paint => renderProblems(findings.diagnostics, paint))
  return findings
}
