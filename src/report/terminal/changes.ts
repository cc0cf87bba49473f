import {clip} from '../../diagnostics/wording.js'
import {contrast} from '../comparison.js'
import {MASK, type Shown, type ShownChange, type ShowValues} from '../redaction/redaction.js'
import type {Colour, Paint} from './paint.js'

const MOST_CHANGES = 200
const LONGEST_VALUE = 100

const MARKS: Record<ShownChange['kind'], [mark: string, colour: Colour]> = {
  added: ['+', 'green'],
  replaced: ['~', 'yellow'],
  removed: ['-', 'red'],
  renamed: ['>', 'cyan'],
  restated: ['=', 'dim']
}

/** "~ Api:Timeout: 30 -> 5" */
export function renderChange(
  change: Pick<ShownChange, 'kind' | 'path' | 'before' | 'after'>,
  mode: ShowValues,
  paint: Paint
): string {
  const [mark, colour] = MARKS[change.kind]
  const values = contrast(change, LONGEST_VALUE).flatMap(value => (value ? [describeValue(value)] : []))
  const showsValues = mode !== 'none' || change.kind === 'renamed'
  return `  ${paint(`${mark} ${clip(change.path || '(the file)', 200)}`, colour)}${showsValues ? paint(`: ${values.join(' -> ')}`) : ''}`
}

/** The first of a long list, and a line for the rest. */
export function renderSome<T>(changes: readonly T[], render: (change: T) => string): string[] {
  const lines = changes.slice(0, MOST_CHANGES).map(render)
  const more = changes.length - lines.length
  return more > 0 ? [...lines, `  and ${more} more; report-file lists them all`] : lines
}

export function describeValue({text}: Shown): string {
  return text === MASK ? '(hidden)' : clip(text, LONGEST_VALUE)
}
