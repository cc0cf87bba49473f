import {ProblemLog} from '../diagnostics/problem-log.js'
import {attempt, problemOf, type Report} from '../diagnostics/problem.js'
import {findSources} from './sources/sources.js'
import type {ReadOptions} from './options/read-options.js'
import type {Options} from './options/table.js'
import {prepareOutputs, reportStaleOutputs} from './writing/outputs.js'
import {makePlan, type Plan} from './build/plan.js'
import {planReport} from './writing/report-file.js'
import type {EnvironmentResult, RunResult} from './result.js'
import {loadSchemas, type Schema} from './checks/schema/schemas.js'
import type {Workspace} from './files/workspace.js'
import {commit} from './writing/commit.js'
import type {FileWrite} from './writing/destinations.js'
import {withLocks} from './writing/locks.js'
import {writeAll} from './writing/transaction.js'

/** What the action or the CLI brings to a run. */
export interface Host {
  readonly workspace: Workspace
  /** The process's environment. Only the names listed in `variables` are read. */
  readonly variables: Readonly<Partial<Record<string, string>>>
  readonly renderReport: (result: RunResult) => string
  readonly publisher?: Publisher
}

/** Takes the written files somewhere else. */
export interface Publisher {
  /** These two run before any write, so that what they find can stop the run. */
  checkNames(environments: readonly string[], report: Report): void
  checkFiles(environments: readonly EnvironmentResult[], report: Report): void
  /** Returns the environments with their artifacts. */
  publish(environments: readonly EnvironmentResult[], report: Report): Promise<EnvironmentResult[]>
}

/** Plans, builds, writes and publishes. It prints nothing and never throws: all that went wrong is in the result. */
export async function run({options, problems}: ReadOptions, host: Host): Promise<RunResult> {
  const log = new ProblemLog(options.strictness)
  problems.forEach(log.report)
  return new Run(options, host, log).execute()
}

class Run {
  private state: Omit<RunResult, 'diagnostics'>
  /** How many problems there were when the report was last written. */
  private reported: number | undefined

  constructor(
    private readonly options: Options,
    private readonly host: Host,
    private readonly log: ProblemLog
  ) {
    const outputDirectory = host.workspace.display(host.workspace.resolve(options['output-directory']))
    this.state = {outcome: 'stopped', outputDirectory, environments: [], notes: []}
  }

  async execute(): Promise<RunResult> {
    const {report} = this.log
    try {
      if (!this.log.hasErrors()) await this.produce()
      const {outcome, environments} = this.state
      if (outcome === 'written' && this.host.publisher) {
        this.state = {...this.state, environments: await this.host.publisher.publish(environments, report)}
      }
    } catch (error) {
      report(problemOf(error))
    }
    if (this.reported !== this.log.size) attempt(report, () => writeAll(this.reportWrites(this.state)))
    return {...this.state, diagnostics: this.log.diagnostics()}
  }

  private async produce(): Promise<void> {
    const {options, host, log} = this
    const sources = await findSources(options, host.workspace, log.report)
    const plan = sources && makePlan(sources, options, host.workspace, log.report)
    if (!plan) return
    this.state = {...this.state, outputDirectory: host.workspace.display(plan.outputFolder), notes: plan.notes}
    const names = plan.environments.map(({name}) => name)
    host.publisher?.checkNames(names, log.report)
    // Past a limit, nothing more is worth reading.
    if (log.has('limit')) return
    const schemas = await loadSchemas(options.schema, plan.bases, host.workspace, log.report)

    const needsLocks = options['in-place'] && !options['dry-run'] && !options.check
    if (needsLocks) await withLocks(plan.bases, () => this.buildAndWrite(plan, schemas))
    else this.buildAndWrite(plan, schemas)
  }

  private buildAndWrite(plan: Plan, schemas: readonly Schema[]): void {
    const {options, host, log} = this
    const outputs = prepareOutputs(plan, schemas, {...host, options, report: log.report})
    const {environments} = outputs
    host.publisher?.checkFiles(environments, log.report)
    if (log.hasErrors()) return

    if (options.check) reportStaleOutputs(outputs, log.report)
    if (options.check || options['dry-run']) {
      this.state = {...this.state, environments, outcome: options.check ? 'checked' : 'dry-run'}
      return
    }
    // The report goes with the outputs: if it cannot be written, the run has failed and must have changed nothing.
    const written = {...this.state, environments, outcome: 'written' as const}
    const writes = outputs.writes.map(({write}) => write)
    const backups = commit(writes, this.reportWrites(written), options.backups ?? 0, host.workspace)
    this.reported = log.size
    this.state = {...written, notes: [...written.notes, ...backups]}
  }

  private reportWrites(state: Omit<RunResult, 'diagnostics'>): FileWrite[] {
    const {options, host, log} = this
    if (options['report-file'] === '') return []
    return [planReport(host.renderReport({...state, diagnostics: log.diagnostics()}), options, host.workspace)]
  }
}
