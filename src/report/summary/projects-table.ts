import {groupBy} from '../../collections/maps.js'
import type {EnvironmentResult} from '../../commands/result.js'
import {count, formatList} from '../../diagnostics/wording.js'
import type {Output} from '../../pipeline/building/output.js'
import {countChanges, isCopy} from '../verdict.js'
import {code, plain, row, tableHead} from './markdown.js'
import type {Page} from './page.js'

/** With more bases, a table for each would fill many screens. */
const MAX_OPEN_BASES = 3
/** With more environments, a column for each would not fit the page. */
const MAX_COLUMNS = 8

export function hasManyBases([first]: readonly EnvironmentResult[]): boolean {
  return (first?.files.length ?? 0) > MAX_OPEN_BASES
}

/** A row for each base, with its number of changes in each environment. */
export function addProjectsTable(page: Page, environments: readonly EnvironmentResult[]): void {
  const byBase = groupBy(
    environments.flatMap(({files}) => files),
    ({base}) => base
  )
  const hasColumns = environments.length <= MAX_COLUMNS
  const titles = hasColumns
    ? environments.map(({name}) => (name === undefined ? 'In place' : plain(name)))
    : ['Changes', 'Copied from the base in']
  page.add('### Projects')
  page.addTable({
    head: tableHead(['Base', ...titles]),
    items: byBase,
    row([base, files]) {
      const cells = hasColumns
        ? environments.map(({name}) => describeOutput(files.find(({environment}) => environment === name)))
        : [countChanges(files), plain(formatList(files.filter(isCopy).flatMap(({environment}) => environment ?? [])))]
      return row([code(base.name), ...cells])
    }
  })
}

function describeOutput(file: Output | undefined): string {
  if (!file) return '–'
  return isCopy(file) ? '_copy of the base_' : count(countChanges([file]), 'change')
}
