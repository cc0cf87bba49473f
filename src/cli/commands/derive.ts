import {deriveAll, type DeriveResult} from '../../commands/derive.js'
import type {Findings} from '../../diagnostics/problem-log.js'
import {attemptAsync, type Diagnostic} from '../../diagnostics/problem.js'
import {count, formatList, quote} from '../../diagnostics/wording.js'
import type {Paint} from '../../report/terminal/paint.js'
import {renderProblems} from '../../report/terminal/run.js'
import {tellAzurePipelines} from '../azure-pipelines.js'
import {printErr, printOut} from '../streams.js'
import {contextFor, type Invocation} from './command.js'

const NEXT_STEP = [
  "Transforms do nothing until they are applied. Until then, dotnet run, tests, dotnet publish and docker build use the base's values.",
  'Add this to each deployment, after dotnet publish; docs/recipes.md has whole pipelines:',
  '  settings-transform <published folder> --environments <name> --in-place --prune --strictness strict --rules unfilled-token=error'
]

export async function deriveTransforms(invocation: Invocation): Promise<Findings> {
  const context = contextFor(invocation, {isDerive: true})
  const {options, report, log} = context
  const original = invocation.texts.get('from')?.trim().toLowerCase()
  if (original !== 'overlay' && original !== 'complete' && !log.hasErrors()) {
    report({
      code: 'input',
      message: 'derive needs --from overlay for ordinary .NET files, or --from complete for whole copies.'
    })
  }

  const result = await attemptAsync(report, () => deriveAll(original === 'complete' ? original : 'overlay', context))
  const isOverwritten = options.kind.effect === 'write' && options.kind.target === 'in-place'
  const overwritten = new Set(isOverwritten ? result?.files.map(({source}) => source) : [])
  const findings = withoutLinesIn(overwritten, log.findings())
  printOut(paint => renderProblems(findings.notices, paint))
  printErr(paint => renderProblems(findings.diagnostics, paint))
  tellAzurePipelines(findings)
  if (result) printOut(paint => renderDerived(result, options.kind.effect !== 'write', paint))
  else printErr(paint => [paint('Failed; nothing was written.', 'red')])
  return findings
}

/** The lines of a file that has just been overwritten are no longer the ones that were read. */
function withoutLinesIn(files: ReadonlySet<string | undefined>, {diagnostics, notices}: Findings): Findings {
  const withoutLine = (one: Diagnostic): Diagnostic =>
    files.has(one.file) ? {...one, line: undefined, column: undefined} : one
  return {diagnostics: diagnostics.map(withoutLine), notices: notices.map(withoutLine)}
}

/** Each file that `derive` has made, the notes, the verdict, and what to do next. */
function renderDerived({files, changedByLayers, notes}: DeriveResult, isDryRun: boolean, paint: Paint): string[] {
  const lines = files.map(
    ({source, output, directives}) =>
      paint(output, 'bold') +
      paint(`: ${count(directives, 'directive')}${source === output ? '' : `, from ${source}`}`, 'dim')
  )
  const exception =
    changedByLayers.length > 0 ? `, except for the layers below ${formatList(changedByLayers.map(quote))}` : ''
  const work = `${count(files.length, 'transform')}, proved to build the same settings${exception}`
  const verdict =
    files.length === 0 ? 'There is nothing to derive.' : isDryRun ? `Dry run: would write ${work}.` : `Wrote ${work}.`
  return [
    ...lines,
    ...notes.map(note => paint(note)),
    paint(verdict, 'green'),
    ...(files.length > 0 ? NEXT_STEP.map(line => paint(line, 'yellow')) : [])
  ]
}
