import type {Severity} from '../diagnostics/codes.js'
import {attempt, attemptAsync} from '../diagnostics/problem.js'
import {makePlan, outputsOf, type Plan} from './build/plan.js'
import {checkUpToDate} from './checks/out-of-date.js'
import {loadSchemas} from './checks/schema/schemas.js'
import {comparer} from './compare/comparison.js'
import type {Context} from './context.js'
import {isDry} from './options/table.js'
import {makeOutputs} from './outputs.js'
import type {Publisher, RunResult, Work} from './result.js'
import {tuneEngineFor} from './tuning.js'
import {describeCopies, refreshCopies} from './writing/compressed-copies.js'
import type {FileWrite} from './writing/destinations.js'
import {withLocks} from './writing/locks.js'
import {planPruning} from './writing/pruning.js'
import {planReports, type ReportFile} from './writing/report-files.js'
import {writeAll} from './writing/transaction.js'
import {planWrites, write} from './writing/write.js'

/** Builds, checks and writes. It prints nothing and never throws: all that went wrong is in the result. */
export async function run(context: Context, reports: readonly ReportFile[], publisher?: Publisher): Promise<RunResult> {
  const {report} = context
  const plan = await attemptAsync(report, () => makePlan(context))
  const planReportsOn = (work: Work): FileWrite[] => planReports(reports, resultOf(work, context), plan, context)
  const written = await attemptAsync(report, async () => plan && buildAndWrite(plan, context, planReportsOn, publisher))
  const work = await publish(written ?? stopped(plan, context), publisher)
  // The reports have been written with the outputs, unless there are none or an upload has added to them.
  if (work.outcome !== 'written' || publisher) attempt(report, () => writeAll(planReportsOn(work)))
  return resultOf(work, context)
}

/** Undefined if an error stops the run before its writes. */
async function buildAndWrite(
  plan: Plan,
  context: Context,
  planReportsOn: (work: Work) => FileWrite[],
  publisher?: Publisher
): Promise<Work | undefined> {
  const {options, workspace, log} = context
  await tuneEngineFor(plan)
  const schemas = await loadSchemas(plan, context)
  const compare = await attemptAsync(context.report, () => comparer(plan, context))
  return withLocks(plan, options, async () => {
    const pruning = planPruning(plan, context)
    const environments = makeOutputs(plan, schemas, pruning.files, context)
    const copies = await refreshCopies(outputsOf(environments), context)
    publisher?.check(environments)
    const comparison = log.hasErrors() ? undefined : compare?.(environments)
    if (log.hasErrors()) return undefined

    if (options.check) checkUpToDate(outputsOf(environments), copies, pruning.files, context)
    const writes = planWrites([...copies, ...outputsOf(environments).map(({write}) => write)], pruning.files, context)
    const work: Work = {
      outcome: options.check ? 'checked' : options['dry-run'] ? 'dry-run' : 'written',
      outputDirectory: workspace.display(plan.outputFolder),
      environments,
      pruned: pruning.files.map(file => workspace.display(file)),
      recompressed: copies.map(({name}) => name),
      comparison,
      notes: [...plan.notes, ...describeCopies(copies, options), ...pruning.notes, ...writes.notes]
    }
    if (!isDry(options)) write(writes, planReportsOn(work), pruning.folders)
    return work
  })
}

async function publish(work: Work, publisher: Publisher | undefined): Promise<Work> {
  if (!publisher || work.outcome !== 'written') return work
  return {...work, environments: await publisher.publish(work.environments)}
}

function stopped(plan: Plan | undefined, {options, workspace}: Context): Work {
  const outputDirectory = workspace.display(plan?.outputFolder ?? workspace.resolve(options['output-directory']))
  return {outcome: 'stopped', outputDirectory, environments: [], pruned: [], recompressed: [], notes: plan?.notes ?? []}
}

function resultOf(work: Work, {log, options}: Context): RunResult {
  const foldable: Severity[] = isDry(options) ? ['notice', 'warning'] : ['notice']
  return {...work, ...log.findings(work.comparison?.isOld, foldable)}
}
