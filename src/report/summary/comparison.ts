import {count, listOf} from '../../diagnostics/wording.js'
import type {Comparison} from '../../pipeline/compare/comparison.js'
import {contrast} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {reviewOf, type ReviewRow} from '../review.js'
import {code, collapsed, htmlCode, INHERITED, plain, row, sentence, tableHead, value} from './markdown.js'
import type {Page} from './page.js'

/** Two values and a setting's name must fit side by side. */
const LONGEST_VALUE = 60
/** A longer table shows this many rows, and has the rest collapsed. */
const OPEN_ROWS = 15
/** One table must leave room for the next. */
const MOST_ROWS = 200
const MOST_PLACES = 8

const ORIGINS = {transform: '', inherited: `${INHERITED} from `, reverted: '⚠️ **no longer overridden** '}

export function addComparison(page: Page, comparison: Comparison, redactor: Redactor): void {
  const {revision, commit} = comparison
  const id = code(commit.slice(0, 7))
  const since = commit.startsWith(revision) ? id : `${code(revision)} (${id})`
  const {headline, remarks, groups} = reviewOf(comparison, redactor)
  page.add(headline ? `## 🔶 ${plain(headline)}` : `## ✅ No environment changes since ${since}`)
  const lead = [...remarks.map(sentence), ...(headline ? [`Compared with ${since}.`] : [])]
  if (lead.length > 0) page.add(lead.join(' '))
  for (const rows of groups) addGroup(page, listOf(rows[0].names, 50), rows)
}

function addGroup(page: Page, environments: string, rows: readonly ReviewRow[]): void {
  page.add(`### ${plain(environments)}`)
  const table = {head: tableHead(['Setting', 'Before', 'After', 'From']), row: rowOf}
  const open = rows.length > OPEN_ROWS + 5 ? OPEN_ROWS : rows.length
  page.addTable({...table, items: rows.slice(0, open)})
  if (open === rows.length) return
  const sections = [...new Set(rows.slice(open).map(({path}) => path.replace(/:.*/s, '')))]
  const title = `${count(rows.length - open, 'more setting')}, in ${listOf(sections.map(htmlCode), 6)}`
  page.addTable({...table, ...collapsed(title, false), items: rows.slice(open, MOST_ROWS)})
  if (rows.length > MOST_ROWS) page.add(`_The last ${rows.length - MOST_ROWS} are only in \`report-file\`._`)
}

function rowOf(change: ReviewRow): string {
  const {kind, path, origin, places, isLocal, lacking} = change
  const [before = '', after = ''] = contrast(change, LONGEST_VALUE).map(shown => value(shown, LONGEST_VALUE))
  const local = isLocal ? "<br>⚠️ **points at a developer's machine**" : ''
  const missing = lacking.length > 0 ? `<br>_not set in_ ${plain(listOf(lacking))}` : ''
  const files = places.map(place => code(place))
  return row([
    path ? code(path) : '_the file_',
    kind === 'added' ? '_new_' : before,
    kind === 'removed' ? '_removed_' : after + local + missing,
    ORIGINS[origin] + listOf(files, MOST_PLACES)
  ])
}
