import {count} from '../../diagnostics/wording.js'
import {Draft} from '../../json/tree/draft.js'
import {directivePath, type Path} from '../../json/tree/path.js'
import {follow, trailOf, type Setting} from '../../json/tree/setting.js'
import {haveSameText} from '../../json/values/equality.js'
import {groupBy} from '../../json/values/grouping.js'
import type {EnvironmentResult} from '../../pipeline/result.js'
import type {Output} from '../../pipeline/building/output.js'
import {MASK, type Redactor} from '../../redaction/redactor.js'
import {code, INHERITED, plain, row, tableHead, value} from './markdown.js'
import type {Page} from './page.js'
import {chooseRows} from './settings-rows.js'

/** With more environments, a column for each would not fit the page, so those that agree share a row. */
const MOST_COLUMNS = 3
/** The characters of all values in a row. */
const ROW_CHARACTERS = 102

interface Column {
  readonly name: string
  readonly file: Output
}

/** For each base, the settings that some environment changes, and what every environment ends up with. */
export function addSettingsTables(page: Page, environments: readonly EnvironmentResult[], redactor: Redactor): void {
  const changed = (environments[0]?.files ?? [])
    .map((_, index) => environments.flatMap(({name, files}) => (files[index] ? [{name, file: files[index]}] : [])))
    .filter(columns => columns.some(({file}) => file.changes.length > 0))
  if (environments.length < 2 || changed.length === 0) return
  page.add('### Settings by environment')
  page.add(`${INHERITED} marks a setting that keeps the base's value, although another environment changes it.`)
  for (const columns of changed) if (page.hasRoom()) addTable(page, columns, redactor)
}

function addTable(page: Page, columns: readonly Column[], redactor: Redactor): void {
  const files = columns.map(({file}) => file)
  const [first] = files
  if (!first) return
  const {paths, leftOut} = chooseRows(files)
  const isWide = columns.length <= MOST_COLUMNS
  const longest = Math.floor(ROW_CHARACTERS / (isWide ? columns.length + 1 : 2))
  const allSecrets = files.map(({secrets}) => secrets)

  /** `text` tells values apart that are cut to the same `cell`. */
  function outcomeOf(file: Output, path: Path, base: Setting | undefined): {cell: string; text?: string} {
    const own = follow(file.after, path)
    if (!own) return {cell: base ? 'removed' : '–'}
    if (base && isInherited(own, base, file)) return {cell: INHERITED}
    const shown = redactor.show(own, [file.secrets])
    return shown.text === MASK ? {cell: base ? 'changed' : 'added'} : {cell: value(shown, longest), text: shown.text}
  }

  page.add(`#### ${code(first.base.name)}`)
  page.addTable({
    head: tableHead(
      isWide ? ['Setting', 'Base', ...columns.map(({name}) => plain(name))] : ['Setting', 'Value', 'Environments']
    ),
    items: paths,
    row(path) {
      const base = follow(first.before, path)
      const setting = code(directivePath(path))
      const baseCell = base ? value(redactor.show(base, allSecrets), longest) : '–'
      const outcomes = columns.map(({name, file}) => ({name, ...outcomeOf(file, path, base)}))
      return isWide
        ? row([setting, baseCell, ...outcomes.map(({cell}) => cell)])
        : rowsByValue(setting, baseCell, outcomes)
    }
  })
  if (leftOut > 0) page.add(`_The table leaves out ${count(leftOut, 'more setting')}._`)
}

/** The base's value comes first, with the environments that keep it. */
function rowsByValue(
  setting: string,
  baseCell: string,
  outcomes: readonly {name: string; cell: string; text?: string}[]
): string {
  const namesOf = (group: readonly {name: string}[]): string => plain(group.map(({name}) => name).join(', '))
  const groups = groupBy(outcomes, ({cell, text}) => text ?? cell)
  const inheritors = groups.get(INHERITED)
  const others = [...groups.values()].filter(group => group !== inheritors)
  const baseRow =
    baseCell === '–' ? [] : [[baseCell, inheritors ? `${INHERITED} by ${namesOf(inheritors)}` : '_the base only_']]
  const rows = [...baseRow, ...others.map(group => [group[0].cell, namesOf(group)])]
  return rows.map((cells, index) => row([index === 0 ? setting : '', ...cells])).join('\n')
}

/** A value that a transform spells out is its own, even if it equals the base's. */
function isInherited(own: Setting, base: Setting, {edits, secrets}: Output): boolean {
  const read = own.value instanceof Draft ? own.value.original : own.value
  const trail = trailOf(own)
  const isRestated = edits.some(({kind, entry}) => kind === 'restated' && trail.includes(entry))
  const isOwn = read !== base.value || secrets.touches(own.path) || isRestated
  return !isOwn && haveSameText(base.value, own.value)
}
