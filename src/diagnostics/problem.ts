import {describeBug} from './bug-report.js'
import type {Code, Level, Severity} from './codes.js'

/** As much as is known of where something is. Lines and columns count from 1. */
export interface Location {
  readonly file?: string
  readonly line?: number
  readonly column?: number
}

export interface Problem extends Location {
  readonly code: Code
  /** The cause and one fix. It may name keys and files, but a value only if the Redactor shows it. */
  readonly message: string
  /** The setting that the problem is about. A line of `rules` can name this path. */
  readonly path?: readonly (string | number)[]
  /** The section in which the mistake is, if not the setting's parent. A review groups problems by it. */
  readonly section?: readonly (string | number)[]
  /** Set where the location alone does not tell which output has the problem. */
  readonly environment?: string
  /** For a problem of an edit, the output that was being built. */
  readonly output?: {readonly base: string; readonly environment?: string; readonly isInSharedFile: boolean}
  /** Makes a notice a warning: the result is surely wrong, and not only unusual. */
  readonly isCertain?: boolean
  /** For `local-value`: it is production that gets the value, so the run has no ✅. */
  readonly isInProduction?: boolean
  /** Set if neither strictness nor a rule for its code decides. */
  readonly level?: Level
}

/** A problem, with the severity that the run's strictness and rules give it. */
export interface Diagnostic extends Omit<
  Problem,
  'path' | 'section' | 'environment' | 'output' | 'isCertain' | 'level'
> {
  readonly severity: Severity
  /** Set if a compared change has not touched the problem. The problem is then only in the log and the report. */
  readonly isFolded?: boolean
  /** In a comparison, set to the problem if the change has brought it. A review lists it first. */
  readonly toCheck?: Problem
}

/** What a problem has to do with a change. Undefined if it is neither to be folded nor to be listed first. */
export type Relevance = (problem: Problem) => 'old' | 'to check' | undefined

/** What is wrong with a name or a line, as the rest of a sentence about it. */
export interface Malformed {
  readonly reason: string
}

export type Report = (problem: Problem) => void

/** A `Report` that drops every problem, for a file that this run only looks at. */
export const ignore: Report = () => undefined

/** Thrown where a problem leaves nothing to go on with, such as a file that does not parse. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message)
  }
}

/** Turns anything that was thrown into a problem. */
export function toProblem(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem
  if (error instanceof Error && 'syscall' in error && 'code' in error) {
    const call = `${String(error.syscall)}: ${String(error.code)}`
    return {code: 'io', message: `The system refused a file operation (${call}). Check the permissions and the disk.`}
  }
  return {code: 'internal-error', message: describeBug(error)}
}

/** Runs `work`, and turns what it may throw into a report. */
export function attempt<T>(report: Report, work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    report(toProblem(error))
    return undefined
  }
}

export async function attemptAsync<T>(report: Report, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work()
  } catch (error) {
    report(toProblem(error))
    return undefined
  }
}

/** Undefined if `work` throws, for a caller that has its own message, or that only tidies up. */
export function attemptSilently<T>(work: () => T): T | undefined {
  return attempt(ignore, work)
}
