import {groupBy} from '../../collections/maps.js'
import {count, formatLine, formatList} from '../../diagnostics/wording.js'
import {type Change, showChange, splitBySetting} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import type {Review} from '../../review/review.js'
import type {Row, RowLine, Table} from '../../review/table.js'
import {listRowNotes} from '../row-notes.js'
import {renderChange} from './changes.js'
import type {Paint} from './paint.js'

const ORIGINS = {edit: '', transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from '}

export function renderReview(review: Review, paint: Paint): string[] {
  const {revision, commit, headline, events, remarks, table, testsAndTools} = review
  const since = `since ${revision} (${commit.slice(0, 7)})`
  const title = paint(headline ? `${headline}, ${since}.` : `No environment changes ${since}.`, 'bold')
  return [
    [title, ...remarks.map(remark => paint(remark))].join(' '),
    ...events.map(event => paint(`  ${event}`)),
    ...renderTable(table, paint),
    ...(testsAndTools.rows.length > 0
      ? [paint('In tests and tools:', 'bold'), ...renderTable(testsAndTools, paint)]
      : [])
  ]
}

function renderTable({rows, leftOut}: Table, paint: Paint): string[] {
  const more = leftOut > 0 ? [`  and ${count(leftOut, 'more setting')}; report-file lists them all`] : []
  return [...rows.map(row => renderRow(row, paint)), ...more]
}

function renderRow(row: Row, paint: Paint): string {
  const notes = listRowNotes(row).map(({text, isWarning}) => paint(`; ${text}`, isWarning ? 'red' : undefined))
  return [
    renderChange(row.newPath ? {...row, path: `${row.path} -> ${row.newPath}`} : row, paint),
    paint(`  in ${formatList(row.affectedEnvironments)}`, 'bold'),
    ...notes,
    paint(`  (${ORIGINS[row.origin]}${formatList(row.lines.map(describeLine))})`, 'dim')
  ].join('')
}

/** The path of any other file shows its project. */
function describeLine(line: RowLine): string {
  return formatLine(line) + (line.isInSharedFile && line.projects.length > 0 ? ` for ${formatList(line.projects)}` : '')
}

/** Two environments side by side. Every line is printed, because there is no report to point to. */
export function renderDifferences(
  [left, right]: readonly [string, string],
  changes: readonly Change[],
  redactor: Redactor,
  paint: Paint
): string[] {
  if (changes.length === 0) return [paint(`${left} and ${right} have the same settings.`)]
  const settings = changes.flatMap(change => splitBySetting(change))
  return [...groupBy(settings, ({base = ''}) => base)].flatMap(([base, own]) => [
    paint(`${left} -> ${right}`, 'bold') + paint(` in ${base}:`, 'dim'),
    ...own.map(change => renderChange(showChange(change, redactor), paint, redactor.mode))
  ])
}
