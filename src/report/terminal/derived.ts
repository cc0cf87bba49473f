import {count} from '../../diagnostics/wording.js'
import type {DeriveResult} from '../../pipeline/derive.js'
import type {Paint} from './paint.js'

/** Each file that `derive` has made, the notes, and the verdict. */
export function renderDerived({files, notes}: DeriveResult, isDryRun: boolean, paint: Paint): string[] {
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
