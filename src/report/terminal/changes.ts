import {clip} from '../../diagnostics/wording.js'
import type {ShownChange} from '../../redaction/changes.js'
import {MASK, MAX_VALUE_LENGTH, type Shown, type ShowValues} from '../../redaction/redactor.js'
import {clipChange} from '../clip-differences.js'
import type {Colour, Paint} from './paint.js'

const MARKS: Record<ShownChange['kind'], [mark: string, colour: Colour]> = {
  added: ['+', 'green'],
  replaced: ['~', 'yellow'],
  removed: ['-', 'red'],
  renamed: ['>', 'cyan'],
  restated: ['=', 'dim']
}

/** "~ Api:Timeout: 30 -> 5" */
export function renderChange(change: ShownChange, paint: Paint, mode?: ShowValues): string {
  const [mark, colour] = MARKS[change.kind]
  const values = clipChange(change, MAX_VALUE_LENGTH).flatMap(value => (value ? [describeValue(value)] : []))
  const showsValues = values.length > 0 && (mode !== 'none' || change.kind === 'renamed')
  return `  ${paint(`${mark} ${clip(change.path || '(the file)', 200)}`, colour)}${showsValues ? paint(`: ${values.join(' -> ')}`) : ''}`
}

export function describeValue({text}: Shown): string {
  return text === MASK ? '(hidden)' : clip(text, MAX_VALUE_LENGTH)
}
