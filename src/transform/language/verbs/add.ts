import {asParsed} from '../../../json/tree/draft.js'
import {arrayEnd} from '../../../json/tree/locate.js'
import {areEqual} from '../../../json/values/equality.js'
import type {Verb} from './verb.js'

export const ADD: Verb = {
  value: 'copied',
  adds: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'missing') editor.addCheckingName(target, value, cause)
    else if (areEqual(target.value, value)) editor.restate(target, cause)
    else {
      const isList = target.value.kind === 'array' && value.kind === 'array'
      const fix = isList ? 'Use MERGE to add items to it, or REPLACE for a new list.' : 'Use REPLACE.'
      editor.reportSetting('already-exists', target, cause, `already exists, with another value. ${fix}`)
    }
  },

  onItem({editor, array, matches, value, cause}) {
    const other = matches.find(match => !areEqual(match.value, value))
    if (matches.length === 0) editor.add(arrayEnd(array), value, cause)
    for (const match of matches) editor.confirmed.add(asParsed(match.value))
    if (other) {
      editor.reportSetting('already-exists', other, cause, 'matches this item, but differs from it. Use REPLACE.')
    }
  }
}
