import {groupBy} from '../../collections/maps.js'
import type {EnvironmentResult} from '../../commands/result.js'
import {count} from '../../diagnostics/wording.js'
import {asParsed} from '../../json/tree/draft.js'
import {directivePath, type Path} from '../../json/tree/path.js'
import {entriesLeadingTo, follow, type Setting} from '../../json/tree/setting.js'
import {haveSameText} from '../../json/values/equality.js'
import type {Output} from '../../pipeline/building/output.js'
import {isTouchedByPipeline} from '../../redaction/pipeline-values.js'
import {MASK, type Redactor} from '../../redaction/redactor.js'
import {SecretPaths} from '../../transform/secrets/secret-paths.js'
import {countChanges} from '../verdict.js'
import {code, INHERITED, plain, row, tableHead, value} from './markdown.js'
import type {Page} from './page.js'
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
  for (const files of changed) if (page.hasRoom()) addTable(page, files, redactor)
}

function addTable(page: Page, files: readonly [Output, ...Output[]], redactor: Redactor): void {
  const [first] = files
  const {paths, leftOut} = chooseRows(files)
  const isWide = files.length <= MAX_COLUMNS
  const maxLength = Math.floor(ROW_CHARACTERS / (isWide ? files.length + 1 : 2))
  const allSecrets = SecretPaths.union(files.map(({editor}) => editor.secrets))

  /** `text` is the whole value, since two values may be cut to the same `cell`. */
  function describeOutcome(file: Output, path: Path, base: Setting | undefined): {cell: string; text?: string} {
    const own = follow(file.editor.root.value, path)
    if (!own) return {cell: base ? 'removed' : '–'}
    if (base && isInherited(own, base, file)) return {cell: INHERITED}
    const shown = redactor.show(own, file.editor.secrets)
    return shown.text === MASK ? {cell: base ? 'changed' : 'added'} : {cell: value(shown, maxLength), text: shown.text}
  }

  page.add(`#### ${code(first.base.name)}`)
  page.addTable({
    head: tableHead(
      isWide
        ? ['Setting', 'Base', ...files.map(({environment = ''}) => plain(environment))]
        : ['Setting', 'Value', 'Environments']
    ),
    items: paths,
    row(path) {
      const base = follow(first.editor.base, path)
      const setting = code(directivePath(path))
      const baseCell = base ? value(redactor.show(base, allSecrets), maxLength) : '–'
      const outcomes = files.map(file => ({name: file.environment ?? '', ...describeOutcome(file, path, base)}))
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
  const formatNames = (group: readonly {name: string}[]): string => plain(group.map(({name}) => name).join(', '))
  const groups = groupBy(outcomes, ({cell, text}) => text ?? cell)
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
