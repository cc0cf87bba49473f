import type {Verb} from './verb.js'

export const DEFAULT: Verb = {
  value: 'copied',
  adds: true,

  onKey({editor, target, value, cause}) {
    if (target.kind === 'missing') editor.addCheckingName(target, value, cause)
  }
}
