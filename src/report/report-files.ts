import type {Options} from '../pipeline/options/table.js'
import type {ReportFile} from '../pipeline/writing/report-files.js'
import {renderJsonReport} from './json-report.js'
import {renderSummary} from './summary/summary.js'

/** The files that the options ask for, each with what renders it. */
export function reportFilesFor(options: Options): ReportFile[] {
  const mode = options['show-values']
  const files: ReportFile[] = []
  if (options['report-file'] !== '') {
    files.push({option: 'report-file', render: result => renderJsonReport(result, mode)})
  }
  if (options['summary-file'] !== '') {
    files.push({option: 'summary-file', render: result => renderSummary(result, mode, {isComment: true})})
  }
  return files
}
