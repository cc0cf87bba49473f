import type {Severity} from '../../diagnostics/codes.js'
import type {Diagnostic} from '../../diagnostics/problem.js'
import {clip, count} from '../../diagnostics/wording.js'
import type {FileResult, RunResult} from '../../pipeline/result.js'
import {printable} from '../printable.js'
import {placeOf, shortlist} from '../problem-list.js'
import {MASK, showChange, type Shown, type ShownChange, type ShowValues} from '../redaction/redaction.js'
import {filesOf, hasFailed, isCopy, verdictOf} from '../verdict.js'

const MOST_CHANGES_A_FILE = 200
const LONGEST_VALUE = 100

const COLOURS = {bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36}
type Colour = keyof typeof COLOURS

const MARKS: Record<ShownChange['kind'], [mark: string, colour: Colour]> = {
  added: ['+', 'green'],
  replaced: ['~', 'yellow'],
  removed: ['-', 'red'],
  renamed: ['>', 'cyan'],
  restated: ['=', 'dim']
}

const SEVERITY_COLOURS: Record<Severity, Colour> = {error: 'red', warning: 'yellow', notice: 'cyan'}

/** Makes text printable, and colours it where that is wanted. */
export type Paint = (text: string, colour?: Colour) => string

export function painter(hasColour: boolean): Paint {
  return (text, colour) => (hasColour && colour ? `\x1b[${COLOURS[colour]}m${printable(text)}\x1b[0m` : printable(text))
}

/** Each file, with its changes unless `mode` is undefined; then the notes. */
export function renderFiles(result: RunResult, mode: ShowValues | undefined, paint: Paint): string[] {
  const lines = filesOf(result).flatMap(file => {
    const status = result.outcome === 'written' || file.status === 'unchanged' ? file.status : `would be ${file.status}`
    const detail = isCopy(file) ? 'same as the base, no transform' : count(file.changes.length, 'change')
    const heading = `${paint(file.output, 'bold')}${paint(`: ${status}, ${detail}`, 'dim')}`
    return mode ? [heading, ...renderChanges(file, mode, paint)] : [heading]
  })
  return [...lines, ...result.notes.map(note => paint(note))]
}

export function renderVerdict(result: RunResult, paint: Paint): string {
  return paint(`${verdictOf(result)}.`, hasFailed(result) ? 'red' : 'green')
}

export function renderProblems(diagnostics: readonly Diagnostic[], paint: Paint): string[] {
  const {shown, overflow} = shortlist(diagnostics)
  const lines = shown.map(diagnostic => {
    const {severity, code, message} = diagnostic
    const label = paint(`${severity} ${code}`, SEVERITY_COLOURS[severity])
    return `${paint(`${placeOf(diagnostic) || 'settings-transform'}:`, 'bold')} ${label}: ${paint(message)}`
  })
  return [...lines, ...overflow]
}

function renderChanges(file: FileResult, mode: ShowValues, paint: Paint): string[] {
  const lines = file.changes.slice(0, MOST_CHANGES_A_FILE).map(change => {
    const {kind, path, before, after} = showChange(change, file.secrets, mode)
    const [mark, colour] = MARKS[kind]
    const values = [before, after].flatMap(value => (value ? [describe(value)] : [])).join(' -> ')
    const showsValues = mode !== 'none' || kind === 'renamed'
    return `  ${paint(`${mark} ${clip(path, 200)}`, colour)}${showsValues ? paint(`: ${values}`) : ''}`
  })
  const more = file.changes.length - lines.length
  return more > 0 ? [...lines, `  and ${more} more; report-file lists them all`] : lines
}

function describe({text}: Shown): string {
  return text === MASK ? '(hidden)' : clip(text, LONGEST_VALUE)
}
