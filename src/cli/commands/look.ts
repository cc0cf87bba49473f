import type {Diagnostic, Report} from '../../diagnostics/problem.js'
import type {Environment} from '../../pipeline/build/plan.js'
import type {PrintedOutput} from '../../pipeline/build/print.js'
import {inspect} from '../../pipeline/inspect.js'
import type {ShowValues} from '../../report/redaction/redaction.js'
import {renderProblems} from '../../report/terminal/run.js'
import {printErr} from '../streams.js'
import type {Invocation} from './command.js'

/** Builds in memory, and prints the problems. `environments` are those that the command's operands name. */
export async function look<T>(
  {readFlags, host}: Invocation,
  environments: readonly string[],
  see: (built: readonly Environment<PrintedOutput>[], report: Report) => T | undefined,
  tell: (view: T, mode: ShowValues) => void
): Promise<readonly Diagnostic[]> {
  const selection = environments.length > 0 && {environments: environments.join('\n'), 'exclude-environments': ''}
  const given = readFlags({'in-place': '', ...selection})
  const {view, diagnostics} = await inspect(given, host, see)
  if (view !== undefined) tell(view, given.options['show-values'])
  printErr(paint => renderProblems(diagnostics, paint))
  return diagnostics
}
