import type {Verb} from './verb.js'

export const SET: Verb = {
  value: 'copied',

  onKey({editor, target, value, cause}) {
    if (target.kind === 'vacant') editor.warnOfNearMiss(target, cause)
    editor.write(target, value, cause)
  }
}
