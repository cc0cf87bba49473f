import {MISSING_KEY_FIX, type Verb} from './verb.js'

export const REPLACE: Verb = {
  value: 'copied',
  overwrites: true,
  takesLastWildcard: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'found') editor.replace(target, value, cause)
    else editor.reportMissing('missing-target', target, cause, MISSING_KEY_FIX)
  },

  onItem({editor, array, matches, noMatch, value, cause}) {
    for (const match of matches) editor.replace(match, value, cause)
    if (matches.length === 0) {
      editor.report(
        'missing-target',
        array,
        cause,
        `${noMatch} If the base no longer has it, delete this item. If it is new, use ADD.`
      )
    }
  }
}
