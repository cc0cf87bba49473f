import * as core from '@actions/core'
import type {RunResult} from '../commands/result.js'
import {formatLocation} from '../diagnostics/wording.js'
import type {Options} from '../options/run-kind.js'
import {printable} from '../report/printable.js'
import {renderSummary} from '../report/summary/summary.js'
import {renderReview} from '../report/terminal/comparison.js'
import {painter} from '../report/terminal/paint.js'
import {renderFiles, renderProblems, renderVerdict} from '../report/terminal/run.js'
import {limitPerCode} from '../report/verdict.js'

/**
 * The files, an annotation for each problem that is not folded, and the verdict. The changes too, if no summary shows
 * them.
 */
export function writeLog(result: RunResult, options: Options): void {
  const paint = painter(false)
  const problems = [...result.diagnostics, ...result.notices]
  const files = renderFiles(result, options['job-summary'] || result.isRepair ? undefined : result.redactor, paint)
  const lines = [
    ...files,
    ...(result.review ? renderReview(result.review, paint) : []),
    ...renderProblems(
      problems.filter(one => one.isFolded),
      paint
    )
  ]
  if (lines.length > 0) core.info(lines.join('\n'))

  const {shown, overflow} = limitPerCode(problems.filter(one => !one.isFolded))
  for (const {severity, code, message, file, line, column} of shown) {
    // The log shows an annotation's message and nothing else of it.
    const place = formatLocation({file, line, column})
    core[severity](printable(place ? `${place}: ${message}` : message), {
      title: code,
      file: file && printable(file),
      startLine: line,
      startColumn: column
    })
  }
  core.info([...overflow, renderVerdict(result, paint)].join('\n'))
}

export async function writeSummary(result: RunResult, docs: string | undefined): Promise<void> {
  const markdown = renderSummary(result, {docs})
  try {
    await core.summary.addRaw(markdown).write()
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    core.warning(printable(`The job summary could not be written. Set job-summary: false. ${reason}`), {title: 'io'})
  }
}

/** The runner names the repository of an action that it has downloaded, but not that of a local one. */
export function findDocsUrl(variables: NodeJS.ProcessEnv): string | undefined {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_SERVER_URL: server} = variables
  if (!repository || !ref) return undefined
  const page = encodeURI(`${repository}/blob/${ref}`).replace(/[()#]/g, mark => `%${mark.charCodeAt(0).toString(16)}`)
  return `${server ?? 'https://github.com'}/${page}/docs/diagnostics.md`
}
