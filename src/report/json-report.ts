import {createHash} from 'node:crypto'
import type {FileResult, RunResult} from '../pipeline/result.js'
import {showChange, type Shown, type ShowValues} from './redaction/redaction.js'

/** Scripts read this, so fields may be added but never changed or taken away. */
export function renderJsonReport({environments, diagnostics, notices}: RunResult, mode: ShowValues): string {
  const report = {
    version: 1,
    environments: environments.map(({name, files}) => ({name, files: files.map(file => describeFile(file, mode))})),
    diagnostics,
    notices
  }
  return JSON.stringify(report, undefined, 2) + '\n'
}

function describeFile(file: FileResult, mode: ShowValues): object {
  const {base, transforms, output, status, bytes} = file
  // A value with a mask in it is not the value, so it is left out whole.
  const jsonOf = (value: Shown | undefined): string | undefined =>
    mode !== 'none' && value?.isWhole ? value.text : undefined
  const changes = file.changes.map(change => {
    const {kind, path, file: transform, line, before, after} = showChange(change, file.secrets, mode)
    return {kind, path, file: transform, line, before: jsonOf(before), after: jsonOf(after)}
  })
  return {base, transforms, output, status, sha256: createHash('sha256').update(bytes).digest('hex'), changes}
}
