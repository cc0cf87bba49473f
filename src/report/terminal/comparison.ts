import {count, formatLine, listOf} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import type {SettingChange} from '../../pipeline/compare/setting-changes.js'
import type {Review} from '../../pipeline/review/review.js'
import type {Row} from '../../pipeline/review/table.js'
import {showChange, splitBySetting} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {notesOn} from '../row-notes.js'
import {renderChange} from './changes.js'
import type {Paint} from './paint.js'

const ORIGINS = {transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from '}

export function renderReview({revision, commit, headline, events, remarks, table}: Review, paint: Paint): string[] {
  const since = `since ${revision} (${commit.slice(0, 7)})`
  const title = paint(headline ? `${headline}, ${since}.` : `No environment changes ${since}.`, 'bold')
  const renderRow = (row: Row): string =>
    renderChange(row.newPath ? {kind: row.kind, path: `${row.path} -> ${row.newPath}`} : row, paint) +
    paint(`  in ${listOf(row.audience)}`, 'bold') +
    notesOn(row)
      .map(({text, isWarning}) => paint(`; ${text}`, isWarning ? 'red' : undefined))
      .join('') +
    paint(`  (${ORIGINS[row.origin ?? 'transform']}${listOf(row.lines.map(formatLine))})`, 'dim')
  return [
    [title, ...remarks.map(remark => paint(remark))].join(' '),
    ...events.map(event => paint(`  ${event}`)),
    ...table.rows.map(renderRow),
    ...(table.leftOut > 0 ? [`  and ${count(table.leftOut, 'more setting')}; report-file lists them all`] : [])
  ]
}

/** Two environments side by side. Every line is printed, because there is no report to point to. */
export function renderDifferences(
  [left, right]: readonly string[],
  changes: readonly SettingChange[],
  redactor: Redactor,
  paint: Paint
): string[] {
  if (changes.length === 0) return [paint(`${left ?? ''} and ${right ?? ''} have the same settings.`)]
  return [
    ...groupBy(
      changes.flatMap(change => splitBySetting(change)),
      ({base}) => base
    )
  ].flatMap(([base, own]) => [
    paint(`${left ?? ''} -> ${right ?? ''}`, 'bold') + paint(` in ${base}:`, 'dim'),
    ...own.map(change => renderChange(showChange(change, redactor), paint, redactor.mode))
  ])
}
