import type {Report} from '../../diagnostics/problem.js'
import type {BuiltOutput} from '../build/build.js'
import type {Environment} from '../build/plan.js'
import {nameKey} from '../sources/names.js'
import {compareOutputs, type SettingChange} from './setting-changes.js'

/** The settings that differ between two of the built environments, and their names as the files spell them. */
export function compareEnvironments(
  typed: readonly string[],
  environments: readonly Environment<BuiltOutput>[],
  report: Report
): {names: string[]; changes: SettingChange[]} | undefined {
  const [left, right] = typed.map(name => environments.find(environment => nameKey(environment.name) === nameKey(name)))
  if (!left || !right) {
    report({code: 'input', message: 'diff takes two environments, each as an argument of its own.'})
    return undefined
  }
  const changes = left.outputs.flatMap((before, index) => {
    const after = right.outputs[index]
    return compareOutputs(before, after, [before.editor.secrets, ...(after ? [after.editor.secrets] : [])])
  })
  return {names: [left.name, right.name], changes}
}
