import type {Location} from '../../diagnostics/problem.js'
import {formatLine} from '../../diagnostics/wording.js'
import type {Draft} from '../../json/tree/draft.js'
import {settingAt} from '../../json/tree/locate.js'
import {colonPath, settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {areEqual} from '../../json/values/equality.js'
import {groupBy} from '../../json/values/grouping.js'
import type {ShownChange} from '../../redaction/changes.js'
import type {Redactor, Shown} from '../../redaction/redactor.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import {lineOf, type SettingChange} from '../compare/setting-changes.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {deploys, type SharedChange} from './shared-changes.js'
import {audienceOf, isProduction, type Story, THE_BASE} from './stories.js'

/** Nobody reads more, and the report has them all. */
const MOST_ROWS = 200
const MOST_ROWS_OF_A_SETTING = 40

export interface Table {
  /** The rows of one setting follow each other. */
  readonly rows: readonly Row[]
  /** How many settings have no row, or not all their rows. */
  readonly leftOut: number
}

/** What happens to a setting, as it may be shown. */
interface Fact extends Pick<ShownChange, 'kind' | 'path' | 'before' | 'after'> {
  /** A rename has this, and no `origin`. */
  readonly newPath?: string
  readonly origin?: SettingChange['origin']
}

/** One before and after of a setting, and the environments that get it. */
export interface Row extends Fact {
  readonly audience: readonly string[]
  /** Each line that gives the new value. */
  readonly lines: readonly (Location & {readonly project: string})[]
  readonly isLocal: boolean
  /** For a new setting, the environments that do not have it. */
  readonly lacking: readonly string[]
}

/** A fact in one environment and base. */
interface Instance {
  readonly fact: Fact
  readonly story: Story
  readonly location: Location
  readonly isLocal?: boolean
  readonly added?: Setting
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

  /** Settings with a mark come first, then those that reach production. The renames of `stories` come last. */
  tableOf(changes: readonly SharedChange[], stories: readonly Story[] = []): Table {
    const ranked = changes.map(shared => ({shared, rank: rankOf(shared)})).sort((a, b) => b.rank - a.rank)
    const settings = groupBy(ranked, ({shared}) => settingName(shared.change.path))
    const renames = groupBy(stories.flatMap(renamesIn), ({fact}) => settingName([fact.path, fact.newPath ?? '']))
    const shown = [
      ...[...settings.values()].slice(0, MOST_ROWS).map(own => own.flatMap(({shared}) => this.instancesOf(shared))),
      ...[...renames.values()].slice(0, MOST_ROWS)
    ].map(instances => this.rowsOf(instances))
    const whole = shown.filter(rows => rows.length <= MOST_ROWS_OF_A_SETTING).length
    return {
      rows: shown.flatMap(rows => rows.slice(0, MOST_ROWS_OF_A_SETTING)),
      leftOut: settings.size + renames.size - whole
    }
  }

  private instancesOf({change, stories, isLocal}: SharedChange): Instance[] {
    const {kind, path, before, after, origin, location, secrets} = change
    const show = (own?: Setting, other?: Setting): Shown | undefined =>
      own && this.redactor.showToReviewer(own, secrets, this.pattern, other)
    const fact = {kind, path: colonPath(path), origin, before: show(before, after), after: show(after, before)}
    const added = kind === 'added' ? after : undefined
    return stories.map(story => ({fact, story, location, added, isLocal: isLocal && deploys(story)}))
  }

  /** Bases share a row if the same fact reaches the same environments in each, and the same ones lack the setting. */
  private rowsOf(instances: readonly Instance[]): Row[] {
    const sorted = instances.toSorted((a, b) => Number(isProduction(b.story)) - Number(isProduction(a.story)))
    // Only what is shown counts: grouping by a hidden value would tell which environments share a secret.
    const lookOf = ({origin, before, after}: Fact): string => JSON.stringify([origin, before, after])
    const inBases = Array.from(groupBy(sorted, ({fact, story}) => lookOf(fact) + story.base.name).values(), own => {
      const [{fact}] = own
      return {own, fact, audience: audienceOf(own.map(({story}) => story)), lacking: this.lacking(own[0])}
    })
    const rows = groupBy(inBases, ({fact, audience, lacking}) => [lookOf(fact), audience, lacking].join('\0'))
    return Array.from(rows.values(), same => {
      const [{fact, audience, lacking}] = same
      const all = same.flatMap(({own}) => own)
      const lines = new Map(
        all.map(({story, location}) => [formatLine(location), {...location, project: story.project.label}])
      )
      return {...fact, audience, lacking, lines: [...lines.values()], isLocal: all.some(({isLocal}) => isLocal)}
    })
  }

  private lacking({story, added}: Instance): string[] {
    if (story.status || !added?.parent) return []
    const peers = this.peers.get(story.base) ?? []
    return peers.filter(({after}) => after && lacks(after.editor.root.value, added)).map(({audience}) => audience)
  }
}

function rankOf({change, stories, isLocal}: SharedChange): number {
  return Number(isLocal) * 4 + Number(stories.some(isProduction)) * 2 + Number(change.origin === 'reverted')
}

function renamesIn(story: Story): Instance[] {
  return story.renames.map(({before, after}) => ({
    fact: {kind: 'renamed', path: colonPath(before.path), newPath: colonPath(after.path)},
    story,
    location: story.after ? lineOf(story.after, after) : {}
  }))
}

/** An item may be at another index elsewhere. A list lacks it if that is shorter, and has no equal item. */
function lacks(root: Draft, {path, value, parent}: Setting): boolean {
  if (parent?.value.kind !== 'array') return !settingAt(root, path)
  const list = parent.path.length === 0 ? root : settingAt(root, parent.path)?.value
  if (list?.kind !== 'array') return !settingAt(root, path)
  return list.entries.length < parent.value.entries.length && !list.entries.some(item => areEqual(item.value, value))
}
