import {groupBy} from '../../collections/maps.js'
import {count, formatLine, formatList} from '../../diagnostics/wording.js'
import {MAX_VALUE_LENGTH} from '../../redaction/redactor.js'
import type {Review} from '../../review/review.js'
import type {Row, RowLine, Table} from '../../review/table.js'
import type {SameProblems} from '../../review/things-to-check.js'
import {clipChange} from '../clip-differences.js'
import {listRowNotes} from '../row-notes.js'
import {code, codeLabel, collapsed, htmlCode, plain, row, sentence, SIGNS, tableHead, value} from './markdown.js'
import type {Page} from './page.js'

/** A longer table shows this many rows, and has the rest collapsed. */
const OPEN_ROWS = 20
/** For one thing to check. The annotations have them all. */
const MAX_FILES = 10
const HEAD = tableHead(['Setting', 'In', 'Before', 'After', 'Where'])
const ORIGINS = {edit: '', transform: '', inherited: '🔸 inherited from ', reverted: '⚠️ **no longer overridden** '}

export function addHeadline(page: Page, review: Review): void {
  const {headline, thingsToCheck} = review
  const sign = thingsToCheck.length > 0 ? '⚠️' : '🔶'
  page.add(headline ? `## ${sign} ${plain(headline)}` : `## ✅ No environment changes since ${formatRevision(review)}`)
}

export function addThingsToCheck(page: Page, {thingsToCheck}: Review, docs?: string): void {
  for (const thing of thingsToCheck) {
    page.add(thing.map((same, index) => formatSameProblems(same, index, docs)).join('<br>'))
  }
}

/** The first problem of a thing to check has the title. */
function formatSameProblems({first, others}: SameProblems, index: number, docs?: string): string {
  const sign = first.severity === 'error' ? SIGNS.error : SIGNS.warning
  const byFile = Array.from(
    groupBy(others, ({file = ''}) => file),
    ([file, own]) => {
      const isSameFile = file === first.file
      const settings = own.map(({path, line = 1}) =>
        [path && code(path), isSameFile && line === first.line ? '' : `(line ${line})`].filter(Boolean).join(' ')
      )
      return `<br>The same${isSameFile ? '' : ` in ${code(file)}`}: ${formatList(settings)}.`
    }
  )
  const more = byFile.length > MAX_FILES ? `<br>And in ${count(byFile.length - MAX_FILES, 'more file')}.` : ''
  const place = code(formatLine(first))
  const title = index === 0 ? `${sign} ${codeLabel(first.code, docs)} ${place}<br>` : `${place}: `
  return `${title}${sentence(first.message)}${byFile.slice(0, MAX_FILES).join('')}${more}`
}

export function addReview(page: Page, review: Review): void {
  const {headline, events, remarks, table, wholeProjects, testsAndTools} = review
  if (events.length > 0) page.add(events.map(event => `- ${sentence(event)}`).join('\n'))
  addMainTable(page, table)
  addTable(page, wholeProjects, 'Settings of new and deleted projects')
  addTable(page, testsAndTools, 'Settings of tests and tools')
  const closing = [...remarks.map(sentence), ...(headline ? [`Compared with ${formatRevision(review)}.`] : [])]
  if (closing.length > 0) page.add(closing.join(' '))
}

/** A long table is split between two settings, and its second part is collapsed. */
function addMainTable(page: Page, table: Table): void {
  const {rows} = table
  const isLong = rows.length > OPEN_ROWS + 5
  const splitAt = isLong ? rows.findIndex((row, index) => index >= OPEN_ROWS && startsSetting(row, index, rows)) : -1
  if (splitAt < 0) {
    addTable(page, table)
    return
  }
  const rest = rows.slice(splitAt)
  const sections = [...new Set(rest.map(({path}) => path.replace(/:.*/s, '')))]
  const title = `${count(rest.length, 'more row')}, in ${formatList(sections.map(htmlCode), 6)}`
  addTable(page, {rows: rows.slice(0, splitAt), leftOut: 0})
  addTable(page, {...table, rows: rest}, title)
}

function formatRevision({revision, commit}: Review): string {
  const id = code(commit.slice(0, 7))
  return commit.startsWith(revision) ? id : `${code(revision)} (${id})`
}

/** A table with a title starts collapsed. */
function addTable(page: Page, {rows, leftOut}: Table, title?: string): void {
  if (rows.length === 0) return
  const items = rows.map((one, index) => formatRow(one, startsSetting(one, index, rows)))
  page.addTable({...(title && collapsed(title, false)), head: HEAD, items, row: line => line})
  if (leftOut > 0) page.add(`_Not shown: ${count(leftOut, 'more setting')}. \`report-file\` has them all._`)
}

function startsSetting({path, newPath}: Row, index: number, rows: readonly Row[]): boolean {
  return rows[index - 1]?.path !== path || rows[index - 1]?.newPath !== newPath
}

function formatRow(change: Row, isFirst: boolean): string {
  const {kind, path, newPath, affectedEnvironments, origin, lines} = change
  const [before = '', after = ''] = clipChange(change, MAX_VALUE_LENGTH).map(shown => value(shown))
  const setting = newPath ? `${code(path)} → ${code(newPath)}` : path ? code(path) : '_the file_'
  const notes = listRowNotes(change).map(({text, isWarning}) => (isWarning ? `⚠️ **${text}**` : `_${plain(text)}_`))
  return row([
    isFirst ? setting : '',
    plain(formatList(affectedEnvironments)),
    kind === 'added' ? '_new_' : before,
    [after, kind === 'removed' || kind === 'renamed' ? `_${kind}_` : '', ...notes].filter(Boolean).join('<br>'),
    ORIGINS[origin] + formatList(lines.map(shortLine))
  ])
}

/** "Api `base:7`" for line 7 of src/Api/appsettings.json, and `Production:3` for that of its transform. A shared file keeps its path. */
function shortLine({projects, isInSharedFile, file = '', line}: RowLine): string {
  if (isInSharedFile) return [code(formatLine({file, line})), plain(formatList(projects))].filter(Boolean).join(' for ')
  const name = file.replace(/.*\/|\.jsonc?$/gis, '').replace(/^appsettings(\.|$)/i, '') || 'base'
  return [plain(formatList(projects)), code(formatLine({file: name, line}))].filter(Boolean).join(' ')
}
