import {createHash} from 'node:crypto'
import type {ComparedEnvironment} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import type {RunResult} from '../pipeline/result.js'
import type {Output} from '../pipeline/writing/output.js'
import {redactorFor, showDifference, showEdit, type ShownChange} from './changes.js'
import type {Shown, ShowValues} from './redaction/redactor.js'

/** Scripts read this, so fields may be added but never changed or taken away. */
export function renderJsonReport(result: RunResult, mode: ShowValues): string {
  const {environments, pruned, comparison, diagnostics, notices} = result
  const redactor = redactorFor(result, mode)

  /** A value with a mask in it is not the value, so it is left out whole. */
  const jsonOf = (value: Shown | undefined): string | undefined =>
    mode !== 'none' && value?.isWhole ? value.text : undefined

  function describeChange({kind, path, file, line, before, after}: ShownChange, base?: string): object {
    return {kind, base, path, file, line, before: jsonOf(before), after: jsonOf(after)}
  }

  function describeFile({base, transforms, write, status, changes, secrets}: Output): object {
    const sha256 = createHash('sha256').update(write.bytes).digest('hex')
    return {
      base,
      transforms,
      output: write.name,
      status,
      sha256,
      changes: changes.map(edit => describeChange(showEdit(edit, secrets, redactor)))
    }
  }

  function describeEffect({status, changes}: ComparedEnvironment): object {
    const describe = (change: SettingChange): object => ({
      ...describeChange(showDifference(change, redactor), change.base),
      inherited: change.origin !== 'transform'
    })
    return {status, changes: changes.map(describe)}
  }

  const report = {
    version: 1,
    environments: environments.map(({name, files}) => ({name, files: files.map(describeFile)})),
    pruned: pruned.length > 0 ? pruned : undefined,
    comparison: comparison && {
      commit: comparison.commit,
      environments: comparison.environments.map(environment => ({
        name: environment.name,
        ...describeEffect(environment)
      })),
      base: comparison.base && describeEffect(comparison.base),
      uncompared: comparison.uncompared
    },
    diagnostics,
    notices
  }
  return JSON.stringify(report, (key, value: unknown) => (key === 'isFolded' ? undefined : value), 2) + '\n'
}
