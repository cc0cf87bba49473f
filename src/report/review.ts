import {count, formatLine, inWords, listOf, quote} from '../diagnostics/wording.js'
import {groupBy} from '../json/values/grouping.js'
import {environmentsOf, type ComparedEnvironment, type Comparison} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import {showChange, splitBySetting, type ShownChange} from '../redaction/changes.js'
import type {Redactor} from '../redaction/redactor.js'

const MOST_IN_HEADLINE = 4
const MOST_NAMES = 20

/** A comparison as a reviewer reads it, in the summary or in a terminal. */
export interface Review {
  /** "2 settings change in PROD and UAT; QA is new". Undefined only if nothing at all has changed. */
  readonly headline?: string
  /** Sentences for below the headline. */
  readonly remarks: readonly string[]
  /** The rows that exactly these environments share. */
  readonly groups: readonly (readonly [ReviewRow, ...ReviewRow[]])[]
}

export interface ReviewRow extends ShownChange {
  /** The environments that it reaches. */
  readonly names: readonly string[]
  readonly origin: SettingChange['origin']
  /** Each file and line that gives the new value. */
  readonly places: readonly string[]
  readonly isLocal: boolean
  /** For a new setting, the environments that do not have it. */
  readonly lacking: readonly string[]
}

export function reviewOf(comparison: Comparison, redactor: Redactor): Review {
  const environments = environmentsOf(comparison)
  const rows = rowsOf(environments, redactor)
  const groups = [...groupBy(rows, ({names}) => names.join()).values()]
  const {base, uncompared} = comparison

  // Production does not come or go with its file.
  const getsFile = environments.filter(one => one.status === 'added' && one.changes.length > 0)
  const losesFile = environments.filter(one => one.status === 'removed' && one.isProduction && base)
  const withStatus = (status: string): ComparedEnvironment[] =>
    environments.filter(one => one.status === status && !getsFile.includes(one) && !losesFile.includes(one))
  const settings = new Set(rows.map(({path}) => path)).size
  const changed = environments.filter(({changes}) => changes.length > 0)
  const clauses: [ComparedEnvironment[], (who: string, be: string) => string][] = [
    [changed, who => `${count(settings, 'setting')} ${settings === 1 ? 'changes' : 'change'} in ${who}`],
    [withStatus('added'), (who, be) => `${who} ${be} new`],
    [withStatus('removed'), (who, be) => `${who} ${be} gone`],
    [losesFile, who => `the file for ${who} is deleted`]
  ]
  const parts = clauses.flatMap(([some, word]) =>
    some.length > 0 ? word(nameSome(some, environments.length), some.length === 1 ? 'is' : 'are') : []
  )
  if (uncompared.length > 0) parts.push(`${count(uncompared.length, 'changed file')} not compared`)

  const list = (title: string, some: readonly ComparedEnvironment[], most: number): string | false =>
    some.length > most && `${title}: ${listOf(some.map(titleOf), MOST_NAMES)}.`
  const remarks = [
    uncompared.length > 0 && `No environment uses ${listOf(uncompared.map(quote))}.`,
    base && 'Production has no file of its own, so it runs on the base alone.',
    list('New', withStatus('added'), MOST_IN_HEADLINE),
    list('Gone', withStatus('removed'), MOST_IN_HEADLINE),
    parts.length > 0 && list('Unchanged', withStatus('unchanged'), 0)
  ]
  const headline = parts.join('; ').replace(/^the/, 'The') || undefined
  return {headline, remarks: remarks.filter(one => typeof one === 'string'), groups}
}

/** Production is named even among many. */
function nameSome(some: readonly ComparedEnvironment[], total: number): string {
  if (some.length <= MOST_IN_HEADLINE) return inWords(some.map(titleOf))
  const production = some.find(one => one.isProduction)
  const share = `${some.length === total ? 'all' : `${some.length} of`} ${total} environments`
  return production ? `${share}, including ${production.name}` : share
}

/** A run in place that applies no transform has an environment without a name. */
function titleOf({name}: ComparedEnvironment): string {
  return name || 'the base'
}

/** Each change once. First come those with a warning, then those that reach production, then those that reach most. */
function rowsOf(environments: readonly ComparedEnvironment[], redactor: Redactor): ReviewRow[] {
  const all = environments.flatMap(environment =>
    environment.changes.flatMap(splitBySetting).map(change => {
      const isLocal = change.after !== undefined && environment.isLocal(change.after)
      return {environment, change, isLocal, shown: showChange(change, redactor)}
    })
  )
  // Only what is shown counts: grouping by a hidden value would tell which environments share a secret.
  const alike = groupBy(all, ({change, shown}) =>
    [shown.path, change.origin, shown.before?.text, shown.after?.text].join('\0')
  )
  const rows = [...alike.values()].flatMap(same => {
    // Bases share a row if the change reaches the same environments in each, and the same ones lack the setting.
    const bases = [...groupBy(same, ({change}) => change.base).values()].map(members => {
      const {kind, base, path} = members[0].change
      const isNew = kind === 'added' && path.length > 0 && path.every(step => typeof step === 'string')
      const lacking = environments.filter(one => isNew && one.lacks(base, path)).map(titleOf)
      return {members, lacking, names: [...new Set(members.map(one => titleOf(one.environment)))]}
    })
    return [...groupBy(bases, ({names, lacking}) => [names, lacking].join('\0')).values()].map(group => {
      const {names, lacking} = group[0]
      const members = group.flatMap(one => one.members)
      const places = [...new Set(members.map(({shown}) => formatLine(shown)))]
      const isLocal = members.some(one => one.isLocal)
      const {origin} = same[0].change
      const rank =
        Number(isLocal || origin === 'reverted') * 2 + Number(members.some(one => one.environment.isProduction))
      return {...same[0].shown, origin, names, lacking, places, isLocal, rank}
    })
  })
  return rows.sort((a, b) => b.rank - a.rank || b.names.length - a.names.length)
}
