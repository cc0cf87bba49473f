import {count} from '../../../diagnostics/wording.js'
import {fieldOf} from '../../../json/tree/fields.js'
import {enter, vacancy, type Scope} from '../../../json/tree/locate.js'
import {isContainer, plainTextOf} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import type {Editor} from '../../editing/editor.js'
import type {Position} from '../directive.js'
import {arrayAt, compareItems, itemsOf} from '../items.js'
import type {Verb} from './verb.js'

export const INSERT: Verb = {
  value: 'copied',

  fits({target, directive, editor}) {
    const array = target.kind === 'found' ? enter(target) : undefined
    return array?.draft.kind === 'array' && indexesFor(array, directive.position, editor).length > 0
  },

  onKey(step) {
    const {editor, directive, cause} = step
    const {position} = directive
    const array = arrayAt(step, 'INSERT')
    if (!array || !position) return
    // At an index the value is one item, even if it is an array.
    const items = 'index' in position ? [cause] : itemsOf(cause)
    const {lacking} = compareItems(array.draft, items)
    const [index, another] = indexesFor(array, position, editor)
    if (index === undefined) {
      editor.report('missing-target', array, cause, explainAbsence(array, position))
    } else if (another !== undefined && lacking.length > 0) {
      const problem = `Several items of ${quotePath(array.path)} are what ${'side' in position ? position.side : ''} names.`
      editor.report('ambiguous', array, cause, `${problem} Name a field that tells them apart, or use an index.`)
    } else {
      if ('index' in position) editor.doubtIndexes(array, vacancy(array, String(index)), cause)
      editor.insert(array, index, lacking, cause)
      const skipped = lacking.length > 0 && items.find((item, at) => item !== lacking[at])
      const message = `${quotePath(array.path)} already has this item, so only the others are inserted. To have it twice, REPLACE the array.`
      if (skipped) editor.report('skipped-item', array, skipped, message)
    }
  }
}

/** Each index that the position could mean. */
function indexesFor(array: Scope, position: Position | undefined, {keyCase}: Editor): number[] {
  const {entries} = array.draft
  if (!position) return []
  if ('index' in position) return position.index <= entries.length ? [position.index] : []
  const {side, text} = position
  const [, field = '', wanted] = /^([^=]+)=(.*)$/s.exec(text) ?? []
  const spells = (node: ReturnType<typeof fieldOf>, spelling: string | undefined): boolean =>
    typeof node === 'object' && !isContainer(node) && plainTextOf(node) === spelling
  return entries.flatMap(({value}, index) => {
    const isAnchor =
      spells(value, text) || (wanted !== undefined && spells(fieldOf(value, field.trim(), keyCase), wanted.trim()))
    return isAnchor ? [side === 'BEFORE' ? index : index + 1] : []
  })
}

function explainAbsence({draft, path}: Scope, position: Position): string {
  if ('index' in position) {
    const size = `${quotePath(path)} has ${count(draft.entries.length, 'item')}`
    return `${size}, so nothing can go before index ${position.index}. Use an index up to ${draft.entries.length}.`
  }
  const cure = `Write ${position.side}(Field=text) for an object, or ${position.side}(text) for a scalar, spelled exactly.`
  return `No item of ${quotePath(path)} is what ${position.side} names. ${cure}`
}
