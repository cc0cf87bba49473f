import type {Sides} from '../../json/values/differences.js'
import type {Options} from '../../options/run-kind.js'
import {Redactor} from '../../redaction/redactor.js'
import type {BuiltOutput} from './output.js'

/** A redactor that knows every edit of the outputs, and how two versions of them differ if they are compared. */
export function redactorFor(
  outputs: readonly BuiltOutput[],
  options: Options,
  differences: readonly Partial<Sides>[] = [],
  renames: readonly Sides[] = []
): Redactor {
  const edits = outputs.flatMap(({editor}) => editor.changes())
  return new Redactor(options['show-values'], edits, differences, renames)
}
