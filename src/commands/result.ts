import type {Comparison} from '../compare/comparison.js'
import type {Findings} from '../diagnostics/problem-log.js'
import type {Relevance} from '../diagnostics/problem.js'
import type {Options, RunKind} from '../options/run-kind.js'
import type {Output} from '../pipeline/building/output.js'
import type {ReportFile} from '../pipeline/writing/report-files.js'
import type {Redactor} from '../redaction/redactor.js'
import type {Review} from '../review/review.js'

/** What a run did. Paths are in their display form. Values may be shown only through `redactor`. */
export interface Work {
  /** `stopped` is a run that failed before its writes. It has no environments. */
  readonly outcome: RunKind['effect'] | 'stopped'
  readonly outputDirectory: string
  readonly environments: readonly EnvironmentResult[]
  /** The files that `prune` has deleted, and those beside the outputs that were rewritten; in a dry run, would be. */
  readonly pruned: readonly string[]
  readonly extraWrites: readonly string[]
  /** Undefined unless one was asked for and could be made. The report has it whole; people read the review. */
  readonly comparison?: Comparison
  readonly review?: Review
  readonly relevance?: Relevance
  /** Whether nothing was compared because the previous revision did not build, while this one does. */
  readonly isRepair?: boolean
  readonly redactor: Redactor
  /** Worth a line in the log, but not a problem. */
  readonly notes: readonly string[]
}

export type RunResult = Work & Findings

export type RenderReports = (result: RunResult, options: Options) => ReportFile[]

export interface EnvironmentResult {
  /** Undefined for a run in place that selects no environment. */
  readonly name?: string
  readonly directory: string
  readonly files: readonly Output[]
  readonly artifact?: {readonly name: string; readonly id: number; readonly url: string}
}

export type NamedEnvironment = EnvironmentResult & {readonly name: string}

export function isNamed(environment: EnvironmentResult): environment is NamedEnvironment {
  return environment.name !== undefined
}

/** Takes the written files somewhere else. */
export interface Publisher {
  /** Runs before any write, so that what it finds can stop the run. */
  check(environments: readonly NamedEnvironment[]): void
  /** Returns the environments with their artifacts. */
  publish(environments: readonly NamedEnvironment[]): Promise<readonly EnvironmentResult[]>
}
