import type {Location} from '../../diagnostics/problem.js'
import {levelOf} from '../../diagnostics/rules.js'
import {formatLine} from '../../diagnostics/wording.js'
import type {Draft} from '../../json/tree/draft.js'
import {settingAt} from '../../json/tree/locate.js'
import {colonPath, settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {areEqual} from '../../json/values/equality.js'
import {cached, groupBy} from '../../json/values/grouping.js'
import {type ShownChange, splitBySetting} from '../../redaction/changes.js'
import type {Redactor, Shown} from '../../redaction/redactor.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import {isLocalValue} from '../checks/local-values.js'
import {lineOf, type SettingChange} from '../compare/setting-changes.js'
import type {Context} from '../context.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {audienceOf, isProduction, type Story, THE_BASE} from './stories.js'

/** Nobody reads more, and the report has them all. */
const MOST_ROWS = 200
const MOST_ROWS_OF_A_SETTING = 40

export interface Table {
  /** The rows of one setting follow each other. */
  readonly rows: readonly Row[]
  /** How many settings change, without renames, and how many of them have no row or not all their rows. */
  readonly settings: number
  readonly leftOut: number
}

/** One before and after of a setting, and the environments that get it. */
export interface Row extends Pick<ShownChange, 'kind' | 'path' | 'before' | 'after'> {
  readonly newPath?: string
  readonly audience: readonly string[]
  /** A rename has none. */
  readonly origin?: SettingChange['origin']
  /** Each line that gives the new value. */
  readonly places: readonly (Location & {readonly project: string})[]
  readonly isLocal: boolean
  /** For a new setting, the environments that do not have it. */
  readonly lacking: readonly string[]
}

/** A change of a single setting, which environments may share. */
export interface SharedChange {
  readonly change: SettingChange
  readonly stories: readonly Story[]
  readonly isLocal: boolean
}

/** What environments inherit alike is split into settings only once. */
export function sharedChangesOf(stories: readonly Story[], {options}: Context): SharedChange[] {
  const ids = new Map<object | undefined, number>()
  const idOf = (thing?: object): number => cached(ids, thing, () => ids.size)
  const all = stories.flatMap(story => story.news.map(change => ({story, change})))
  const shared = groupBy(
    all,
    ({story, change: {before, after, origin, path, secrets}}) =>
      [story.base, before?.value, after?.value, secrets.find(one => one.touches(path))].map(idOf).join() + origin
  )
  return [...shared.values()].flatMap(same => {
    const stories = same.map(({story}) => story)
    const isDeployed = stories.some(deploys)
    return splitBySetting(same[0].change).map(change => {
      const isLocal = isDeployed && change.after !== undefined && isLocalValue(change.after)
      return {change, stories, isLocal: isLocal && levelOf({code: 'local-value', path: change.path}, options) !== 'off'}
    })
  })
}

function deploys({purpose, audience, status, project}: Story): boolean {
  return purpose.stage !== 'developer' && audience !== THE_BASE && status !== 'removed' && !project.isTool
}

/** Makes the tables of a review. It redacts only the rows that are shown. */
export class Tabulator {
  private readonly peers: ReadonlyMap<SettingsFile, readonly Story[]>

  constructor(
    stories: readonly Story[],
    private readonly redactor: Redactor,
    private readonly pattern: TokenPattern
  ) {
    const named = stories.filter(({audience, status}) => audience !== THE_BASE && status !== 'removed')
    this.peers = groupBy(named, ({base}) => base)
  }

  /** Settings with a mark come first, then those that reach production, then the renames of `stories`. */
  tableOf(changes: readonly SharedChange[], stories: readonly Story[] = []): Table {
    const settings = Array.from(groupBy(changes, ({change}) => settingName(change.path)).values(), own => ({
      own,
      rank: own.reduce((most, one) => Math.max(most, rankOf(one)), 0)
    })).sort((a, b) => b.rank - a.rank)
    const rows: Row[] = []
    let leftOut = 0
    for (const {own} of settings) {
      const all = rows.length < MOST_ROWS ? this.rowsOf(own) : []
      rows.push(...all.slice(0, MOST_ROWS_OF_A_SETTING))
      if (all.length === 0 || all.length > MOST_ROWS_OF_A_SETTING) leftOut++
    }
    const renames = renameRowsOf(stories)
    leftOut += Math.max(renames.length - MOST_ROWS, 0)
    return {rows: [...rows, ...renames.slice(0, MOST_ROWS)], settings: settings.length, leftOut}
  }

  private rowsOf(changes: readonly SharedChange[]): Row[] {
    const show = (own?: Setting, other?: Setting, secrets: readonly SecretPaths[] = []): Shown | undefined =>
      own && this.redactor.showToReviewer(own, secrets, this.pattern, other)
    const members = changes.flatMap(({change, stories, isLocal}) => {
      const before = show(change.before, change.after, change.secrets)
      const after = show(change.after, change.before, change.secrets)
      // Only what is shown counts: grouping by a hidden value would tell which environments share a secret.
      const look = JSON.stringify([change.origin, before, after])
      return stories.map(story => ({
        story,
        change,
        location: change.location,
        before,
        after,
        look,
        isLocal: isLocal && deploys(story)
      }))
    })
    members.sort((a, b) => Number(isProduction(b.story)) - Number(isProduction(a.story)))
    return [...groupBy(members, ({look}) => look).values()].flatMap(same =>
      byAudience(same, ({story, change}) => this.lacking(story, change)).map(({group, ...who}) => {
        const [{change, before, after}] = group
        const {kind, origin} = change
        return {
          kind,
          path: colonPath(change.path),
          before,
          after,
          origin,
          ...who,
          isLocal: group.some(one => one.isLocal)
        }
      })
    )
  }

  private lacking({base, status}: Story, {kind, after: added}: SettingChange): string[] {
    if (kind !== 'added' || status || !added?.parent) return []
    const peers = this.peers.get(base) ?? []
    return peers.filter(({after}) => after && lacks(after.editor.root.value, added)).map(({audience}) => audience)
  }
}

function rankOf({change, stories, isLocal}: SharedChange): number {
  return Number(isLocal) * 4 + Number(stories.some(isProduction)) * 2 + Number(change.origin === 'reverted')
}

/** An item may be at another index elsewhere. A list lacks it if that is shorter, and has no equal item. */
function lacks(root: Draft, {path, value, parent}: Setting): boolean {
  if (parent?.value.kind !== 'array') return !settingAt(root, path)
  const list = parent.path.length === 0 ? root : settingAt(root, parent.path)?.value
  if (list?.kind !== 'array') return !settingAt(root, path)
  return list.entries.length < parent.value.entries.length && !list.entries.some(item => areEqual(item.value, value))
}

function renameRowsOf(stories: readonly Story[]): Row[] {
  const members = stories.flatMap(story =>
    story.renames.map(({before, after}) => {
      const location = story.after ? lineOf(story.after, after) : {}
      return {story, location, path: colonPath(before.path), newPath: colonPath(after.path)}
    })
  )
  return [...groupBy(members, ({path, newPath}) => settingName([path, '', newPath])).values()].flatMap(same =>
    byAudience(same, () => []).map(({group: [{path, newPath}], ...who}) => ({
      kind: 'renamed',
      path,
      newPath,
      ...who,
      isLocal: false
    }))
  )
}

/** Bases share a row if the change reaches the same environments in each, and the same ones lack the setting. */
function byAudience<Member extends {story: Story; location: Location}>(
  members: readonly Member[],
  lackingFor: (member: Member) => string[]
): (Pick<Row, 'audience' | 'lacking' | 'places'> & {group: [Member, ...Member[]]})[] {
  const bases = Array.from(groupBy(members, ({story}) => story.base).values(), own => ({
    own,
    audience: audienceOf(own.map(({story}) => story)),
    lacking: lackingFor(own[0])
  }))
  return Array.from(
    groupBy(bases, ({audience, lacking}) => [audience, lacking].join('\0')).values(),
    ([first, ...others]) => {
      const group: [Member, ...Member[]] = [...first.own, ...others.flatMap(({own}) => own)]
      const places = new Map(
        group.map(({story, location}) => [formatLine(location), {...location, project: story.project.label}])
      )
      return {group, audience: first.audience, lacking: first.lacking, places: [...places.values()]}
    }
  )
}
