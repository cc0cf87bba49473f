import type {Diagnostic} from '../diagnostics/problem.js'
import {count, inWords} from '../diagnostics/wording.js'
import {groupBy} from '../json/values/grouping.js'
import type {RunResult} from '../pipeline/result.js'
import type {Output} from '../pipeline/writing/output.js'

export function hasFailed({diagnostics}: Pick<RunResult, 'diagnostics'>): boolean {
  return diagnostics.some(({severity}) => severity === 'error')
}

export function filesOf({environments}: RunResult): Output[] {
  return environments.flatMap(environment => environment.files)
}

export function isCopy({transforms, changes}: Output): boolean {
  return transforms.length === 0 && changes.length === 0
}

export function countChanges(files: readonly Output[]): number {
  return files.reduce((sum, file) => sum + file.changes.length, 0)
}

/** "1 error and 2 notices". Empty if there are none. */
export function countProblems(diagnostics: readonly Diagnostic[]): string {
  return inWords(
    Array.from(
      groupBy(diagnostics, ({severity}) => severity),
      ([noun, same]) => count(same.length, noun)
    )
  )
}

/** The run in one line. */
export function verdictOf(result: RunResult): string {
  const problems = countProblems([...result.diagnostics, ...result.notices])
  if (result.outcome === 'stopped') return `Failed with ${problems}; no settings were written`
  const caveat = result.notices.some(({code}) => code === 'no-comparison') ? 'Not compared. ' : ''
  return caveat + describeWork(result, hasFailed(result)) + (problems && `; ${problems}`)
}

function describeWork(result: RunResult, failed: boolean): string {
  const files = filesOf(result)
  const named = result.environments.filter(environment => environment.name !== '').length
  const section = count(files.length, 'file') + (named > 0 ? ` for ${count(named, 'environment')}` : '')
  const work = `${section}, with ${count(countChanges(files), 'change')}`
  if (result.outcome === 'checked') {
    const stale = files.filter(file => file.status !== 'unchanged').length
    const others = result.pruned.length + result.recompressed.length
    if (stale + others === 0) return `Up to date: ${section}`
    return `Out of date: ${stale} of ${section}${others > 0 ? `, and ${count(others, 'other file')}` : ''}`
  }
  if (result.outcome === 'dry-run') return `Dry run: would build ${work}`
  return failed ? `Failed after building ${work}` : `Built ${work}`
}
