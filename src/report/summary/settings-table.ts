import {groupBy} from '../../collections/maps.js'
import type {EnvironmentResult} from '../../commands/result.js'
import {count} from '../../diagnostics/wording.js'
import {asParsed} from '../../json/tree/draft.js'
import {directivePath, type Path} from '../../json/tree/path.js'
import {entriesLeadingTo, follow, type Setting} from '../../json/tree/setting.js'
import {haveSameText} from '../../json/values/equality.js'
import type {Output} from '../../pipeline/building/output.js'
import {isTouchedByPipeline} from '../../redaction/pipeline-values.js'
import {MASK, type Redactor, type Shown} from '../../redaction/redactor.js'
import {SecretPaths} from '../../transform/secrets/secret-paths.js'
import {clipToDifferences} from '../clip-differences.js'
import {countChanges} from '../verdict.js'
import {narrowToDifferences} from './differing-parts.js'
import {code, htmlCode, INHERITED, plain, row, tableHead, value} from './markdown.js'
import type {Page} from './page.js'
import {hasManyBases} from './projects-table.js'
import {chooseRows} from './settings-rows.js'

/** With more environments, a column for each would not fit the page, so those that agree share a row. */
const MAX_COLUMNS = 3
/** The characters of all values in a row. */
const ROW_CHARACTERS = 102

/** For each base, the settings that some environment changes, and what every environment ends up with. */
export function addSettingsTables(page: Page, environments: readonly EnvironmentResult[], redactor: Redactor): void {
  const byBase = groupBy(
    environments.flatMap(({files}) => files),
    ({base}) => base
  )
  const changed = [...byBase.values()].filter(files => countChanges(files) > 0)
  if (environments.length < 2 || changed.length === 0) return
  page.add('### Settings by environment')
  page.add(`${INHERITED} marks a setting that keeps the base's value, although another environment changes it.`)
  for (const files of changed) {
    if (!page.hasRoom()) return
    const {name} = files[0].base
    if (hasManyBases(environments)) page.collapse(htmlCode(name), () => addTable(page, files, redactor))
    else {
      page.add(`#### ${code(name)}`)
      addTable(page, files, redactor)
    }
  }
}

function addTable(page: Page, files: readonly [Output, ...Output[]], redactor: Redactor): void {
  const [first] = files
  const {paths, leftOut} = chooseRows(files)
  const isWide = files.length <= MAX_COLUMNS
  const maxLength = Math.floor(ROW_CHARACTERS / (isWide ? files.length + 1 : 2))
  const allSecrets = SecretPaths.union(files.map(({editor}) => editor.secrets))

  const showBase = (path: Path): Shown | undefined => {
    const base = follow(first.editor.base, path)
    return base && redactor.show(base, allSecrets)
  }

  /** The outcome in words, or the value. */
  function describeOutcome(file: Output, path: Path): string | Shown {
    const base = follow(first.editor.base, path)
    const own = follow(file.editor.root.value, path)
    if (!own) return base ? 'removed' : '–'
    if (base && isInherited(own, base, file)) return INHERITED
    const shown = redactor.show(own, file.editor.secrets)
    return shown.text !== MASK ? shown : base ? 'changed' : 'added'
  }

  function formatRow(path: Path, mayNarrow: boolean): string {
    const base = showBase(path) ?? '–'
    const outcomes = files.map(file => ({name: file.environment ?? '', outcome: describeOutcome(file, path)}))
    const all = [base, ...outcomes.map(({outcome}) => outcome)]
    const texts = [...new Set(all.flatMap(one => (typeof one === 'string' ? [] : one.text)))]
    if (mayNarrow && texts.some(({length}) => length > maxLength)) {
      return narrowToDifferences(path, files, allSecrets)
        .map(part => formatRow(part, false))
        .join('\n')
    }
    const toCell = (one: string | Shown): string =>
      typeof one === 'string' ? one : value({...one, text: clipToDifferences(one.text, texts, maxLength)})
    const setting = code(directivePath(path))
    const cells = outcomes.map(({name, outcome}) => ({
      name,
      cell: toCell(outcome),
      text: typeof outcome === 'string' ? outcome : outcome.text
    }))
    return isWide
      ? row([setting, toCell(base), ...cells.map(({cell}) => cell)])
      : rowsByValue(setting, toCell(base), cells)
  }

  page.addTable({
    head: tableHead(
      isWide
        ? ['Setting', 'Base', ...files.map(({environment = ''}) => plain(environment))]
        : ['Setting', 'Value', 'Environments']
    ),
    items: paths,
    row: path => formatRow(path, true)
  })
  if (leftOut > 0) page.add(`_The table leaves out ${count(leftOut, 'more setting')}._`)
}

/** The base's value comes first, with the environments that keep it. */
function rowsByValue(
  setting: string,
  baseCell: string,
  outcomes: readonly {name: string; cell: string; text: string}[]
): string {
  const formatNames = (group: readonly {name: string}[]): string => plain(group.map(({name}) => name).join(', '))
  const groups = groupBy(outcomes, ({text}) => text)
  const inheritors = groups.get(INHERITED)
  const others = [...groups.values()].filter(group => group !== inheritors)
  const baseRow =
    baseCell === '–' ? [] : [[baseCell, inheritors ? `${INHERITED} by ${formatNames(inheritors)}` : '_the base only_']]
  const rows = [...baseRow, ...others.map(group => [group[0].cell, formatNames(group)])]
  return rows.map((cells, index) => row([index === 0 ? setting : '', ...cells])).join('\n')
}

/** A value that a transform spells out is its own, even if it equals the base's. */
function isInherited(own: Setting, base: Setting, {editor: {edits, secrets}}: Output): boolean {
  const entries = entriesLeadingTo(own)
  const isRestated = edits.some(({kind, entry}) => kind === 'restated' && entries.includes(entry))
  const isOwn = asParsed(own.value) !== base.value || isTouchedByPipeline(own.path, secrets) || isRestated
  return !isOwn && haveSameText(base.value, own.value)
}
