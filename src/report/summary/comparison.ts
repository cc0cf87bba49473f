import {count, listOf} from '../../diagnostics/wording.js'
import type {Comparison} from '../../pipeline/compare/comparison.js'
import {contrast, groupChanges, headlineOf, listsOf, type ChangeGroup} from '../comparison.js'
import type {ShowValues} from '../redaction/redaction.js'
import {code, collapsed, htmlCode, INHERITED, plain, row, tableHead, value} from './markdown.js'
import type {Page} from './page.js'

/** Two values and a setting's name must fit side by side. */
const LONGEST_VALUE = 60
/** A longer table shows this many rows, and has the rest collapsed. */
const OPEN_ROWS = 15
/** One table must leave room for the next. */
const MOST_ROWS = 200

export function addComparison(page: Page, comparison: Comparison, hasSeveralBases: boolean, mode: ShowValues): void {
  const {revision, commit} = comparison
  const since = commit.startsWith(revision)
    ? code(commit.slice(0, 7))
    : `${code(revision)} (${code(commit.slice(0, 7))})`
  const headline = headlineOf(comparison)
  if (!headline) {
    page.add(`## ✅ No environment changes since ${since}`)
    return
  }
  page.add(`## 🔶 ${plain(headline)}`)
  const lists = listsOf(comparison).map(([title, names]) => `${title}: **${plain(names)}**.`)
  page.add([...lists, `Compared with ${since}.`].join(' '))
  for (const group of groupChanges(comparison, mode)) addGroup(page, group, hasSeveralBases)
}

function addGroup(page: Page, {environments, base, changes}: ChangeGroup, hasSeveralBases: boolean): void {
  page.add(`### ${plain(listOf(environments, 50))}${hasSeveralBases ? ` · ${code(base)}` : ''}`)
  const table = {head: tableHead(['Setting', 'Before', 'After', 'From']), row: rowOf}
  const open = changes.length > OPEN_ROWS + 5 ? OPEN_ROWS : changes.length
  page.addTable({...table, items: changes.slice(0, open)})
  if (open === changes.length) return
  const rest = changes.slice(open)
  const sections = [...new Set(rest.map(({path}) => path.replace(/:.*/s, '')))]
  const title = `${count(rest.length, 'more setting')}, in ${listOf(sections.slice(0, 6).map(htmlCode))}${sections.length > 6 ? ', …' : ''}`
  page.addTable({...table, ...collapsed(title, false), items: changes.slice(open, MOST_ROWS)})
  if (changes.length > MOST_ROWS) page.add(`_The last ${changes.length - MOST_ROWS} are only in \`report-file\`._`)
}

function rowOf(change: ChangeGroup['changes'][number]): string {
  const {kind, path, origin, places} = change
  const [before, after] = contrast(change, LONGEST_VALUE).map(shown => value(shown, LONGEST_VALUE))
  const from =
    places
      .slice(0, 3)
      .map(place => code(place))
      .join('<br>') + (places.length > 3 ? `<br>and ${places.length - 3} more` : '')
  const mark = {transform: '', inherited: `${INHERITED} from `, reverted: '⚠️ **no longer overridden** '}[origin]
  return row([
    path ? code(path) : '_the file_',
    kind === 'added' ? '_new_' : (before ?? ''),
    kind === 'removed' ? '_removed_' : (after ?? ''),
    mark + from
  ])
}
