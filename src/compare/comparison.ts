import {type Problem, ProblemError} from '../diagnostics/problem.js'
import {decideLevel} from '../diagnostics/rules.js'
import {formatLocation, quote} from '../diagnostics/wording.js'
import type {DiskPath} from '../files/disk-path.js'
import {findLockedFiles, type PlannedOutput} from '../pipeline/building/output.js'
import type {Environment, Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import {type ChangedFiles, findChangedFiles} from './changed-files.js'
import {type ComparedEnvironment, type ComparedOutput, compareEnvironment, type Rebuilds} from './compared-outputs.js'
import {pairBases} from './moves.js'
import {type EnvironmentPair, findTouchedOutputs, pairEnvironments, withoutTransforms} from './pairing.js'
import {checkPreviousRevision} from './previous-problems.js'
import type {PreviousRevision} from './previous-revision.js'
import {Rebuild} from './rebuild.js'

/** What the files as they are now do to each environment, against the revision that `compare-to` names. */
export interface Comparison extends ChangedFiles {
  readonly previous: PreviousRevision
  readonly plan: Plan
  /** Sorted by name. */
  readonly environments: readonly ComparedEnvironment[]
  /** Set if production has no file of its own, and so runs on the bases alone. */
  readonly productionWithoutFile?: ComparedEnvironment
  /** For each base whose files have changed, in each environment. */
  readonly outputs: readonly ComparedOutput[]
  /** The names of those bases, at either revision. No other base was built again. */
  readonly touchedBases: ReadonlySet<string>
  /** The problems that the same checks find in those bases at the previous revision. They run when first asked for. */
  readonly previousProblems: () => readonly Problem[]
}

/** Undefined if the previous revision does not build, which has then been reported. `cleared` is what `prune` takes. */
export function compareRevisions(
  previous: PreviousRevision,
  plan: Plan,
  cleared: ReadonlySet<DiskPath>,
  context: Context
): Comparison | undefined {
  const {pairs, productionWithoutFile} = pairEnvironments(previous.plan, plan, context.options)
  const allPairs = productionWithoutFile ? [productionWithoutFile, ...pairs] : pairs
  const touched = new Map(allPairs.map(pair => [pair, findTouchedOutputs(pair)]))
  const touchedOutputs = [...touched.values()].flat()
  const touchedBases = new Set(touchedOutputs.map(({base}) => base.name))
  const rebuilds = rebuildBothSides(allPairs, touchedBases, previous, plan, context)

  // With no environment, nothing else has looked at the bases.
  if (plan.environments.length === 0) rebuilds.current.problems.forEach(context.report)
  if (reportIfBroken(previous, rebuilds.previous, context)) return undefined

  const compared = [...touched].map(([pair, outputs]) => ({pair, ...compareEnvironment(pair, outputs, rebuilds)}))
  // Production that has lost its file is reviewed once, against the bases alone.
  const isReviewedAlready = ({before, after}: EnvironmentPair): boolean =>
    !after && before === productionWithoutFile?.before
  const outputs = compared.flatMap(({pair, outputs}) => (isReviewedAlready(pair) ? [] : outputs))
  let problems: Problem[] | undefined
  return {
    previous,
    plan,
    environments: compared.flatMap(({pair, environment}) => (pair === productionWithoutFile ? [] : environment)),
    productionWithoutFile: compared.find(({pair}) => pair === productionWithoutFile)?.environment,
    outputs,
    touchedBases,
    previousProblems: () => (problems ??= checkPreviousRevision(previous, rebuilds.previous, touchedBases, cleared)),
    ...findChangedFiles(previous, plan, {touchedOutputs, outputs}, context)
  }
}

function rebuildBothSides(
  pairs: readonly EnvironmentPair[],
  touchedBases: ReadonlySet<string>,
  previous: PreviousRevision,
  plan: Plan,
  context: Context
): Rebuilds {
  const touchedIn = (environments: readonly (Environment<PlannedOutput> | undefined)[]): PlannedOutput[] =>
    [...new Map(environments.flatMap(one => (one ? [[one.name, one]] : []))).values()]
      .flatMap(({files}) => files)
      .filter(({base}) => touchedBases.has(base.name))
  // The base alone stands in for the side that a new or deleted environment lacks.
  const standIn = pairs.some(({before, after}) => !before || !after) ? withoutTransforms(plan.sources) : undefined
  const earlier = touchedIn(pairs.map(({before}) => before))
  const later = touchedIn([standIn, ...pairs.map(({after}) => after)])

  const basesIn = (outputs: readonly PlannedOutput[]): SettingsFile[] => [...new Set(outputs.map(({base}) => base))]
  const previousBases = previous.plan?.sources.families.flatMap(({base}) => (touchedBases.has(base.name) ? base : []))
  const isReadable = (output: PlannedOutput): boolean => findLockedFiles(output).length === 0
  return {
    bases: pairBases([...new Set([...(previousBases ?? []), ...basesIn(earlier)])], basesIn(later)),
    previous: new Rebuild(earlier.filter(isReadable), previous.context),
    current: new Rebuild(later.filter(isReadable), context)
  }
}

function reportIfBroken(previous: PreviousRevision, rebuild: Rebuild, {options, report}: Context): boolean {
  // A folder, a base or an environment that did not exist yet is new, and is not a failure.
  const isNew = ({code, line}: Problem): boolean =>
    (code === 'no-files' && line === undefined) || code === 'skipped-file'
  const failure = [...previous.context.log.problems(), ...rebuild.problems].find(
    problem => !isNew(problem) && decideLevel(problem, options) === 'error'
  )
  if (!failure) return false
  if (failure.code === 'internal-error') throw new ProblemError(failure)
  const cause = failure.code + (failure.file ? ` in ${quote(formatLocation(failure))}` : '')
  const problem = `The settings at ${quote(previous.revision)} do not build (${cause}), so every environment counts as affected.`
  report({code: 'no-comparison', message: `${problem} Review the changed files yourself.`})
  return true
}
