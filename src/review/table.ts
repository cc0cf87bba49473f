import {groupBy} from '../collections/maps.js'
import {listBothSides} from '../compare/compared-outputs.js'
import type {Location} from '../diagnostics/problem.js'
import {formatLine} from '../diagnostics/wording.js'
import type {Draft} from '../json/tree/draft.js'
import {settingAt} from '../json/tree/locate.js'
import {colonPath, settingName} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {areEqual} from '../json/values/equality.js'
import {listSharedFiles} from '../pipeline/building/output.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import type {Change, ShownChange} from '../redaction/changes.js'
import type {Redactor, Shown} from '../redaction/redactor.js'
import type {TokenPattern} from '../transform/editing/token-pattern.js'
import {
  isProduction,
  listAffectedEnvironments,
  type ProjectChange,
  reachesDeployment,
  THE_BASE
} from './project-changes.js'
import type {SharedChange} from './shared-changes.js'

/** Nobody reads more rows, and the report has every change. */
const MAX_ROWS = 200
const MAX_ROWS_PER_SETTING = 40

export interface Table {
  /** The rows of one setting follow each other. */
  readonly rows: readonly Row[]
  /** How many settings have no row, or not all their rows. */
  readonly leftOut: number
}

/** One before and after of a setting, and the environments that get it. */
export interface Row extends Pick<ShownChange, 'kind' | 'path' | 'before' | 'after'>, Pick<Change, 'origin'> {
  /** Set for a rename. Its `after` is then the value, unless it is a section. */
  readonly newPath?: string
  readonly affectedEnvironments: readonly string[]
  /** Each line that gives the new value. */
  readonly lines: readonly RowLine[]
  readonly isLocal: boolean
  /** For a new setting, the environments that do not have it. */
  readonly lacking: readonly string[]
}

export interface RowLine extends Location {
  /** The labels of the projects that get the value from this line. There are none if there is only one project. */
  readonly projects: readonly string[]
  readonly isInSharedFile: boolean
}

/** A change of one setting, in one base and one environment. */
interface Cell {
  readonly change: Change
  readonly owner: ProjectChange
  readonly shown: Pick<Row, 'kind' | 'path' | 'newPath' | 'origin' | 'before' | 'after'>
  /** Cells are grouped by this. Grouping by a hidden value would tell which environments share a secret. */
  readonly shownText: string
  readonly isLocal: boolean
}

/** A row for a single base. */
interface BaseRow extends Pick<Row, 'affectedEnvironments' | 'lacking'> {
  readonly cells: readonly [Cell, ...Cell[]]
}

/** Makes the tables of a review. It redacts only the rows that are shown. */
export class TableBuilder {
  private readonly environmentsByBase: ReadonlyMap<SettingsFile, readonly ProjectChange[]>

  constructor(
    projectChanges: readonly ProjectChange[],
    private readonly redactor: Redactor,
    private readonly pattern: TokenPattern
  ) {
    const named = projectChanges.filter(one => one.affectedEnvironment !== THE_BASE && one.status !== 'removed')
    this.environmentsByBase = groupBy(named, ({base}) => base)
  }

  /** Settings with a mark come first, then those that reach production. Renames come last. */
  build(changes: readonly SharedChange[], renames: readonly SharedChange[] = []): Table {
    const ranked = changes.map(shared => ({shared, rank: rank(shared)})).sort((a, b) => b.rank - a.rank)
    const bySetting = groupBy(
      ranked.map(({shared}) => shared),
      ({change}) => settingName(change.path)
    )
    const byRename = groupBy(renames, ({change}) => settingName([...change.path, '\0', ...(change.after?.path ?? [])]))
    const shown = [bySetting, byRename].flatMap(groups =>
      [...groups.values()].slice(0, MAX_ROWS).map(own => this.buildRows(own))
    )
    const complete = shown.filter(rows => rows.length <= MAX_ROWS_PER_SETTING).length
    return {
      rows: shown.flatMap(rows => rows.slice(0, MAX_ROWS_PER_SETTING)),
      leftOut: bySetting.size + byRename.size - complete
    }
  }

