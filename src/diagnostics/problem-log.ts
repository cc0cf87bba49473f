import {severityOf, type Code, type Strictness} from './codes.js'
import type {Diagnostic, Problem, Report} from './problem.js'
import {listOf} from './wording.js'

/** Collects a run's problems. One that many environments share is kept once. */
export class ProblemLog {
  private readonly seen = new Map<string, {problem: Problem; environments: Set<string>}>()
  private readonly codes = new Set<Code>()

  constructor(private readonly strictness: Strictness) {}

  readonly report: Report = problem => {
    const identity = [problem.code, problem.file, problem.line, problem.column, problem.message].join('\n')
    const known = this.seen.get(identity) ?? {problem, environments: new Set<string>()}
    this.seen.set(identity, known)
    if (problem.environment) known.environments.add(problem.environment)
    this.codes.add(problem.code)
  }

  hasErrors(): boolean {
    return [...this.codes].some(code => severityOf(code, this.strictness) === 'error')
  }

  /** Errors first, then in the order found. */
  diagnostics(): Diagnostic[] {
    const all = Array.from(this.seen.values(), ({problem: {code, message, file, line, column}, environments}) => ({
      severity: severityOf(code, this.strictness),
      code,
      message: environments.size > 0 ? `${message} (In ${listOf([...environments])}.)` : message,
      file,
      line,
      column
    }))
    return [...all.filter(one => one.severity === 'error'), ...all.filter(one => one.severity === 'warning')]
  }
}
