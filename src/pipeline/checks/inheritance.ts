import type {Node} from '../../json/tree/node.js'
import type {Setting} from '../../json/tree/setting.js'
import {isFilling} from '../../transform/editing/edit.js'
import type {Editor} from '../../transform/editing/editor.js'

/** Those of the base's settings that no edit has written or removed, by themselves or with their section. */
export function filterInherited(inBase: readonly Setting[], {edits}: Editor): Setting[] {
  const overrides = edits.filter(edit => edit.kind !== 'renamed' && !isFilling(edit))
  const overridden = new Set<Node | undefined>(overrides.map(({entry}) => entry.span?.value))
  const isInherited = ({value, parent}: Setting): boolean => !overridden.has(value) && (!parent || isInherited(parent))
  return inBase.filter(isInherited)
}
