import {groupBy} from '../collections/maps.js'
import type {RunResult} from '../commands/result.js'
import type {Code} from '../diagnostics/codes.js'
import type {Findings} from '../diagnostics/problem-log.js'
import type {Diagnostic} from '../diagnostics/problem.js'
import {count, joinWithAnd} from '../diagnostics/wording.js'
import {isChanging} from '../files/file-write.js'
import type {Output} from '../pipeline/building/output.js'

const MAX_PER_CODE = 100

/** What a problem with each of these codes says about the app, for a given number of them. */
const SHORTFALLS: Partial<Record<Code, (amount: number) => string>> = {
  shadowed: amount => `the result is shadowed by ${count(amount, 'file')}`,
  'not-applied': amount => `${count(amount, 'file')} ${amount === 1 ? 'is' : 'are'} not applied`,
  'unfilled-token': amount => `${count(amount, 'token')} ${amount === 1 ? 'is' : 'are'} not filled`,
  'unused-variable': amount => `${count(amount, 'variable')} ${amount === 1 ? 'reaches' : 'reach'} no setting`,
  'local-value': amount => `production gets ${count(amount, 'local value')}`,
  'wrong-for-host': amount => `${count(amount, 'setting')} will not reach the app as written`
}

/** What will not arrive, although the run has passed. Empty if the app gets everything. */
export function describeShortfalls({diagnostics, notices}: Findings): string {
  const problems = [...diagnostics, ...notices].filter(one => one.code !== 'local-value' || one.isInProduction)
  const byCode = groupBy(problems, ({code}) => code)
  return joinWithAnd([...byCode].flatMap(([code, {length}]) => SHORTFALLS[code]?.(length) ?? []))
}

export function hasFailed({diagnostics}: Pick<RunResult, 'diagnostics'>): boolean {
  return diagnostics.some(({severity}) => severity === 'error')
}

export function listOutputs({environments}: RunResult): Output[] {
  return environments.flatMap(environment => environment.files)
}

export function isCopy({layers, editor}: Output): boolean {
  return layers.length === 0 && editor.changes().length === 0
}

export function countChanges(files: readonly Output[]): number {
  return files.reduce((sum, file) => sum + file.editor.changes().length, 0)
}

/** "1 error and 2 notices". Empty if there are none. */
export function countProblems(diagnostics: readonly Diagnostic[]): string {
  const bySeverity = groupBy(diagnostics, ({severity}) => severity)
  return joinWithAnd(Array.from(bySeverity, ([noun, same]) => count(same.length, noun)))
}

/** The problems to show, and a sentence for each code of which there are more. A flood of one code hides no other. */
export function limitPerCode(diagnostics: readonly Diagnostic[]): {shown: Diagnostic[]; overflow: string[]} {
  const overLimit = [...groupBy(diagnostics, ({code}) => code)].filter(([, same]) => same.length > MAX_PER_CODE)
  const dropped = new Set(overLimit.flatMap(([, same]) => same.slice(MAX_PER_CODE)))
  return {
    shown: diagnostics.filter(one => !dropped.has(one)),
    overflow: overLimit.map(([code, {length}]) => `${length - MAX_PER_CODE} more of ${code} are only in report-file.`)
  }
}

/** The run in one line. */
export function formatVerdict(result: RunResult): string {
  const problems = countProblems([...result.diagnostics, ...result.notices])
  if (result.outcome === 'stopped') return `Failed with ${problems}; no settings were written`
  const isNotCompared = result.notices.some(({code}) => code === 'no-comparison')
  const repair = result.isRepair ? 'This change repairs settings that did not build. ' : ''
  const caveat = repair || isNotCompared ? `Not compared. ${repair}` : ''
  const shortfalls = describeShortfalls(result)
  return (
    caveat +
    describeWork(result, hasFailed(result)) +
    (shortfalls && `, but ${shortfalls}`) +
    (problems && `; ${problems}`)
  )
}

function describeWork(result: RunResult, failed: boolean): string {
  const files = listOutputs(result)
  const named = result.environments.filter(environment => environment.name !== undefined).length
  const size = count(files.length, 'file') + (named > 0 ? ` for ${count(named, 'environment')}` : '')
  const work = `${size}, with ${count(countChanges(files), 'change')}`
  if (result.outcome === 'check') {
    const stale = files.filter(file => isChanging(file.write)).length
    const others = result.pruned.length + result.extraWrites.length
    if (stale + others === 0) return `Up to date: ${size}`
    return `Out of date: ${stale} of ${size}${others > 0 ? `, and ${count(others, 'other file')}` : ''}`
  }
  if (result.outcome === 'dry-run') return `Dry run: would build ${work}`
  return failed ? `Failed after building ${work}` : `Built ${work}`
}
