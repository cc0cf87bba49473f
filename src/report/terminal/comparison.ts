import {listOf} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Comparison} from '../../pipeline/compare/comparison.js'
import type {SettingChange} from '../../pipeline/compare/setting-changes.js'
import {groupChanges, headlineOf, listsOf, showSettingChange} from '../comparison.js'
import type {ShowValues} from '../redaction/redaction.js'
import {renderChange, renderSome} from './changes.js'
import type {Paint} from './paint.js'

const ORIGINS = {transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from '}

export function renderComparison(comparison: Comparison, mode: ShowValues, paint: Paint): string[] {
  const since = `since ${comparison.revision} (${comparison.commit.slice(0, 7)})`
  const headline = headlineOf(comparison)
  if (!headline) return [paint(`No environment changes ${since}.`, 'bold')]
  const lists = listsOf(comparison).map(([title, names]) => ` ${title}: ${names}.`)
  const groups = groupChanges(comparison, mode).flatMap(({environments, base, changes}) => [
    paint(environments.join(', '), 'bold') + paint(` in ${base}:`, 'dim'),
    ...renderSome(
      changes,
      change =>
        renderChange(change, mode, paint) + paint(`  (${ORIGINS[change.origin]}${listOf(change.places, 3)})`, 'dim')
    )
  ])
  return [paint(`${headline}, ${since}.`, 'bold') + paint(lists.join('')), ...groups]
}

/** Two environments side by side. Every line is printed, since there is no report to point to. */
export function renderDifferences(
  [left, right]: readonly string[],
  changes: readonly SettingChange[],
  mode: ShowValues,
  paint: Paint
): string[] {
  if (changes.length === 0) return [paint(`${left ?? ''} and ${right ?? ''} have the same settings.`)]
  return [...groupBy(changes, ({base}) => base)].flatMap(([base, own]) => [
    paint(`${left ?? ''} -> ${right ?? ''}`, 'bold') + paint(` in ${base}:`, 'dim'),
    ...own.map(change => renderChange(showSettingChange(change, mode), mode, paint))
  ])
}
