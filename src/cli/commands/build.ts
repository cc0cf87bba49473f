import type {Diagnostic} from '../../diagnostics/problem.js'
import {run} from '../../pipeline/run.js'
import {reportFilesFor} from '../../report/report-files.js'
import {renderFiles, renderProblems, renderVerdict} from '../../report/terminal/run.js'
import {hasFailed} from '../../report/verdict.js'
import {printErr, printOut} from '../streams.js'
import type {Invocation} from './command.js'

export async function runBuild({readFlags, host}: Invocation): Promise<readonly Diagnostic[]> {
  const given = readFlags()
  const mode = given.options['show-values']
  const result = await run(given, {...host, reports: await reportFilesFor(given.options)})
  const {comparison, notices, diagnostics} = result

  // Beside a comparison, what each transform does to its base is not the news.
  printOut(paint => [...renderFiles(result, comparison ? undefined : mode, paint), ...renderProblems(notices, paint)])
  if (comparison) {
    const {renderComparison} = await import('../../report/terminal/comparison.js')
    printOut(paint => renderComparison(comparison, mode, paint))
  }
  printErr(paint => renderProblems(diagnostics, paint))
  ;(hasFailed(result) ? printErr : printOut)(paint => [renderVerdict(result, paint)])
  return diagnostics
}
