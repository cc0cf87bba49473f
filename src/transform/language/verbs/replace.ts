import type {Verb} from './verb.js'

export const REPLACE: Verb = {
  value: 'copied',
  overwrites: true,
  takesLastWildcard: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'found') editor.replace(target, value, cause)
    else editor.reportMissing('missing-target', target, cause, 'Correct the name, or use ADD if the key is new.')
  },

  onItem({editor, array, matches, noMatch, value, cause}) {
    for (const match of matches) editor.replace(match, value, cause)
    if (matches.length === 0) {
      editor.report('missing-target', array, cause, `${noMatch} Correct the item, or use ADD if it is new.`)
    }
  }
}
