import type {Severity} from '../../diagnostics/codes.js'
import type {Diagnostic} from '../../diagnostics/problem.js'
import {count, lineOf} from '../../diagnostics/wording.js'
import type {EnvironmentResult, FileResult, RunResult} from '../../pipeline/result.js'
import {shortlist, shortPlaceOf} from '../problem-list.js'
import {showChange, type ShowValues} from '../redaction/redaction.js'
import {countChanges, filesOf, hasFailed, isCopy, verdictOf} from '../verdict.js'
import {addComparison} from './comparison.js'
import {code, collapsed, htmlCode, plain, row, sentence, tableHead, value} from './markdown.js'
import {Page} from './page.js'
import {addSettingsTables} from './settings-table.js'

/** With more changes than this in a run, each file's list starts collapsed. */
const FEW_CHANGES = 12
const LONGEST_VALUE = 120
const SIGNS: Record<Severity, string> = {error: '❌', warning: '⚠️', notice: '💡'}

/** GitHub drops a job summary over 1 MiB whole. */
const JOB_SUMMARY_SIZE = 2 ** 20 - 4096
/** Some five hundred rows. Nobody reads more on a page, and the report has them all. */
const DETAIL_SIZE = 2 ** 16

/** The summary, as GitHub-flavoured Markdown. A comparison leads it, unless the run has failed. */
export function renderSummary(result: RunResult, mode: ShowValues, mostBytes = JOB_SUMMARY_SIZE): string {
  const page = new Page(mostBytes)
  const {comparison, environments} = result
  const verdict = `${hasFailed(result) ? '❌' : result.diagnostics.length > 0 ? '⚠️' : '✅'} ${verdictOf(result)}`
  if (!comparison || hasFailed(result)) page.add(`## ${verdict}`)
  const hasSeveralBases = environments.some(({files}) => files.length > 1)
  if (comparison) page.section(0.7, () => addComparison(page, comparison, hasSeveralBases, mode))
  page.section(comparison ? 0.15 : 0.3, () => addProblems(page, 'Problem', result.diagnostics))
  page.section(0.1, () => addProblems(page, 'Notice', result.notices))
  page.section(0.05, () => result.notes.forEach(note => page.add(sentence(note))))
  if (comparison) page.collapse(verdict, () => addBuild(page, result, mode))
  else if (environments.length > 0) addBuild(page, result, mode)
  return page.toString()
}

function addBuild(page: Page, result: RunResult, mode: ShowValues): void {
  page.section(0.2, () => addEnvironments(page, result.environments))
  page.section(0.3, () => addSettingsTables(page, result.environments, mode), DETAIL_SIZE)
  page.section(1, () => addChanges(page, filesOf(result), mode), DETAIL_SIZE)
}

function addProblems(page: Page, title: string, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return
  const {shown, overflow} = shortlist(diagnostics)
  page.add(`### ${title}s`)
  page.addTable({
    head: tableHead([title, 'What to do']),
    items: shown,
    row(diagnostic) {
      const place = lineOf(diagnostic)
      return row([
        `${SIGNS[diagnostic.severity]} **${diagnostic.code}**${place && `<br>${code(place)}`}`,
        sentence(diagnostic.message)
      ])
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

function addChanges(page: Page, files: readonly FileResult[], mode: ShowValues): void {
  const isOpen = countChanges(files) <= FEW_CHANGES
  page.add('### Changes')
  for (const file of files) {
    if (!page.hasRoom()) return
    const title = htmlCode(file.output)
    if (file.changes.length === 0) {
      page.add(`<p>${title}: ${isCopy(file) ? 'copied from the base, which has no transform here' : 'no changes'}</p>`)
      continue
    }
    page.addTable({
      ...collapsed(`${title}: ${count(file.changes.length, 'change')}`, isOpen),
      head: tableHead(['Change', 'Setting', 'Before', 'After', 'From']),
      items: file.changes,
      row(change) {
        const {kind, path, before, after, file: transform, line, input} = showChange(change, file.secrets, mode)
        const origin = input ?? code(shortPlaceOf({file: transform, line}))
        return row([kind, code(path), value(before, LONGEST_VALUE), value(after, LONGEST_VALUE), origin])
      }
    })
  }
}
