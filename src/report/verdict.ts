import type {Diagnostic} from '../diagnostics/problem.js'
import {count, inWords} from '../diagnostics/wording.js'
import type {FileResult, RunResult} from '../pipeline/result.js'

export function hasFailed({diagnostics}: Pick<RunResult, 'diagnostics'>): boolean {
  return diagnostics.some(isError)
}

function isError({severity}: Diagnostic): boolean {
  return severity === 'error'
}

export function filesOf({environments}: RunResult): FileResult[] {
  return environments.flatMap(environment => environment.files)
}

export function isCopy({transforms, changes}: FileResult): boolean {
  return transforms.length === 0 && changes.length === 0
}

export function countChanges(files: readonly FileResult[]): number {
  return files.reduce((sum, file) => sum + file.changes.length, 0)
}

/** The run in one line. */
export function verdictOf(result: RunResult): string {
  const errors = result.diagnostics.filter(isError).length
  const warnings = result.diagnostics.length - errors
  const counts = Object.entries({error: errors, warning: warnings, notice: result.notices.length})
  const problems = counts.flatMap(([noun, amount]) => (amount > 0 ? [count(amount, noun)] : []))
  if (result.outcome === 'stopped') return `Failed with ${inWords(problems)}; no settings were written`
  const headline = describeWork(result, errors > 0)
  return problems.length > 0 ? `${headline}; ${inWords(problems)}` : headline
}

function describeWork(result: RunResult, failed: boolean): string {
  const files = filesOf(result)
  const named = result.environments.filter(environment => environment.name !== '').length
  const scope = count(files.length, 'file') + (named > 0 ? ` for ${count(named, 'environment')}` : '')
  const work = `${scope}, with ${count(countChanges(files), 'change')}`
  if (result.outcome === 'checked') {
    const stale = files.filter(file => file.status !== 'unchanged').length
    const others = result.pruned.length + result.recompressed.length
    if (stale + others === 0) return `Up to date: ${scope}`
    return `Out of date: ${stale} of ${scope}${others > 0 ? `, and ${count(others, 'other file')}` : ''}`
  }
  if (result.outcome === 'dry-run') return `Dry run: would build ${work}`
  return failed ? `Failed after building ${work}` : `Built ${work}`
}
