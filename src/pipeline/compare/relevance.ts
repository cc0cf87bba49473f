import {CODES} from '../../diagnostics/codes.js'
import {ignore, type Problem, type Relevance} from '../../diagnostics/problem.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {type Path, settingName} from '../../json/tree/path.js'
import {descendantsOf, topOf, trailOf} from '../../json/tree/setting.js'
import {locationOf} from '../../json/tree/source.js'
import {findDifferences} from '../../json/values/differences.js'
import {addTo, cached} from '../../json/values/grouping.js'
import type {Plan} from '../building/plan.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {settingsFilesOf} from './changed-files.js'
import type {Past} from './past.js'
import type {Effect} from './rebuilder.js'
import type {SettingChange} from './setting-changes.js'

/** Tells the problems that a change has caused or touched from those that were there before and are about other things. */
export function relevanceTest(past: Past, plan: Plan, effects: readonly Effect[]): Relevance {
  const files = new Map(settingsFilesOf(plan).map(file => [file.name, file]))
  const formers = formerFiles(past, effects)
  const identityOf = (file: string | undefined, {code, message}: Problem): string => [file, code, message].join('\n')
  const known = new Set(past.problems.map(problem => identityOf(problem.file, problem)))
  const touchedLines = new Map<SettingsFile, Set<number | undefined>>()
  const touchedPaths = new Map<Effect, (path: Path) => boolean>()
  const users = new Map<string, Effect[]>()
  for (const effect of effects.filter(({status}) => status !== 'removed')) {
    for (const {name} of [effect.base, ...(effect.after?.transforms ?? [])]) addTo(users, name, effect)
  }

  function isTouched(file: SettingsFile, {line, code}: Problem): boolean {
    const former = formers.get(file.name)
    if (file.hasTextOf(former)) return false
    const lines = former && cached(touchedLines, file, () => findTouchedLines(former, file))
    // It is reported at the first key, and is about all of them.
    return !lines || (code === 'no-directives' ? lines.size > 0 : lines.has(line))
  }

  function isCaused(problem: Problem, path: Path, name: string): boolean {
    const {environment} = problem
    const reached = (users.get(name) ?? []).filter(one => environment === undefined || one.environment === environment)
    if (reached.some(one => cached(touchedPaths, one, () => overlapTest(one.changes))(path))) return true
    // The earlier build is not checked as a whole. What such a check finds is new if its environment is.
    if (environment) return reached.some(({before}) => !before?.environment)
    return reached.length > 0 && !known.has(identityOf(formers.get(name)?.name, problem))
  }

  return problem => {
    const {code, file: name, path, line} = problem
    if (name === undefined || CODES[code] === 'error') return undefined
    if (code === 'left-behind' || code === 'misplaced' || code === 'test-host') return 'touched'
    const file = files.get(name)
    if (file && line !== undefined && isTouched(file, problem)) return 'touched'
    const isOld = path ? !isCaused(problem, path, name) : !file || file.hasTextOf(formers.get(name))
    if (isOld) return 'old'
    return path && line !== undefined ? 'touched' : undefined
  }
}

/** By the name that each has now. */
function formerFiles({plan}: Past, effects: readonly Effect[]): Map<string, SettingsFile> {
  const formers = new Map((plan ? settingsFilesOf(plan) : []).map(file => [file.name, file]))
  for (const {before, after} of effects.filter(({status}) => !status)) {
    for (const {name, key} of after ? [after.base, ...after.transforms] : []) {
      const former = before && [before.base, ...before.transforms].find(file => file.key === key)
      if (former) formers.set(name, former)
    }
  }
  return formers
}

/** The lines of the keys whose values differ. Comments and spacing do not count. */
function findTouchedLines(former: SettingsFile, file: SettingsFile): Set<number | undefined> {
  const before = former.read(ignore)?.root
  const after = file.read(ignore)?.root
  if (!after) return new Set(before ? [1] : [])
  const entries = findDifferences(before ?? {kind: after.kind, entries: []}, after, 'sensitive').flatMap(one => [
    ...trailOf(one.after ?? one.within?.after ?? topOf(after)),
    ...(one.after ? descendantsOf(one.after).map(({entry}) => entry) : [])
  ])
  return new Set(entries.map(entry => locationOf(entry?.span).line))
}

/** Tells whether a setting has changed, or something in it or around it. */
function overlapTest(changes: readonly SettingChange[]): (path: Path) => boolean {
  const names = new Set(changes.map(({path}) => settingName(path)))
  const sections = new Set([...names].flatMap(pathsLeadingTo))
  return path => sections.has(settingName(path)) || pathsLeadingTo(settingName(path)).some(name => names.has(name))
}
