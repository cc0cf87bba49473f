import type {Options} from '../pipeline/options/table.js'
import type {ReportFile} from '../pipeline/writing/report-files.js'
import {renderJsonReport} from './json-report.js'

/** The files that the options ask for, each with what renders it. */
export function reportFilesFor(options: Options): ReportFile[] {
  const mode = options['show-values']
  return options['report-file'] === ''
    ? []
    : [{option: 'report-file', render: result => renderJsonReport(result, mode)}]
}
