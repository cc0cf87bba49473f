import type {Findings} from '../../diagnostics/problem-log.js'
import {attemptAsync} from '../../diagnostics/problem.js'
import {deriveAll} from '../../pipeline/derive.js'
import {isDry, OPTIONS} from '../../pipeline/options/table.js'
import {renderDerived} from '../../report/terminal/derived.js'
import {renderProblems} from '../../report/terminal/run.js'
import {printErr, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

export async function deriveTransforms(invocation: Invocation): Promise<Findings> {
  // Here in-place rewrites the environment files, so the rules that it has in a build do not apply.
  const inPlace = contextFor(invocation).options['in-place']
  const flags = contextFor(invocation, inPlace ? {'in-place': ''} : {})
  const context = {...flags, options: {...flags.options, 'in-place': inPlace}}
  const {options, report, log} = context
  const original = invocation.texts.get('from')?.trim().toLowerCase()
  if (original !== 'overlay' && original !== 'complete') {
    report({
      code: 'input',
      message: 'derive needs --from overlay for ordinary .NET files, or --from complete for whole copies.'
    })
  }
  if (inPlace && options['output-directory'] !== OPTIONS['output-directory'].default) {
    report({
      code: 'input',
      message: 'in-place rewrites the environment files, so output-directory would do nothing. Remove it.'
    })
  }

  const result = await attemptAsync(report, () => deriveAll(original === 'complete' ? original : 'overlay', context))
  const findings = log.findings()
  if (result) printOut(paint => renderDerived(result, isDry(options), paint))
  printOut(paint => renderProblems(findings.notices, paint))
  printErr(paint => renderProblems(findings.diagnostics, paint))
  if (!result) printErr(paint => [paint('Failed; nothing was written.', 'red')])
  return findings
}
