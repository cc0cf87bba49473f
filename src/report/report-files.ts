import type {RunResult} from '../commands/result.js'
import type {Options} from '../options/run-kind.js'
import type {ReportFile} from '../pipeline/writing/report-files.js'
import {renderJsonReport} from './json-report.js'
import {renderSummary} from './summary/summary.js'

/** The files that the options ask for. */
export function renderReportFiles(result: RunResult, options: Options, docs?: string): ReportFile[] {
  const files: ReportFile[] = []
  if (options['report-file'] !== '') files.push({option: 'report-file', text: renderJsonReport(result)})
  if (options['summary-file'] !== '') {
    files.push({option: 'summary-file', text: renderSummary(result, {isComment: true, docs})})
  }
  return files
}
