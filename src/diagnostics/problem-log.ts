import type {Severity} from './codes.js'
import type {Diagnostic, Problem, Report} from './problem.js'
import {levelOf, type Policy} from './rules.js'
import {listOf} from './wording.js'

/** Errors first, then in the order found. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[]
  readonly notices: readonly Diagnostic[]
}

/** Collects and weighs a run's problems. One that many environments share is kept once. */
export class ProblemLog {
  private readonly seen = new Map<string, {problem: Problem; severity: Severity; environments: Set<string>}>()
  private hasFailed = false

  constructor(private readonly policy: Policy) {}

  readonly report: Report = problem => {
    const severity = levelOf(problem, this.policy)
    if (severity === 'off') return
    const identity = [severity, problem.code, problem.file, problem.line, problem.column, problem.message].join('\n')
    const known = this.seen.get(identity) ?? {problem, severity, environments: new Set<string>()}
    this.seen.set(identity, known)
    if (problem.environment) known.environments.add(problem.environment)
    this.hasFailed ||= severity === 'error'
  }

  hasErrors(): boolean {
    return this.hasFailed
  }

  findings(): Findings {
    const all = Array.from(
      this.seen.values(),
      ({problem: {code, message, file, line, column}, severity, environments}) => ({
        severity,
        code,
        message: environments.size > 0 ? `${message} (In ${listOf([...environments])}.)` : message,
        file,
        line,
        column
      })
    )
    const only = (severity: Severity): Diagnostic[] => all.filter(one => one.severity === severity)
    return {diagnostics: [...only('error'), ...only('warning')], notices: only('notice')}
  }
}