  /** The rows of one setting. Bases share a row if they show the same, for the same environments. */
  private buildRows(changes: readonly SharedChange[]): Row[] {
    const cells = changes
      .flatMap(change => this.listCells(change))
      .sort((a, b) => Number(isProduction(b.owner)) - Number(isProduction(a.owner)))
    const byBase = groupBy(cells, ({shownText, owner}) => shownText + owner.base.name)
    const baseRows = Array.from(byBase.values(), own => ({
      cells: own,
      affectedEnvironments: listAffectedEnvironments(own.map(({owner}) => owner)),
      lacking: this.findLacking(own[0].change, own[0].owner)
    }))
    const sameRows = groupBy(baseRows, row =>
      [row.cells[0].shownText, row.affectedEnvironments, row.lacking].join('\0')
    )
    return Array.from(sameRows.values(), mergeRows)
  }

  private listCells({change, sharedBy, isLocal}: SharedChange): Cell[] {
    const shown = this.show(change)
    const shownText = JSON.stringify([shown.origin, shown.before, shown.after])
    return sharedBy.map(owner => ({change, owner, shown, shownText, isLocal: isLocal && reachesDeployment(owner)}))
  }

  private show(change: Change): Cell['shown'] {
    const {kind, origin, before, after, secrets} = change
    const path = colonPath(change.path)
    const show = (setting?: Setting, counterpart?: Setting): Shown | undefined =>
      setting && this.redactor.showToReviewer(setting, secrets, this.pattern, counterpart)
    if (kind !== 'renamed' || !after) {
      return {kind, path, origin, before: show(before, after), after: show(after, before)}
    }
    const value = after.value.kind === 'object' ? undefined : show(after, before)
    return {kind, path, origin, newPath: colonPath(after.path), after: value}
  }

  private findLacking({kind, after: added}: Change, {status, base}: ProjectChange): string[] {
    if (kind !== 'added' || status || !added?.parent) return []
    return (this.environmentsByBase.get(base) ?? [])
      .filter(({after}) => after && lacks(after.editor.root.value, added))
      .map(({affectedEnvironment}) => affectedEnvironment)
  }
}

function mergeRows(rows: readonly [BaseRow, ...BaseRow[]]): Row {
  const [first] = rows
  const cells = rows.flatMap(row => row.cells)
  const lines = Array.from(groupBy(cells, ({change}) => formatLine(change.location)).values(), (same): RowLine => {
    const {location} = same[0].change
    const outputs = same.flatMap(({owner}) => listBothSides(owner))
    return {
      ...location,
      projects: [...new Set(same.map(({owner}) => owner.project.label))].filter(label => label !== '' && label !== '.'),
      isInSharedFile: outputs.some(output => listSharedFiles(output).includes(location.file ?? ''))
    }
  })
  return {
    ...first.cells[0].shown,
    affectedEnvironments: first.affectedEnvironments,
    lacking: first.lacking,
    lines,
    isLocal: cells.some(({isLocal}) => isLocal)
  }
}

function rank({change, sharedBy, isLocal}: SharedChange): number {
  return Number(isLocal) * 4 + Number(sharedBy.some(isProduction)) * 2 + Number(change.origin === 'reverted')
}

/** An item may be at another index elsewhere. A list lacks it if that is shorter, and has no equal item. */
function lacks(root: Draft, {path, value, parent}: Setting): boolean {
  if (parent?.value.kind !== 'array') return !settingAt(root, path)
  const list = parent.path.length === 0 ? root : settingAt(root, parent.path)?.value
  if (list?.kind !== 'array') return !settingAt(root, path)
  return list.entries.length < parent.value.entries.length && !list.entries.some(item => areEqual(item.value, value))
}
