import type {Options} from '../pipeline/options/table.js'
import type {ReportFile} from '../pipeline/writing/report-files.js'

/** The files that the options ask for, each with what renders it. A run loads only the renderers that it needs. */
export async function reportFilesFor(options: Options): Promise<ReportFile[]> {
  const mode = options['show-values']
  const files: ReportFile[] = []
  if (options['report-file'] !== '') {
    const {renderJsonReport} = await import('./json-report.js')
    files.push({option: 'report-file', render: result => renderJsonReport(result, mode)})
  }
  if (options['summary-file'] !== '') {
    const {renderSummary} = await import('./summary/summary.js')
    files.push({option: 'summary-file', render: result => renderSummary(result, mode, {isComment: true})})
  }
  return files
}
