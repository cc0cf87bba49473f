import {createHash} from 'node:crypto'
import type {Comparison} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import type {FileResult, RunResult} from '../pipeline/result.js'
import {showSettingChange} from './comparison.js'
import {showChange, type Shown, type ShowValues} from './redaction/redaction.js'

/** Scripts read this, so fields may be added but never changed or taken away. */
export function renderJsonReport(
  {environments, pruned, comparison, diagnostics, notices}: RunResult,
  mode: ShowValues
): string {
  const report = {
    version: 1,
    environments: environments.map(({name, files}) => ({name, files: files.map(file => describeFile(file, mode))})),
    pruned: pruned.length > 0 ? pruned : undefined,
    comparison: comparison && describeComparison(comparison, mode),
    diagnostics,
    notices
  }
  return JSON.stringify(report, undefined, 2) + '\n'
}

function describeFile(file: FileResult, mode: ShowValues): object {
  const {base, transforms, output, status, bytes} = file
  const changes = file.changes.map(change => {
    const {kind, path, file: transform, line, before, after} = showChange(change, file.secrets, mode)
    return {kind, path, file: transform, line, before: jsonOf(before, mode), after: jsonOf(after, mode)}
  })
  return {base, transforms, output, status, sha256: createHash('sha256').update(bytes).digest('hex'), changes}
}

function describeComparison({commit, environments}: Comparison, mode: ShowValues): object {
  const describeChange = (change: SettingChange): object => {
    const {kind, base, path, location, origin, before, after} = showSettingChange(change, mode)
    const {file, line} = location
    return {
      kind,
      base,
      path,
      file,
      line,
      before: jsonOf(before, mode),
      after: jsonOf(after, mode),
      inherited: origin !== 'transform'
    }
  }
  return {
    commit,
    environments: environments.map(({name, status, changes}) => ({name, status, changes: changes.map(describeChange)}))
  }
}

/** A value with a mask in it is not the value, so it is left out whole. */
function jsonOf(value: Shown | undefined, mode: ShowValues): string | undefined {
  return mode !== 'none' && value?.isWhole ? value.text : undefined
}
