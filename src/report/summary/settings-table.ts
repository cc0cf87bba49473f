import {count} from '../../diagnostics/wording.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import {follow, type Spot} from '../../json/tree/spot.js'
import {areSpelledAlike} from '../../json/values/equality.js'
import type {EnvironmentResult, FileResult} from '../../pipeline/result.js'
import {HIDDEN, MASK, showValue, type Shown, type ShowValues} from '../redaction/redaction.js'
import {code, plain, row, tableHead, value} from './markdown.js'
import type {Page} from './page.js'
import {chooseRows} from './settings-rows.js'

/** What fits the width of the page: the characters of all values in a row, and the environments with and without. */
const ROW_CHARACTERS = 102
const MOST_WITH_VALUES = 3
const MOST_COLUMNS = 6

const INHERITED = '🔸 **inherited**'

interface Column {
  readonly name: string
  readonly file: FileResult
}

/** For each base, the settings that some environment changes, and what every environment ends up with. */
export function addSettingsTables(page: Page, environments: readonly EnvironmentResult[], mode: ShowValues): void {
  const changed = (environments[0]?.files ?? [])
    .map((_, index) => environments.flatMap(({name, files}) => (files[index] ? [{name, file: files[index]}] : [])))
    .filter(columns => columns.some(({file}) => file.changes.length > 0))
  if (environments.length < 2 || changed.length === 0) return
  page.add('### Settings by environment')
  page.add(`${INHERITED} marks a setting that keeps the base's value, although another environment changes it.`)
  for (const columns of changed) addTables(page, columns, mode)
}

function addTables(page: Page, columns: readonly Column[], mode: ShowValues): void {
  const files = columns.map(({file}) => file)
  const [first] = files
  if (!first) return
  const {paths, leftOut} = chooseRows(files)
  const hasValues = columns.length <= MOST_WITH_VALUES
  const longest = Math.floor(ROW_CHARACTERS / (Math.min(columns.length, MOST_WITH_VALUES) + 1))

  const show = (spot: Spot, holders: readonly FileResult[]): Shown =>
    holders.some(({secrets}) => secrets.touches(spot.path)) ? HIDDEN : showValue(spot, mode)

  function cell(file: FileResult, path: Path, base: Spot | undefined): string {
    const own = follow(file.after, path)
    if (!own) return base ? 'removed' : '–'
    if (base && areSpelledAlike(base.node, own.node) && !file.secrets.touches(path)) return INHERITED
    const shown = hasValues ? show(own, [file]) : HIDDEN
    if (shown.text !== MASK) return value(shown, longest)
    return base ? 'changed' : 'added'
  }

  page.add(`#### ${code(first.base)}`)
  const width = Math.ceil(columns.length / Math.ceil(columns.length / MOST_COLUMNS))
  for (let start = 0; start < columns.length; start += width) {
    const group = columns.slice(start, start + width)
    page.addTable({
      head: tableHead(['Setting', 'Base', ...group.map(({name}) => plain(name))]),
      items: paths,
      row(path) {
        const base = follow(first.before, path)
        const baseCell = base ? value(show(base, files), longest) : '–'
        return row([code(colonPath(path)), baseCell, ...group.map(({file}) => cell(file, path, base))])
      }
    })
  }
  if (leftOut > 0) page.add(`_The table leaves out ${count(leftOut, 'more setting')}._`)
}
