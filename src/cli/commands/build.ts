import type {Diagnostic} from '../../diagnostics/problem.js'
import {run} from '../../pipeline/run.js'
import {redactorFor} from '../../report/changes.js'
import {reportFilesFor} from '../../report/report-files.js'
import {renderComparison} from '../../report/terminal/comparison.js'
import {renderFiles, renderProblems, renderVerdict} from '../../report/terminal/run.js'
import {hasFailed} from '../../report/verdict.js'
import {printErr, printOut} from '../streams.js'
import type {Invocation} from './command.js'

export async function runBuild({readFlags, host}: Invocation): Promise<readonly Diagnostic[]> {
  const given = readFlags()
  const result = await run(given, {...host, reports: await reportFilesFor(given.options)})
  const redactor = redactorFor(result, given.options['show-values'])
  const {comparison, notices, diagnostics} = result

  // Beside a comparison, what each transform does to its base is not the news.
  printOut(paint => [
    ...renderFiles(result, comparison ? undefined : redactor, paint),
    ...renderProblems(notices, paint)
  ])
  if (comparison) printOut(paint => renderComparison(comparison, redactor, paint))
  printErr(paint => renderProblems(diagnostics, paint))
  ;(hasFailed(result) ? printErr : printOut)(paint => [renderVerdict(result, paint)])
  return diagnostics
}
