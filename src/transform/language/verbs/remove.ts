import type {Verb} from './verb.js'

export const REMOVE: Verb = {
  value: 'unused',
  withoutArray: 'nothing-to-remove',

  onKey({editor, target, cause}) {
    if (target.kind === 'found') editor.remove(target, cause)
    else editor.reportMissing('nothing-to-remove', target, cause, 'Correct the name, or delete the directive.')
  },

  onItem({editor, matches, noMatch, cause}) {
    for (const match of matches) editor.remove(match, cause)
    if (matches.length === 0) editor.report('nothing-to-remove', cause, `${noMatch} Correct it, or delete the item.`)
  }
}
