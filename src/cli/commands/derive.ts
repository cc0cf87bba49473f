import type {Findings} from '../../diagnostics/problem-log.js'
import {attemptAsync} from '../../diagnostics/problem.js'
import {count} from '../../diagnostics/wording.js'
import {deriveAll, type DeriveResult} from '../../pipeline/derive.js'
import {isDry, OPTIONS} from '../../pipeline/options/table.js'
import type {Paint} from '../../report/terminal/paint.js'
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

/** Each file that `derive` has made, the notes, and the verdict. */
function renderDerived({files, notes}: DeriveResult, isDryRun: boolean, paint: Paint): string[] {
  const lines = files.map(
    ({source, output, directives}) =>
      paint(output, 'bold') +
      paint(`: ${count(directives, 'directive')}${source === output ? '' : `, from ${source}`}`, 'dim')
  )
  const work = `${count(files.length, 'transform')}, proved to build the same settings`
  const verdict =
    files.length === 0 ? 'There is nothing to derive.' : isDryRun ? `Dry run: would write ${work}.` : `Wrote ${work}.`
  return [...lines, ...notes.map(note => paint(note)), paint(verdict, 'green')]
}
