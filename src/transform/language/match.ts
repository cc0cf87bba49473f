import {listOf, quote} from '../../diagnostics/wording.js'
import type {Found} from '../../json/tree/locate.js'
import {textOf} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {identify, ItemIndex} from './item-index.js'
import {arrayAt, itemsOf} from './items.js'
import type {KeyStep, Verb} from './verbs/verb.js'

/** Runs `VERB|MATCH(fields)|key`: the verb gets each listed item with the array items that it matches. */
export function applyToMatches(verb: Verb, fields: readonly string[], step: KeyStep): void {
  const {language, editor, target, cause} = step
  const array = arrayAt(step, 'MATCH', verb.whenMissing)
  if (!array) return

  const index = new ItemIndex(array, fields, editor.keyCase)
  const likeness = fields.length > 0 ? `has this item's ${listOf(fields.map(quote))}` : 'equals this one'
  const lastApplied = new WeakMap<readonly Found[], string>()
  for (const item of itemsOf(cause)) {
    if (index.unclear) {
      const problem = `${quotePath(index.unclear.path)} has a field of this MATCH more than once.`
      editor.report('ambiguous', target, cause, `${problem} Keep only one of them in ${editor.base.source.name}.`)
      return
    }
    const identity = identify(item.value, fields, editor.keyCase) ?? ''
    const matches = index.matchesOf(identity)
    // An item that is listed again has nothing more to do, however many it matches.
    if (matches.length > 0 && lastApplied.get(matches) === textOf(item.value)) continue
    const lookalike = matches.length === 0 ? index.lookalikeOf(item.value) : undefined
    const hint = lookalike ? ` That of ${quotePath(lookalike.path)} differs only in letter case or type.` : ''
    const noMatch = `No item of ${quotePath(array.path)} ${likeness}.${hint}`
    const editsBefore = editor.history.length
    verb.onItem?.({language, editor, array, matches, noMatch, value: item.value, cause: item})
    const edits = editor.history.slice(editsBefore).filter(({kind}) => kind !== 'restated')
    if (edits.length > 0) index.update(identity)
    else lastApplied.set(matches, textOf(item.value))
    if (lookalike && edits.length > 0) {
      editor.report('near-miss', array, item, `${noMatch} The item is appended; to change that one, spell it alike.`)
    }
  }
}
