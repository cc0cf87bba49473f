import type {Severity} from '../diagnostics/codes.js'
import type {ProblemLog} from '../diagnostics/problem-log.js'
import {attempt, attemptLater, type Report} from '../diagnostics/problem.js'
import {build} from './build/build.js'
import {makePlan, type Plan} from './build/plan.js'
import {print} from './build/print.js'
import {checkAgainstDisk, checkFiles, checkSettings} from './checks/checks.js'
import {loadSchemas} from './checks/schema/schemas.js'
import {compare} from './compare/comparison.js'
import {findPast} from './compare/past.js'
import {begin, type Context, type Surroundings} from './context.js'
import type {ReadOptions} from './options/read-options.js'
import {isDry} from './options/table.js'
import {completed, stopped, type EnvironmentResult, type RunResult, type Work} from './result.js'
import {tuneEngineFor} from './tuning.js'
import {commit, planCommit} from './writing/commit.js'
import type {FileWrite} from './writing/destinations.js'
import {withLocks} from './writing/locks.js'
import {place} from './writing/placement.js'
import {planReports, type ReportFile} from './writing/report-files.js'
import {writeAll} from './writing/transaction.js'

/** What the action or the CLI brings to a run. */
export interface Host extends Surroundings {
  readonly reports: readonly ReportFile[]
  readonly publisher?: Publisher
}

/** Takes the written files somewhere else. */
export interface Publisher {
  /** Runs before any write, so that what it finds can stop the run. */
  check(environments: readonly EnvironmentResult[], report: Report): void
  /** Returns the environments with their artifacts. */
  publish(environments: readonly EnvironmentResult[], report: Report): Promise<EnvironmentResult[]>
}

type Run = Context & Host & {readonly log: ProblemLog}

/** It prints nothing and never throws: all that went wrong is in the result. */
export async function run(given: ReadOptions, host: Host): Promise<RunResult> {
  const context = begin(given, host)
  const {log, report} = context

  const plan = log.hasErrors() ? undefined : await attemptLater(report, () => makePlan(context))
  const made = (plan && (await attemptLater(report, () => produce(plan, context)))) ?? stopped(plan, context)
  const {publisher} = host
  const published =
    publisher && made.outcome === 'written'
      ? await attemptLater(report, () => publisher.publish(made.environments, report))
      : undefined
  const work = {...made, environments: published ?? made.environments}
  // Reports that went with the outputs are final, unless an upload has added to them.
  const isReported = work.outcome === 'written' && !publisher
  if (!isReported) attempt(report, () => writeAll(reportsOn(work, plan, context)))
  return resultOf(work, context)
}

/** Undefined if an error stops the run before its writes. */
async function produce(plan: Plan, context: Run): Promise<Work | undefined> {
  const {options, log, report, publisher} = context
  await tuneEngineFor(plan)
  const schemas = await loadSchemas(plan, context)
  const past = options['compare-to'] === '' ? undefined : await attemptLater(report, () => findPast(plan, context))
  return withLocks(plan, options, async () => {
    const placed = {...context, ...place(print(build(plan.environments, context), context), plan, context)}
    checkSettings(placed, schemas)
    await checkFiles(placed)
    const built = completed(placed)
    publisher?.check(built.environments, report)
    const work = {
      ...built,
      comparison: past && !log.hasErrors() ? compare(past, plan, placed.environments, context) : undefined
    }
    if (log.hasErrors()) return undefined

    if (options.check) await checkAgainstDisk(placed)
    if (isDry(options)) return work
    const planned = planCommit(placed)
    const written = {...work, notes: [...work.notes, ...planned.notes]}
    commit(planned, reportsOn(written, plan, context))
    return written
  })
}

function resultOf(work: Work, {log, options}: Run): RunResult {
  const foldable: Severity[] = isDry(options) ? ['notice', 'warning'] : ['notice']
  return {
    ...work,
    ...log.findings((problem, severity) => foldable.includes(severity) && work.comparison?.isOld(problem) === true)
  }
}

function reportsOn(work: Work, plan: Plan | undefined, context: Run): FileWrite[] {
  return planReports(context.reports, resultOf(work, context), plan, context)
}
