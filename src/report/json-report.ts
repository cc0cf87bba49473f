import type {RunResult} from '../commands/result.js'
import type {ComparedEnvironment} from '../compare/compared-outputs.js'
import type {Diagnostic} from '../diagnostics/problem.js'
import {sha256, writeStatus} from '../files/file-write.js'
import type {Output} from '../pipeline/building/output.js'
import {type Change, editToChange, showChange, type ShownChange} from '../redaction/changes.js'
import type {Shown} from '../redaction/redactor.js'

/** Scripts read this, so fields may be added but never changed or taken away. */
export function renderJsonReport(result: RunResult): string {
  const {environments, pruned, comparison, diagnostics, notices, redactor} = result

  function describeChange({kind, path, file, line, before, after}: ShownChange, base?: string): object {
    // A value with a mask in it is not the value, so it is left out whole.
    const toJson = (value?: Shown): string | undefined =>
      redactor.mode !== 'none' && value?.isWhole ? value.text : undefined
    return {kind, base, path, file, line, before: toJson(before), after: toJson(after)}
  }

  function describeFile({base, layers, write, editor}: Output): object {
    const changes = editor
      .changes()
      .map(edit => describeChange(showChange(editToChange(edit, editor.secrets), redactor)))
    return {
      base: base.name,
      transforms: layers.map(({file}) => file.name),
      output: write.name,
      status: writeStatus(write),
      sha256: sha256(write),
      changes
    }
  }

  function describeEnvironment({status, changes}: ComparedEnvironment): object {
    const describe = (change: Change): object => describeChange(showChange(change, redactor), change.base)
    return {status, changes: changes.map(change => ({...describe(change), inherited: change.origin !== 'transform'}))}
  }

  // A run in place that selects no environment has one with an empty name.
  const report = {
    version: 1,
    environments: environments.map(({name = '', files}) => ({name, files: files.map(describeFile)})),
    pruned: pruned.length > 0 ? pruned : undefined,
    comparison: comparison && {
      commit: comparison.previous.commit,
      environments: comparison.environments.map(one => ({name: one.name ?? '', ...describeEnvironment(one)})),
      base: comparison.productionWithoutFile && describeEnvironment(comparison.productionWithoutFile),
      uncompared: comparison.uncompared,
      otherFiles: [...comparison.otherFiles, ...comparison.locked]
    },
    diagnostics: diagnostics.map(describeProblem),
    notices: notices.map(describeProblem)
  }
  return JSON.stringify(report, undefined, 2) + '\n'
}

function describeProblem({severity, code, message, file, line, column}: Diagnostic): object {
  return {severity, code, message, file, line, column}
}
