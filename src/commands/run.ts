import {groupBy} from '../collections/maps.js'
import {compareRevisions} from '../compare/comparison.js'
import {findPreviousRevision, type PreviousRevision} from '../compare/previous-revision.js'
import type {Severity} from '../diagnostics/codes.js'
import {attempt, attemptAsync} from '../diagnostics/problem.js'
import type {FileWrite} from '../files/file-write.js'
import type {Output} from '../pipeline/building/output.js'
import {findOutputFolder, makePlan, type Plan, withoutLockedFiles} from '../pipeline/building/plan.js'
import {redactorFor} from '../pipeline/building/redactor.js'
import {describeNamedVariables} from '../pipeline/building/set-from-env.js'
import {checkDelivery} from '../pipeline/checks/delivery/delivery.js'
import {findMissedFiles} from '../pipeline/checks/delivery/unapplied-files.js'
import {checkUpToDate} from '../pipeline/checks/out-of-date.js'
import {checkPublishing} from '../pipeline/checks/publishing.js'
import {loadSchemas, type Schema} from '../pipeline/checks/schema/schemas.js'
import type {Context} from '../pipeline/context.js'
import {makeOutputs} from '../pipeline/make-outputs.js'
import {placeOutputs} from '../pipeline/writing/destinations.js'
import {planFileChanges} from '../pipeline/writing/file-changes.js'
import {type RequireLocks, withLocks} from '../pipeline/writing/locks.js'
import type {ManifestFile} from '../pipeline/writing/manifest-file.js'
import {findManifests} from '../pipeline/writing/manifests.js'
import {planReports} from '../pipeline/writing/report-files.js'
import {writeAll} from '../pipeline/writing/transaction.js'
import {planWrites, write} from '../pipeline/writing/write.js'
import {Redactor} from '../redaction/redactor.js'
import {reviewChange} from '../review/review-change.js'
import {
  type EnvironmentResult,
  isNamed,
  type Publisher,
  type RenderReports,
  type RunResult,
  type Work
} from './result.js'

/** Builds, checks and writes. It prints nothing and never throws: all that went wrong is in the result. */
export async function run(
  context: Context,
  render: RenderReports,
  publisher?: Publisher
): Promise<RunResult & {readonly reportsWritten: boolean}> {
  const {options, report} = context
  const plan = await attemptAsync(report, () => makePlan(context))
  const planReportsOn = (work: Work): FileWrite[] =>
    planReports(render(addFindings(work, context), options), plan, context)
  const written = plan && (await attemptAsync(report, () => runPlan(plan, {planReportsOn, publisher}, context)))
  const work = await publish(written ?? stopped(plan, context), publisher)

  // Reports are written together with the outputs, unless there are none or an upload has added to them.
  const hasReportsAlready = work.outcome === 'write' && !publisher
  const reportsWritten = hasReportsAlready || attempt(report, () => writeAll(planReportsOn(work))) !== undefined
  return {...addFindings(work, context), reportsWritten}
}

/** What the action or the CLI adds to a run. */
interface Caller {
  readonly planReportsOn: (work: Work) => FileWrite[]
  readonly publisher?: Publisher
}

/** What the stages need, read before the locks are taken, so that no other run has to wait for git. */
interface Prepared {
  readonly plan: Plan
  readonly schemas: readonly Schema[]
  readonly previous?: PreviousRevision
  readonly manifests: readonly ManifestFile[]
  readonly requireLocks: RequireLocks
}

async function runPlan(plan: Plan, caller: Caller, context: Context): Promise<Work | undefined> {
  const {compareTo, selectsNothing} = context.options.kind
  if (selectsNothing) return buildNothing(plan, caller, context)
  const schemas = await loadSchemas(plan, context)
  const previous = compareTo
    ? await attemptAsync(context.report, () => findPreviousRevision(compareTo, plan, context))
    : undefined
  const manifests = findManifests(plan, context)
  return withLocks(plan, manifests, context, requireLocks =>
    runStages({plan, schemas, previous, manifests, requireLocks}, caller, context)
  )
}

function buildNothing(plan: Plan, caller: Caller, context: Context): Work | undefined {
  if (context.log.hasErrors()) return undefined
  const work = {...stopped(plan, context), outcome: context.options.kind.effect}
  if (work.outcome === 'write') writeAll(caller.planReportsOn(work))
  return work
}

/** Undefined if an error stops the run before its writes. */
function runStages(prepared: Prepared, caller: Caller, context: Context): Work | undefined {
  const {options, workspace, log} = context
  const {schemas, previous, manifests, requireLocks} = prepared
  const plan = options.kind.isReview ? withoutLockedFiles(prepared.plan) : prepared.plan

  checkPublishing(plan, context)
  const outputs = placeOutputs(makeOutputs(plan, schemas, context), plan, context)
  const environments = groupByEnvironment(plan, outputs, context)
  const missedFiles = findMissedFiles(plan, outputs, options)
  const {writes, extraWrites, pruning, notes} = planFileChanges(plan, outputs, missedFiles, manifests, context)
  checkDelivery(plan, {outputs, missedFiles, cleared: pruning.cleared}, context)
  caller.publisher?.check(environments.filter(isNamed))
  if (log.hasErrors()) return undefined

  const comparison = previous && compareRevisions(previous, prepared.plan, pruning.cleared, context)
  if (log.hasErrors()) return undefined
  const reviewed = comparison && reviewChange(comparison, outputs, context)
  if (log.hasErrors()) return {...stopped(plan, context), ...reviewed}

  if (options.kind.effect === 'check') checkUpToDate(outputs, extraWrites, pruning.files, context)
  requireLocks(extraWrites)
  const transaction = planWrites(writes, pruning.files, context)
  const work: Work = {
    outcome: options.kind.effect,
    outputDirectory: workspace.display(plan.outputFolder),
    environments,
    pruned: pruning.files.map(file => workspace.display(file)),
    extraWrites: extraWrites.map(({name}) => name),
    ...(reviewed ?? {redactor: redactorFor(outputs, options)}),
    isRepair: previous !== undefined && !comparison,
    notes: [...plan.notes, ...describeNamedVariables(outputs, options), ...notes, ...transaction.notes]
  }
  if (work.outcome === 'write') write(transaction, caller.planReportsOn(work), pruning.folders)
  return work
}

function groupByEnvironment(plan: Plan, outputs: readonly Output[], {workspace}: Context): EnvironmentResult[] {
  const byName = groupBy(outputs, ({environment}) => environment)
  return plan.environments.map(({name, directory}) => ({
    name,
    directory: workspace.display(directory),
    files: byName.get(name) ?? []
  }))
}

async function publish(work: Work, publisher: Publisher | undefined): Promise<Work> {
  if (!publisher || work.outcome !== 'write') return work
  return {...work, environments: await publisher.publish(work.environments.filter(isNamed))}
}

function stopped(plan: Plan | undefined, context: Context): Work {
  return {
    outcome: 'stopped',
    outputDirectory: context.workspace.display(findOutputFolder(plan, context)),
    environments: [],
    pruned: [],
    extraWrites: [],
    redactor: new Redactor('none', []),
    notes: plan?.notes ?? []
  }
}

function addFindings(work: Work, {log, options}: Context): RunResult {
  const foldable: Severity[] = options.kind.effect === 'write' ? ['notice'] : ['notice', 'warning']
  return {...work, ...log.findings(work.relevance, foldable)}
}
