import type {Severity} from '../../diagnostics/codes.js'
import type {Diagnostic} from '../../diagnostics/problem.js'
import {count, formatLocation} from '../../diagnostics/wording.js'
import type {RunResult} from '../../pipeline/result.js'
import {showEdits} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {filesOf, hasFailed, isCopy, shortlist, verdictOf} from '../verdict.js'
import {renderChange, renderSome} from './changes.js'
import type {Colour, Paint} from './paint.js'

const SEVERITY_COLOURS: Record<Severity, Colour> = {error: 'red', warning: 'yellow', notice: 'cyan'}

/** Each file, with its changes if there is a `redactor`; then the notes. */
export function renderFiles(result: RunResult, redactor: Redactor | undefined, paint: Paint): string[] {
  const lines = filesOf(result).flatMap(file => {
    const status = result.outcome === 'write' || file.status === 'unchanged' ? file.status : `would be ${file.status}`
    const detail = isCopy(file) ? 'same as the base, no transform' : count(file.changes.length, 'change')
    const heading = `${paint(file.write.name, 'bold')}${paint(`: ${status}, ${detail}`, 'dim')}`
    if (!redactor) return [heading]
    return [
      heading,
      ...renderSome(showEdits(file.changes, file.secrets, redactor), change =>
        renderChange(change, paint, redactor.mode)
      )
    ]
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
    return `${paint(`${formatLocation(diagnostic) || 'settings-transform'}:`, 'bold')} ${label}: ${paint(message)}`
  })
  return [...lines, ...overflow]
}
