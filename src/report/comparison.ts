import {count, inWords, listOf} from '../diagnostics/wording.js'
import {colonPath} from '../json/tree/path.js'
import {groupBy} from '../json/values/grouping.js'
import type {ComparedEnvironment, Comparison} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import {shortPlaceOf} from './problem-list.js'
import {showPair, type Shown, type ShowValues} from './redaction/redaction.js'

const MOST_IN_HEADLINE = 4

export interface ShownSettingChange extends Pick<SettingChange, 'kind' | 'base' | 'origin' | 'location'> {
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
}

/** The changes to one base that exactly these environments share. */
export interface ChangeGroup {
  readonly environments: readonly string[]
  readonly base: string
  /** Each with the places that give it, which are several if each environment's transform makes it. */
  readonly changes: readonly (ShownSettingChange & {readonly places: readonly string[]})[]
}

export function showSettingChange(change: SettingChange, mode: ShowValues): ShownSettingChange {
  const {kind, base, origin, location, path} = change
  return {kind, base, origin, location, path: colonPath(path), ...showPair(change, mode)}
}

/** Each change once. First come lost overrides, which ship the base's value unasked; then what reaches most. */
export function groupChanges({environments}: Comparison, mode: ShowValues): ChangeGroup[] {
  const all = environments.flatMap(({name, changes}) =>
    changes.map(change => ({name, shown: showSettingChange(change, mode)}))
  )
  // Only what is shown counts: grouping by a hidden value would tell which environments share a secret.
  const alike = groupBy(all, ({shown: {base, path, origin, before, after}}) =>
    [base, path, origin, before?.text, after?.text].join('\0')
  )
  const rows = Array.from(alike.values(), same => ({
    names: [...new Set(same.map(({name}) => name))],
    change: {...same[0].shown, places: [...new Set(same.map(({shown}) => shortPlaceOf(shown.location)))]}
  }))
  const isReverted = ({change}: (typeof rows)[number]): number => Number(change.origin === 'reverted')
  rows.sort((a, b) => isReverted(b) - isReverted(a) || b.names.length - a.names.length)
  return Array.from(groupBy(rows, ({names, change}) => [change.base, ...names].join('\0')).values(), group => ({
    environments: group[0].names.map(titleOf),
    base: group[0].change.base,
    changes: group.map(({change}) => change)
  }))
}

function namesWith({environments}: Comparison, status: ComparedEnvironment['status']): string[] {
  return environments.filter(environment => environment.status === status).map(({name}) => titleOf(name))
}

/** An in-place run that applies no transform has an environment without a name. */
function titleOf(environment: string): string {
  return environment || 'the base'
}

/** "2 settings change in PROD and UAT; QA is new". Undefined if nothing changes. */
export function headlineOf(comparison: Comparison): string | undefined {
  const {environments} = comparison
  const clause = (status: ComparedEnvironment['status'], word: (who: string, isOne: boolean) => string): string[] => {
    const names = namesWith(comparison, status)
    const share = names.length === environments.length ? 'all' : `${names.length} of`
    const who = names.length <= MOST_IN_HEADLINE ? inWords(names) : `${share} ${environments.length} environments`
    return names.length > 0 ? [word(who, names.length === 1)] : []
  }
  const settings = new Set(
    environments.flatMap(({changes}) => changes.map(({base, path}) => `${base}\0${colonPath(path)}`))
  )
  const clauses = [
    ...clause(
      'changed',
      who => `${count(settings.size, 'setting')} ${settings.size === 1 ? 'changes' : 'change'} in ${who}`
    ),
    ...clause('added', (who, isOne) => `${who} ${isOne ? 'is' : 'are'} new`),
    ...clause('removed', (who, isOne) => `${who} ${isOne ? 'is' : 'are'} gone`)
  ]
  return clauses.join('; ') || undefined
}

/** The environments that the headline does not name, each list under its title. */
export function listsOf(comparison: Comparison): [title: string, names: string][] {
  const titles = [
    ['changed', 'Changed'],
    ['added', 'New'],
    ['removed', 'Gone'],
    ['unchanged', 'Unchanged']
  ] as const
  return titles.flatMap(([status, title]) => {
    const names = namesWith(comparison, status)
    return names.length > (status === 'unchanged' ? 0 : MOST_IN_HEADLINE) ? [[title, listOf(names, 50)]] : []
  })
}

/** Two long values, cut so that the place where they differ is in view. */
export function contrast({before, after}: {before?: Shown; after?: Shown}, longest: number): (Shown | undefined)[] {
  if (!before || !after || Math.max(before.text.length, after.text.length) <= longest) return [before, after]
  let common = 0
  while (common < before.text.length && before.text[common] === after.text[common]) common++
  if (common < longest / 2 || before.text === after.text) return [before, after]
  const from = common - Math.floor(longest / 4)
  return [before, after].map(value => ({...value, text: `…${value.text.slice(from).replace(/^[\udc00-\udfff]/, '')}`}))
}
