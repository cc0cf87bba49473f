import type {Verb} from './verb.js'

export const SET: Verb = {
  value: 'copied',
  adds: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'found') {
      editor.replace(target, value, cause)
    } else {
      editor.warnOfNearMiss(target, cause)
      editor.addCheckingDots(target, value, cause)
    }
  }
}
