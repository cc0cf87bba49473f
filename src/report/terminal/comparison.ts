import {listOf} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Comparison} from '../../pipeline/compare/comparison.js'
import type {SettingChange} from '../../pipeline/compare/setting-changes.js'
import {showChange, splitBySetting} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {reviewOf, type ReviewRow} from '../review.js'
import {renderChange, renderSome} from './changes.js'
import type {Paint} from './paint.js'

const ORIGINS = {transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from '}

export function renderComparison(comparison: Comparison, redactor: Redactor, paint: Paint): string[] {
  const since = `since ${comparison.revision} (${comparison.commit.slice(0, 7)})`
  const {headline, remarks, groups} = reviewOf(comparison, redactor)
  const renderRow = (row: ReviewRow): string =>
    renderChange(row, redactor, paint) +
    (row.isLocal ? paint("  points at a developer's machine", 'red') : '') +
    paint(`  (${ORIGINS[row.origin]}${listOf(row.places)})`, 'dim') +
    (row.lacking.length > 0 ? paint(`  not set in ${listOf(row.lacking)}`) : '')
  return [
    [
      paint(headline ? `${headline}, ${since}.` : `No environment changes ${since}.`, 'bold'),
      ...remarks.map(one => paint(one))
    ].join(' '),
    ...groups.flatMap(rows => [paint(`${rows[0].names.join(', ')}:`, 'bold'), ...renderSome(rows, renderRow)])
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
  return [...groupBy(changes.flatMap(splitBySetting), ({base}) => base)].flatMap(([base, own]) => [
    paint(`${left ?? ''} -> ${right ?? ''}`, 'bold') + paint(` in ${base}:`, 'dim'),
    ...own.map(change => renderChange(showChange(change, redactor), redactor, paint))
  ])
}
