import {endOf} from '../../../json/tree/locate.js'
import {quotePath} from '../../../json/tree/path.js'
import {areEqual} from '../../../json/values/equality.js'
import type {Verb} from './verb.js'

export const ADD: Verb = {
  value: 'copied',
  adds: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'vacant') {
      editor.addDoubtingName(target, value, cause)
    } else if (areEqual(target.slot.value, value)) {
      editor.restate(target, cause)
    } else {
      const cure = 'Use REPLACE to change it, or DEFAULT to leave it.'
      editor.report(
        'already-exists',
        target,
        cause,
        `${quotePath(target.path)} already exists, with another value. ${cure}`
      )
    }
  },

  onItem({editor, array, matches, value, cause}) {
    const other = matches.find(match => !areEqual(match.slot.value, value))
    if (matches.length === 0) {
      editor.add(endOf(array), value, cause)
    } else if (other) {
      const cure = 'Use REPLACE or MERGE to change it.'
      editor.report(
        'already-exists',
        other,
        cause,
        `${quotePath(other.path)} matches this item, but differs from it. ${cure}`
      )
    }
  }
}
