import type {Severity} from './codes.js'
import type {Diagnostic, Problem, Relevance, Report} from './problem.js'
import {decideLevel, type Policy} from './rules.js'
import {formatList, quote} from './wording.js'

/** Errors first, then in the order found. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[]
  readonly notices: readonly Diagnostic[]
}

/** Collects a run's problems, and gives each its severity. A problem that environments share is kept once. */
export class ProblemLog {
  private readonly seen = new Map<string, {severity: Severity; problems: [Problem, ...Problem[]]}>()
  private hasFailed = false

  constructor(private readonly policy: Policy) {}

  readonly report: Report = problem => {
    const severity = decideLevel(problem, this.policy)
    if (severity === 'off') return
    const identity = [severity, problem.code, problem.file, problem.line, problem.column, problem.message].join('\n')
    const known = this.seen.get(identity)
    if (known) known.problems.push(problem)
    else this.seen.set(identity, {severity, problems: [problem]})
    this.hasFailed ||= severity === 'error'
  }

  hasErrors(): boolean {
    return this.hasFailed
  }

  problems(): Problem[] {
    return [...this.seen.values()].flatMap(({problems}) => problems)
  }

  /** A problem with a `foldable` severity is folded if it is old in every environment. */
  findings(getRelevance: Relevance = () => undefined, foldable: readonly Severity[] = []): Findings {
    const all = Array.from(this.seen.values(), ({severity, problems}): Diagnostic => {
      const [{code, message, file, line, column}] = problems
      const diagnostic = {
        ...{severity, code, message: message + describeOutputs(problems), file, line, column},
        ...(problems.some(one => one.isInProduction) && {isInProduction: true})
      }
      const relevances = problems.map(getRelevance)
      const toCheck = problems[relevances.indexOf('to check')]
      if (toCheck) return {...diagnostic, toCheck}
      const isFolded = foldable.includes(severity) && relevances.every(one => one === 'old')
      return isFolded ? {...diagnostic, isFolded} : diagnostic
    })
    const only = (severity: Severity): Diagnostic[] => all.filter(one => one.severity === severity)
    return {diagnostics: [...only('error'), ...only('warning')], notices: only('notice')}
  }
}

/** Which outputs have the problem, where its location does not tell. */
function describeOutputs(problems: readonly Problem[]): string {
  const list = (names: readonly string[]): string => formatList([...new Set(names)])
  const environments = list(problems.flatMap(({environment}) => environment ?? []))
  const bases = list(problems.flatMap(({output}) => (output?.isInSharedFile ? quote(output.base) : [])))
  if (bases) return ` (For ${bases}${environments && `, in ${environments}`}.)`
  return environments && ` (In ${environments}.)`
}
