import type {Relevance} from '../../diagnostics/problem.js'
import {levelOf} from '../../diagnostics/rules.js'
import {formatLocation, quote} from '../../diagnostics/wording.js'
import type {Output} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import type {Family} from '../sources/roles.js'
import {type ChangedFiles, findChangedFiles} from './changed-files.js'
import {pairEnvironments} from './pairing.js'
import {findPast, type Past} from './past.js'
import {type ComparedEnvironment, type Effect, Rebuilder} from './rebuilder.js'
import {relevanceTest} from './relevance.js'

/** What the files as they are now do to each environment, against the revision that `compare-to` names. */
export interface Comparison extends ChangedFiles {
  readonly revision: string
  readonly commit: string
  /** Sorted by name. */
  readonly environments: readonly ComparedEnvironment[]
  /** Production, if it has no file of its own and so runs on the bases alone. */
  readonly base?: ComparedEnvironment
  /** The same as a reviewer needs it: for each base whose files have changed, wherever it has moved. */
  readonly effects: readonly Effect[]
  /** The bases that are there now, and those that are gone. */
  readonly families: readonly Family[]
  readonly relevanceOf: Relevance
}

/** `shipped` tells where secrets go. Undefined if the past does not build, which has then been reported. */
export type Compare = (shipped: readonly Output[]) => Comparison | undefined

/** Finds the past's files now, so that comparing need not wait for git while the bases are locked. */
export async function comparer(plan: Plan, context: Context): Promise<Compare | undefined> {
  const revision = context.options.kind.compareTo
  if (!revision) return undefined
  const past = await findPast(revision, plan, context)
  return shipped => compare(past, plan, shipped, context)
}

function compare(past: Past, plan: Plan, shipped: readonly Output[], context: Context): Comparison | undefined {
  const {revision, commit} = past
  const {pairs, base} = pairEnvironments(past.plan, plan, context.options)
  const rebuilder = new Rebuilder(base ? [base, ...pairs] : pairs, past, plan, shipped, context)
  const environments = pairs.map(pair => rebuilder.compare(pair))
  const alone = base && rebuilder.compare(base)
  const failure = past.problems.find(problem => levelOf(problem, context.options) === 'error')
  if (failure) {
    const cause = failure.code + (failure.file ? ` in ${quote(formatLocation(failure))}` : '')
    const problem = `The settings at ${quote(revision)} do not build (${cause}), so every environment counts as affected.`
    context.report({code: 'no-comparison', message: `${problem} Review the changed files yourself.`})
    return undefined
  }

  // Production that has lost its file is covered by the bases alone.
  const reviewed = base ? [base, ...pairs.filter(({before, after}) => after ?? before !== base.before)] : pairs
  const effects = reviewed.flatMap(pair => rebuilder.effectsOn(pair))
  const gone = new Set(rebuilder.bases.map(({before, after}) => (after ? undefined : before)))
  const families = [...plan.sources.families, ...(past.plan?.sources.families ?? []).filter(one => gone.has(one.base))]
  const files = findChangedFiles(past, plan, context)
  const relevanceOf = relevanceTest(past, plan, effects)
  return {revision, commit, environments, base: alone, effects, families, ...files, relevanceOf}
}
