import {quote} from '../../../diagnostics/wording.js'
import {stringNode} from '../../../json/reading/parse.js'
import {find} from '../../../json/tree/locate.js'
import {stringOf, type Scalar} from '../../../json/tree/node.js'
import {colonPath, quotePath} from '../../../json/tree/path.js'
import {foldCase} from '../../../json/values/ordinal.js'
import type {KeyStep, Verb} from './verb.js'

export const RENAME: Verb = {
  value: 'name',

  fits: step => step.target.kind === 'found' || (!step.target.key.includes(':') && holderOf(step) !== undefined),

  onKey(step) {
    const {editor, target, cause} = step
    if (target.parent.draft.kind === 'array') {
      editor.report(
        'wrong-type',
        target,
        cause,
        `${quotePath(target.path)} is in an array, whose items have no names. Rename a key.`
      )
      return
    }
    const newName = newNameOf(step)
    const holder = holderOf(step)
    if (target.kind === 'vacant') {
      if (!holder) editor.reportMissing('missing-target', target, cause, 'Correct the name, or delete the directive.')
    } else if (!holder || (holder.kind === 'found' && holder.slot === target.slot)) {
      editor.rename(target, newName, cause)
    } else {
      const clash = `${quotePath(target.path)} cannot be renamed, because ${quote(stringOf(newName))} already exists.`
      editor.report('already-exists', target, cause, `${clash} REMOVE that key first, or choose another name.`)
    }
  }
}

/** What has the new name already. */
function holderOf(step: KeyStep): ReturnType<typeof find> {
  return find(step.target.parent, stringOf(newNameOf(step)), step.editor.keyCase)
}

/** "RENAME|Mail:Server": "Mail:Host" means "Host", and so does "Mail:*:Host" after "Mail:*:Server". */
function newNameOf({directive: {key}, target, value}: KeyStep): Scalar {
  if (value.kind !== 'string') return stringNode('')
  const text = stringOf(value)
  const parents = [colonPath(target.parent.path), key.includes('*:') ? key.slice(0, key.lastIndexOf(':')) : '']
  const repeated = parents.find(
    path => path !== '' && text.length > path.length + 1 && foldCase(text).startsWith(foldCase(`${path}:`))
  )
  return repeated ? stringNode(text.slice(repeated.length + 1)) : value
}
