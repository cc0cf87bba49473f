import {groupBy} from '../collections/maps.js'
import {compareOutputs} from '../compare/setting-changes.js'
import {nameKey} from '../files/name-key.js'
import {hasEnvironment} from '../pipeline/building/output.js'
import {redactorFor} from '../pipeline/building/redactor.js'
import type {Context} from '../pipeline/context.js'
import type {Change} from '../redaction/changes.js'
import type {Redactor} from '../redaction/redactor.js'
import {SecretPaths} from '../transform/secrets/secret-paths.js'
import {inspect} from './inspect.js'

export interface Diff {
  /** The two environments, as their files spell them. */
  readonly names: readonly [string, string]
  readonly changes: readonly Change[]
  readonly redactor: Redactor
}

/** The settings that differ between two environments. Undefined if there is an error. */
export async function diffEnvironments(names: readonly string[], context: Context): Promise<Diff | undefined> {
  const outputs = await inspect(context)
  if (!outputs) return undefined
  const byEnvironment = groupBy(outputs.filter(hasEnvironment), ({environment}) => nameKey(environment))
  const [left, right] = names.map(name => byEnvironment.get(nameKey(name)))
  if (!left || !right) {
    context.report({code: 'input', message: 'diff takes two environments, as two arguments.'})
    return undefined
  }

  // Every environment has every base, in the same order.
  const changes = left.flatMap((before, index) => {
    const after = right[index] ?? before
    return compareOutputs(before, after, SecretPaths.union([before.editor.secrets, after.editor.secrets]))
  })
  const redactor = redactorFor(outputs, context.options, changes)
  return {names: [left[0].environment, right[0].environment], changes, redactor}
}
