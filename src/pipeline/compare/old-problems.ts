import type {Problem} from '../../diagnostics/problem.js'
import {settingName} from '../../json/tree/path.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Plan} from '../building/plan.js'
import {isLayerOf} from '../sources/roles.js'
import type {SettingChange} from './setting-changes.js'

/**
 * Tells whether a problem was there before the change, and is about nothing that the change has touched. `touched` are
 * the names of the changed files and of the bases that were built again, and `earlier` what their past build found.
 */
export function oldProblemTest(
  plan: Plan,
  environments: readonly {name: string; status: string; changes: readonly SettingChange[]}[],
  touched: {files: ReadonlySet<string>; bases: ReadonlySet<string>},
  earlier: readonly Problem[]
): (problem: Problem) => boolean {
  const identityOf = ({code, file, message}: Problem): string => [code, file, message].join('\n')
  const known = new Set(earlier.map(identityOf))
  const owners = new Map<string, {base: string; layer?: string}>()
  for (const {base, transforms} of plan.sources.families) {
    for (const {file, environment} of transforms) owners.set(file.name, {base: base.name, layer: environment})
  }
  const all = environments.flatMap(({name, changes}) => changes.map(change => ({...change, environment: name})))
  const changes = groupBy(all, change => change.base)

  return problem => {
    const {file, path, environment} = problem
    if (file === undefined) return false
    if (path === undefined) return !touched.files.has(file)
    const {base = file, layer = environment} = owners.get(file) ?? {}
    if (!touched.bases.has(base)) return true
    // The earlier build is not checked as a whole. What such a check finds is new if its environment or setting is.
    const wasThere = environment
      ? environments.some(one => one.name === environment && one.status !== 'added')
      : known.has(identityOf(problem))
    const own = `${settingName(path)}:`
    const isTouched = changes.get(base)?.some(change => {
      const changed = `${settingName(change.path)}:`
      const isReached = layer === undefined || isLayerOf(layer, [change.environment])
      return isReached && (own.startsWith(changed) || changed.startsWith(own))
    })
    return wasThere && !isTouched
  }
}
