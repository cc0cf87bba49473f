import {groupBy} from '../collections/maps.js'
import {compareRevisions} from '../compare/comparison.js'
import {findPast} from '../compare/previous-revision.js'
import type {Severity} from '../diagnostics/codes.js'
import {attempt, attemptAsync} from '../diagnostics/problem.js'
import type {FileWrite} from '../files/file-write.js'
import type {Output} from '../pipeline/building/output.js'
import {makePlan, outputFolderOf, type Plan, withoutLockedFiles} from '../pipeline/building/plan.js'
import {describeNamedVariables} from '../pipeline/building/set-from-env.js'
import {checkDelivery} from '../pipeline/checks/delivery/delivery.js'
import {findMissedFiles} from '../pipeline/checks/delivery/unapplied-files.js'
import {checkUpToDate} from '../pipeline/checks/out-of-date.js'
import {loadSchemas} from '../pipeline/checks/schema/schemas.js'
import type {Context} from '../pipeline/context.js'
import {makeOutputs} from '../pipeline/make-outputs.js'
import {planFileChanges} from '../pipeline/writing/file-changes.js'
import {withLocks} from '../pipeline/writing/locks.js'
import {planReports} from '../pipeline/writing/report-files.js'
import {writeAll} from '../pipeline/writing/transaction.js'
import {planWrites, write} from '../pipeline/writing/write.js'
import {Redactor} from '../redaction/redactor.js'
import {reviewChange} from '../review/review-change.js'
import type {EnvironmentResult, Publisher, RenderReports, RunResult, Work} from './result.js'

/** Builds, checks and writes. It prints nothing and never throws: all that went wrong is in the result. */
export async function run(
  context: Context,
  render: RenderReports,
  publisher?: Publisher
): Promise<RunResult & {readonly reportsWritten: boolean}> {
  const {options, report} = context
  const plan = await attemptAsync(report, () => makePlan(context))
  const reportsOn = (work: Work): FileWrite[] => planReports(render(resultOf(work, context), options), plan, context)
  const built = await attemptAsync(report, async () => plan && buildAndWrite(plan, context, reportsOn, publisher))
  const work = await publish(built ?? stopped(plan, context), publisher)
  // The reports have been written with the outputs, unless there are none or an upload has added to them.
  const reportsWritten =
    (work.outcome === 'write' && !publisher) || attempt(report, () => writeAll(reportsOn(work))) !== undefined
  return {...resultOf(work, context), reportsWritten}
}

/** Undefined if an error stops the run before its writes. */
async function buildAndWrite(
  wholePlan: Plan,
  context: Context,
  reportsOn: (work: Work) => FileWrite[],
  publisher?: Publisher
): Promise<Work | undefined> {
  const {options, workspace, log} = context
  const {compareTo, isReview} = options.kind
  const plan = isReview ? withoutLockedFiles(wholePlan) : wholePlan
  const schemas = await loadSchemas(plan, context)
  // Before the locks, so that no other run has to wait for git.
  const previous = compareTo ? await attemptAsync(context.report, () => findPast(compareTo, plan, context)) : undefined
  return withLocks(plan, options.kind, async () => {
    const outputs = makeOutputs(plan, schemas, context)
    const results = groupByEnvironment(plan, outputs, context)
    const missedFiles = findMissedFiles(plan, outputs, options)
    const fileChanges = await planFileChanges(plan, outputs, missedFiles, context)
    const {pruning, extraWrites} = fileChanges
    checkDelivery(plan, {outputs, missedFiles, cleared: pruning.cleared, emptied: pruning.emptied}, context)
    publisher?.check(results)
    if (log.hasErrors()) return undefined

    const comparison = previous && compareRevisions(previous, wholePlan, pruning.cleared, context)
    if (log.hasErrors()) return undefined
    const reviewed = comparison && reviewChange(comparison, outputs, context)
    if (log.hasErrors()) return {...stopped(plan, context), ...reviewed}

    checkUpToDate(outputs, extraWrites, pruning.files, context)
    const writes = planWrites(fileChanges.writes, pruning.files, context)
    const work: Work = {
      outcome: options.kind.effect,
      outputDirectory: workspace.display(plan.outputFolder),
      environments: results,
      pruned: pruning.files.map(file => workspace.display(file)),
      extraWrites: extraWrites.map(({name}) => name),
      ...(reviewed ?? {
        redactor: new Redactor(
          options['show-values'],
          outputs.flatMap(({editor}) => editor.changes())
        )
      }),
      isRepair: previous !== undefined && !comparison,
      notes: [...plan.notes, ...describeNamedVariables(outputs, options), ...fileChanges.notes, ...writes.notes]
    }
    if (work.outcome === 'write') write(writes, reportsOn(work), pruning.folders)
    return work
  })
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
  return {...work, environments: await publisher.publish(work.environments)}
}

function stopped(plan: Plan | undefined, context: Context): Work {
  return {
    outcome: 'stopped',
    outputDirectory: context.workspace.display(outputFolderOf(plan, context)),
    environments: [],
    pruned: [],
    extraWrites: [],
    redactor: new Redactor('none', []),
    notes: plan?.notes ?? []
  }
}

function resultOf(work: Work, {log, options}: Context): RunResult {
  const foldable: Severity[] = options.kind.effect === 'write' ? ['notice'] : ['notice', 'warning']
  return {...work, ...log.findings(work.relevance, foldable)}
}
