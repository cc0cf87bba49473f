import type {Diagnostic} from '../../diagnostics/problem.js'
import {deriveAll, readOriginal} from '../../pipeline/derive.js'
import type {ReadOptions} from '../../pipeline/options/read-options.js'
import {isDry, OPTIONS} from '../../pipeline/options/table.js'
import {renderDerived} from '../../report/terminal/derived.js'
import {renderProblems} from '../../report/terminal/run.js'
import {hasFailed} from '../../report/verdict.js'
import {printErr, printOut} from '../streams.js'
import type {Invocation} from './command.js'

export async function deriveTransforms({ownFlags, readFlags, host}: Invocation): Promise<readonly Diagnostic[]> {
  const original = readOriginal(ownFlags.get('from') ?? '')
  const given = readDeriveOptions(readFlags)
  const fault = {
    code: 'input' as const,
    message:
      'derive needs --from overlay, for files that .NET loads on top of the base, or --from complete, for whole copies.'
  }
  const problems = original ? given.problems : [fault, ...given.problems]
  const result = await deriveAll(original ?? 'overlay', {...given, problems}, host)

  printOut(paint => [...renderDerived(result, isDry(given.options), paint), ...renderProblems(result.notices, paint)])
  printErr(paint => [
    ...renderProblems(result.diagnostics, paint),
    ...(hasFailed(result) ? [paint('Failed; nothing was written.', 'red')] : [])
  ])
  return result.diagnostics
}

/** Here in-place rewrites the environment files, so it needs no one environment as it does in a build. */
function readDeriveOptions(readFlags: Invocation['readFlags']): ReadOptions {
  if (!readFlags().options['in-place']) return readFlags()
  const {options, problems} = readFlags({'in-place': ''})
  const conflict = {
    code: 'input' as const,
    message: 'in-place rewrites the environment files, so output-directory would do nothing. Leave it out.'
  }
  const hasOutput = options['output-directory'] !== OPTIONS['output-directory'].default
  return {options: {...options, 'in-place': true}, problems: hasOutput ? [...problems, conflict] : problems}
}
