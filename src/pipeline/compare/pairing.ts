import {groupBy} from '../../json/values/grouping.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import type {PlannedOutput} from '../building/output.js'
import type {Environment, Plan} from '../building/plan.js'
import type {Options} from '../options/run-kind.js'
import {nameKey} from '../sources/names.js'
import {purposeOf} from '../sources/purpose.js'
import type {Sources} from '../sources/sources.js'

/** An environment at the two revisions. One side is missing if it is new or gone. */
export interface Pair {
  readonly name: string
  readonly status?: 'added' | 'removed'
  readonly before?: Environment<PlannedOutput>
  readonly after?: Environment<PlannedOutput>
}

/** Sorted by name. `base` is production as it runs without a file of its own. */
export function pairEnvironments(
  past: Plan | undefined,
  present: Plan,
  options: Options
): {pairs: Pair[]; base?: Pair} {
  const earlier = byName(past)
  const later = byName(present)
  const wasAlone = past && baseAlone(past, options)
  const isAlone = baseAlone(present, options)
  const pairs = Array.from(new Map([...earlier, ...later]), ([key, {name}]): Pair => {
    const before = earlier.get(key)
    const after = later.get(key)
    if (before) return {name, before, after, status: after ? undefined : 'removed'}
    return {name, before: isProduction(name) ? wasAlone : undefined, after, status: 'added'}
  })
  const before = wasAlone ?? past?.environments.find(({name}) => isProduction(name))
  return {
    pairs: pairs.sort((a, b) => compareOrdinal(a.name, b.name)),
    base: isAlone && {name: 'Production', before, after: isAlone, status: before ? undefined : 'added'}
  }
}

function byName(plan: Plan | undefined): Map<string, Environment<PlannedOutput>> {
  return new Map(plan?.environments.map(environment => [nameKey(environment.name), environment]))
}

/** Undefined if production has a file, or is not asked for. A run in place already covers the base. */
function baseAlone({sources}: Plan, options: Options): Environment<PlannedOutput> | undefined {
  const {families} = sources
  const names = families.flatMap(({transforms}) => transforms.map(({environment}) => environment))
  const isCovered = [...names, ...options['exclude-environments']].some(isProduction)
  if (isCovered || families.length === 0 || options.environments.length > 0 || options.kind.target === 'in-place') {
    return undefined
  }
  return withoutTransforms(sources)
}

export function withoutTransforms({families, root}: Sources): Environment<PlannedOutput> {
  const purpose = purposeOf('Production')
  const files = families.map(family => {
    const {base} = family
    return {environment: '', purpose, family, base, transforms: [], target: base.absolute}
  })
  return {name: '', purpose, directory: root, files}
}

/** The bases that may give other settings in any environment. No other needs to be built again. */
export function findTouchedBases(pairs: readonly Pair[]): Set<string> {
  const touched = new Set<string>()
  for (const {before, after} of pairs) {
    const outputs = [...(before?.files ?? []), ...(after?.files ?? [])]
    for (const [base, [one, other]] of groupBy(outputs, output => output.base.name)) {
      // The environment's name counts too, because it fills a token.
      if (before?.name !== after?.name || !other || !haveSameFiles(one, other)) touched.add(base)
    }
  }
  return touched
}

function haveSameFiles(a: PlannedOutput, b: PlannedOutput): boolean {
  if (a.transforms.length !== b.transforms.length) return false
  return a.base.hasTextOf(b.base) && a.transforms.every((file, index) => file.hasTextOf(b.transforms[index]))
}

function isProduction(name: string): boolean {
  return purposeOf(name).stage === 'production'
}
