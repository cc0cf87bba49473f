import {count} from '../../../diagnostics/wording.js'
import {enter, missingAt, readField, type Section} from '../../../json/tree/locate.js'
import {isContainer, scalarText} from '../../../json/tree/node.js'
import type {Editor} from '../../editing/editor.js'
import {arrayAt, compareItems, listItems} from '../items.js'
import type {Position, Verb} from './verb.js'

export const INSERT: Verb = {
  value: 'copied',

  fits({target, directive, editor}) {
    const array = target.kind === 'found' ? enter(target) : undefined
    return array?.value.kind === 'array' && indexesFor(array, directive.position, editor).length > 0
  },

  onKey(step) {
    const {editor, directive, cause} = step
    const {position} = directive
    const array = arrayAt(step, 'INSERT')
    if (!array || !position) return
    // At an index the value is one item, even if it is an array.
    const items = 'index' in position ? [cause] : listItems(cause)
    const {lacking} = compareItems(array.value, items)
    const [index, another] = indexesFor(array, position, editor)
    if (index === undefined) {
      const size = array.value.entries.length
      const problem =
        'index' in position
          ? `has only ${count(size, 'item')}. Use an index up to ${size}.`
          : 'has no item that fits this position. Write Field=text, or the text of a simple value, spelled exactly.'
      editor.reportSetting('missing-target', array, cause, problem)
    } else if (another !== undefined && lacking.length > 0) {
      editor.reportSetting('ambiguous', array, cause, 'has several items that fit this position. Use another field.')
    } else {
      if ('index' in position) editor.checkIndexes(array, missingAt(array, String(index)), cause)
      editor.insert(array, index, lacking, cause)
      const skipped = lacking.length > 0 && items.find((item, at) => item !== lacking[at])
      const problem = 'already has this item, so only the others are inserted. To have it twice, REPLACE the array.'
      if (skipped) editor.reportSetting('skipped-item', array, skipped, problem)
    }
  }
}

/** Each index that the position could mean. */
function indexesFor(array: Section, position: Position | undefined, {keyCase}: Editor): number[] {
  const {entries} = array.value
  if (!position) return []
  if ('index' in position) return position.index <= entries.length ? [position.index] : []
  const {side, text} = position
  const [, field = '', wanted] = /^([^=]+)=(.*)$/s.exec(text) ?? []
  const spells = (node: ReturnType<typeof readField>, spelling: string | undefined): boolean =>
    typeof node === 'object' && !isContainer(node) && scalarText(node) === spelling
  return entries.flatMap(({value}, index) => {
    const isAnchor =
      spells(value, text) || (wanted !== undefined && spells(readField(value, field.trim(), keyCase), wanted.trim()))
    return isAnchor ? [side === 'BEFORE' ? index : index + 1] : []
  })
}
