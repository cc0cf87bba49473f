import {count} from '../../diagnostics/wording.js'
import type {DeriveResult} from '../../pipeline/derive.js'
import {hasFailed} from '../verdict.js'
import type {Paint} from './paint.js'

/** Each file that `derive` has made, the notes, and the verdict. Nothing, if it has failed. */
export function renderDerived(result: DeriveResult, isDryRun: boolean, paint: Paint): string[] {
  if (hasFailed(result)) return []
  const {files, notes} = result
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
