import type {EnvironmentResult, RunResult} from '../../commands/result.js'
import type {Diagnostic} from '../../diagnostics/problem.js'
import {count, formatLine} from '../../diagnostics/wording.js'
import type {Output} from '../../pipeline/building/output.js'
import {showEdits} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {clipChange} from '../clip-differences.js'
import {
  countChanges,
  countProblems,
  describeShortfalls,
  formatVerdict,
  hasFailed,
  isCopy,
  limitPerCode,
  listOutputs
} from '../verdict.js'
import {code, codeLabel, collapsed, htmlCode, plain, row, sentence, SIGNS, tableHead, value} from './markdown.js'
import {Page} from './page.js'
import {addProjectsTable, hasManyBases} from './projects-table.js'
import {addHeadline, addReview, addThingsToCheck} from './review.js'
import {addSettingsTables} from './settings-table.js'

/** With more changes than this in a run, each file's list starts collapsed. */
const MAX_OPEN_CHANGES = 12
/** For a value in the list of changes. */
const MAX_CELL_LENGTH = 120

/** GitHub drops a job summary over 1 MiB whole. */
const JOB_SUMMARY_SIZE = 2 ** 20 - 4096
/** About five hundred rows. Nobody reads more on a page, and the report has them all. */
const DETAIL_SIZE = 2 ** 16
/** GitHub refuses a comment of more than 65,536 characters. The margin is for what a workflow adds. */
const COMMENT_SIZE = 59_000

/** With more notes than this, they start collapsed. */
const MAX_OPEN_NOTES = 5

export interface SummaryOptions {
  /** In a comment, a comparison comes without the rest of the build. */
  readonly isComment?: boolean
  /** The address of docs/diagnostics.md, to which each code links. */
  readonly docs?: string
}

/** The summary, as GitHub-flavoured Markdown. */
export function renderSummary(result: RunResult, {isComment = false, docs}: SummaryOptions = {}): string {
  const page = new Page(isComment ? COMMENT_SIZE : JOB_SUMMARY_SIZE)
  const {review, diagnostics, notices, redactor} = result
  const problems = [...diagnostics, ...notices]
  const isDoubtful =
    diagnostics.length > 0 ||
    describeShortfalls(result) !== '' ||
    result.isRepair === true ||
    notices.some(notice => notice.code === 'no-comparison')
  const verdict = `${hasFailed(result) ? '❌' : isDoubtful ? '⚠️' : '✅'} ${formatVerdict(result)}`
  if (!review || hasFailed(result)) page.add(`## ${verdict}`)
  if (review) {
    addHeadline(page, review)
    page.section(0.25, () => addThingsToCheck(page, review, docs))
    page.section(0.55, () => addReview(page, review))
  }
  page.section(review ? 0.1 : 0.3, () => addProblems(page, 'Problem', diagnostics, docs))
  const isBuild = !review && !result.isRepair
  if (isBuild) addOverview(page, result)
  page.section(0.1, () => addProblems(page, 'Notice', notices, docs))
  const folded = countProblems(problems.filter(one => one.isFolded))
  if (folded) {
    page.section(0.05, () => page.add(`_The log has ${folded} about things that this change does not touch._`))
  }
  if (isBuild) addBuild(page, result, redactor)
  else if (!isComment && result.outcome !== 'stopped') {
    page.collapse(review ? formatVerdict(result) : 'The settings as they are built now', () => {
      addOverview(page, result)
      addBuild(page, result, redactor)
    })
  }
  return page.toString()
}

function addOverview(page: Page, {environments}: RunResult): void {
  if (hasManyBases(environments)) page.section(0.1, () => addProjectsTable(page, environments), DETAIL_SIZE)
}

function addBuild(page: Page, result: RunResult, redactor: Redactor): void {
  const {environments, notes} = result
  page.section(0.05, () => addNotes(page, notes))
  if (environments.length === 0) return
  page.section(0.2, () => addEnvironments(page, environments))
  page.section(0.3, () => addSettingsTables(page, environments, redactor), DETAIL_SIZE)
  page.section(1, () => addChanges(page, result, redactor), DETAIL_SIZE)
}

function addNotes(page: Page, notes: readonly string[]): void {
  const write = (): void => notes.forEach(note => page.add(sentence(note)))
  if (notes.length > MAX_OPEN_NOTES) page.collapse(count(notes.length, 'note'), write)
  else write()
}

function addProblems(page: Page, title: string, diagnostics: readonly Diagnostic[], docs?: string): void {
  const {shown, overflow} = limitPerCode(diagnostics.filter(one => !one.isFolded && !one.toCheck))
  if (shown.length === 0) return
  page.add(`### ${title}s`)
  page.addTable({
    head: tableHead([title, 'What to do']),
    items: shown,
    row(diagnostic) {
      const place = formatLine(diagnostic)
      const label = `${SIGNS[diagnostic.severity]} ${codeLabel(diagnostic.code, docs)}`
      return row([place ? `${label}<br>${code(place)}` : label, sentence(diagnostic.message)])
    }
  })
  for (const line of overflow) page.add(`_${line}_`)
}

function addEnvironments(page: Page, environments: readonly EnvironmentResult[]): void {
  const hasArtifacts = environments.some(({artifact}) => artifact)
  page.add('### Environments')
  page.addTable({
    head: tableHead(['Environment', 'Folder', 'Files', 'Changes', ...(hasArtifacts ? ['Artifact'] : [])]),
    items: environments,
    row({name, directory, files, artifact}) {
      const copies = files.filter(isCopy).length
      const fileCount = copies > 0 ? `${files.length} (${copies} copied from the base)` : files.length
      const link = artifact ? `[${plain(artifact.name)}](${artifact.url})` : '❌ not uploaded'
      const title = name ? `**${plain(name)}**` : '_in place_'
      return row([title, code(directory), fileCount, countChanges(files), ...(hasArtifacts ? [link] : [])])
    }
  })
}

function addChanges(page: Page, result: RunResult, redactor: Redactor): void {
  const files = listOutputs(result)
  const write = (): void => addChangesByFile(page, files, redactor)
  page.add('### Changes')
  if (hasManyBases(result.environments)) {
    page.collapse(`${count(countChanges(files), 'change')} in ${count(files.length, 'file')}`, write)
  } else write()
}

function addChangesByFile(page: Page, files: readonly Output[], redactor: Redactor): void {
  const isOpen = countChanges(files) <= MAX_OPEN_CHANGES
  for (const file of files) {
    if (!page.hasRoom()) return
    const title = htmlCode(file.write.name)
    if (file.editor.changes().length === 0) {
      page.add(`<p>${title}: ${isCopy(file) ? 'copied from the base, which has no transform here' : 'no changes'}</p>`)
      continue
    }
    page.addTable({
      ...collapsed(`${title}: ${count(file.editor.changes().length, 'change')}`, isOpen),
      head: tableHead(['Change', 'Setting', 'Before', 'After', 'From']),
      items: showEdits(file.editor.changes(), file.editor.secrets, redactor),
      row(change) {
        const {kind, path, input, file: transform = '', line} = change
        const isShared = file.layers.some(layer => layer.isShared && layer.file.name === transform)
        const origin = input ?? code(formatLine({file: isShared ? transform : transform.replace(/.*\//s, ''), line}))
        return row([kind, code(path), ...clipChange(change, MAX_CELL_LENGTH).map(shown => value(shown)), origin])
      }
    })
  }
}
