import type {RunResult} from '../../commands/result.js'
import type {Severity} from '../../diagnostics/codes.js'
import type {Diagnostic} from '../../diagnostics/problem.js'
import {count, formatLocation} from '../../diagnostics/wording.js'
import {isChanging, writeStatus} from '../../files/file-write.js'
import type {Output} from '../../pipeline/building/output.js'
import {showEdits} from '../../redaction/changes.js'
import type {Redactor} from '../../redaction/redactor.js'
import {describeShortfalls, formatVerdict, hasFailed, isCopy, limitPerCode, listOutputs} from '../verdict.js'
import {renderChange} from './changes.js'
import type {Colour, Paint} from './paint.js'

/** As many as the summary shows. */
const MAX_CHANGES = 500
const SEVERITY_COLOURS: Record<Severity, Colour> = {error: 'red', warning: 'yellow', notice: 'cyan'}

/** Each file, with its changes if there is a `redactor`; then the notes. */
export function renderFiles(result: RunResult, redactor: Redactor | undefined, paint: Paint): string[] {
  const lines: string[] = []
  let room = MAX_CHANGES
  for (const file of listOutputs(result)) {
    lines.push(
      `${paint(file.write.name, 'bold')}${paint(`: ${describeFile(file, result.outcome === 'write')}`, 'dim')}`
    )
    if (!redactor || room < 0) continue
    for (const change of showEdits(file.editor.changes(), file.editor.secrets, redactor)) {
      if (--room < 0) break
      lines.push(renderChange(change, paint, redactor.mode))
    }
    if (room < 0) lines.push('  and more, here and below; report-file lists them all')
  }
  return [...lines, ...result.notes.map(note => paint(note))]
}

/** The status is about the file on the disk, and the changes are those against the base. */
function describeFile(file: Output, isWritten: boolean): string {
  const detail = isCopy(file) ? 'as a copy of the base' : `with ${count(file.editor.changes().length, 'change')}`
  if (!isChanging(file.write)) return `already up to date, ${isCopy(file) ? detail : `${detail} to the base`}`
  return `${isWritten ? '' : 'would be '}${writeStatus(file.write)} ${detail}`
}

export function renderVerdict(result: RunResult, paint: Paint): string {
  return paint(`${formatVerdict(result)}.`, hasFailed(result) ? 'red' : describeShortfalls(result) ? 'yellow' : 'green')
}

export function renderProblems(diagnostics: readonly Diagnostic[], paint: Paint): string[] {
  const {shown, overflow} = limitPerCode(diagnostics)
  const lines = shown.map(diagnostic => {
    const {severity, code, message} = diagnostic
    const label = paint(`${severity} ${code}`, SEVERITY_COLOURS[severity])
    return `${paint(`${formatLocation(diagnostic) || 'settings-transform'}:`, 'bold')} ${label}: ${paint(message)}`
  })
  return [...lines, ...overflow]
}
