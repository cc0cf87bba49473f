import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Editor} from '../editing/editor.js'
import type {PathLine} from './assignment.js'
import {bestHint, lookUp} from './lookup.js'

/** Removes the setting from each of an environment's bases that has it. */
export function applyRemove(editors: readonly Editor[], line: PathLine, report: Report): void {
  const lookup = lookUp(editors, line)
  for (const {editor, target} of lookup.hits) editor.remove(target, line)
  if (lookup.misses.length === 0) return
  const problem = `${quote(line.path)}, from ${line.input}, does not exist.`
  const message = `${problem} ${bestHint(lookup)}Correct the path, or delete the line.`
  report({code: 'nothing-to-remove', path: [line.path], message})
}
