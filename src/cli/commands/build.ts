import {run} from '../../commands/run.js'
import type {Findings} from '../../diagnostics/problem-log.js'
import {renderReportFiles} from '../../report/report-files.js'
import {renderReview} from '../../report/terminal/comparison.js'
import {renderFiles, renderProblems, renderVerdict} from '../../report/terminal/run.js'
import {hasFailed} from '../../report/verdict.js'
import {tellAzurePipelines} from '../azure-pipelines.js'
import {printErr, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

export async function runBuild(invocation: Invocation): Promise<Findings> {
  const context = contextFor(invocation)
  const result = await run(context, renderReportFiles)
  const {review, notices, diagnostics, redactor} = result

  // Whoever asks for a comparison wants to see the change, and not all that each transform does to its base.
  const listsEdits = !review && !result.isRepair
  printOut(paint => [
    ...renderFiles(result, listsEdits ? redactor : undefined, paint),
    ...renderProblems(notices, paint)
  ])
  if (review) printOut(paint => renderReview(review, paint))
  printErr(paint => renderProblems(diagnostics, paint))
  tellAzurePipelines(result, result.reportsWritten ? context.options['summary-file'] : '')
  const print = hasFailed(result) ? printErr : printOut
  print(paint => [renderVerdict(result, paint)])
  return result
}
