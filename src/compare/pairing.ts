import {groupBy} from '../collections/maps.js'
import {nameKey} from '../files/name-key.js'
import {compareOrdinal} from '../json/values/ordinal.js'
import type {Options} from '../options/run-kind.js'
import {listInputFiles, type PlannedOutput} from '../pipeline/building/output.js'
import type {Environment, Plan} from '../pipeline/building/plan.js'
import {listEnvironmentFiles} from '../pipeline/sources/family.js'
import {guessPurpose} from '../pipeline/sources/purpose.js'
import type {Sources} from '../pipeline/sources/sources.js'

/** An environment at the two revisions. One side is missing if it is new or gone. */
export interface EnvironmentPair {
  /** Undefined for a run in place that selects no environment. */
  readonly name?: string
  readonly status?: 'added' | 'removed'
  readonly before?: Environment<PlannedOutput>
  readonly after?: Environment<PlannedOutput>
}

/** `pairs` are sorted by name. `productionWithoutFile` is set if production now runs on the bases alone. */
export function pairEnvironments(
  previous: Plan | undefined,
  current: Plan,
  options: Options
): {pairs: EnvironmentPair[]; productionWithoutFile?: EnvironmentPair} {
  const earlier = byName(previous)
  const later = byName(current)
  const aloneBefore = previous && findProductionWithoutFile(previous, options)
  const aloneNow = findProductionWithoutFile(current, options)
  const pairs = Array.from(new Map([...earlier, ...later]), ([key, {name}]): EnvironmentPair => {
    const before = earlier.get(key)
    const after = later.get(key)
    if (before) return {name, before, after, status: after ? undefined : 'removed'}
    return {name, before: isProduction(name) ? aloneBefore : undefined, after, status: 'added'}
  })
  const before = aloneBefore ?? previous?.environments.find(({name}) => isProduction(name))
  return {
    pairs: pairs.sort((a, b) => compareOrdinal(a.name ?? '', b.name ?? '')),
    productionWithoutFile: aloneNow && {
      name: 'Production',
      before,
      after: aloneNow,
      status: before ? undefined : 'added'
    }
  }
}

function byName(plan: Plan | undefined): Map<string | undefined, Environment<PlannedOutput>> {
  return new Map(plan?.environments.map(environment => [environment.name && nameKey(environment.name), environment]))
}

/** Undefined if production has a file, or is not asked for. A run in place already covers the base. */
function findProductionWithoutFile({sources}: Plan, options: Options): Environment<PlannedOutput> | undefined {
  const {families} = sources
  const names = listEnvironmentFiles(families).map(({environment}) => environment)
  const isCovered = [...names, ...options['exclude-environments']].some(isProduction)
  if (isCovered || families.length === 0 || options.environments.length > 0 || options.kind.target === 'in-place') {
    return undefined
  }
  return withoutTransforms(sources)
}

/** The bases alone, as production gets them if it has no file. */
export function withoutTransforms({families, root}: Sources): Environment<PlannedOutput> {
  const purpose = guessPurpose('Production')
  const files = families.map(family => {
    const {base} = family
    return {purpose, family, base, layers: [], target: base.absolute}
  })
  return {purpose, directory: root, files}
}

/** The outputs of each base whose files differ between the two sides: two, or one if a side lacks the base. */
export function findTouchedOutputs({before, after}: EnvironmentPair): PlannedOutput[] {
  const byBase = groupBy([...(before?.files ?? []), ...(after?.files ?? [])], output => output.base.name)
  // The environment's name counts too, because it fills a token.
  const isSameName = before?.name === after?.name
  return [...byBase.values()].filter(([one, other]) => !(isSameName && other && haveSameFiles(one, other))).flat()
}

function haveSameFiles(a: PlannedOutput, b: PlannedOutput): boolean {
  const [before = [], after = []] = [a, b].map(listInputFiles)
  return before.length === after.length && before.every((file, index) => file.hasSameText(after[index]))
}

function isProduction(name: string | undefined): boolean {
  return guessPurpose(name).stage === 'production'
}
