import {quote} from '../../../diagnostics/wording.js'
import {stringNode} from '../../../json/reading/parse.js'
import {find} from '../../../json/tree/locate.js'
import {type Scalar, stringValue} from '../../../json/tree/node.js'
import {colonPath} from '../../../json/tree/path.js'
import {foldCase} from '../../../json/values/ordinal.js'
import type {KeyStep, Verb} from './verb.js'

export const RENAME: Verb = {
  value: 'name',

  fits: step =>
    step.target.kind === 'found' || (!step.target.key.includes(':') && findKeyWithNewName(step) !== undefined),

  onKey(step) {
    const {editor, target, cause} = step
    if (target.parent.value.kind === 'array') {
      editor.reportSetting('wrong-type', target, cause, 'is an array item, which has no name. Rename a key.')
      return
    }
    const newName = readNewName(step)
    const existing = findKeyWithNewName(step)
    if (target.kind === 'missing') {
      if (!existing) editor.reportMissing('missing-target', target, cause)
    } else if (!existing || (existing.kind === 'found' && existing.entry === target.entry)) {
      editor.rename(target, newName, cause)
    } else {
      const clash = `cannot be renamed, because ${quote(stringValue(newName))} already exists. REMOVE that key first.`
      editor.reportSetting('already-exists', target, cause, clash)
    }
  }
}

/** The sibling that already has the new name. */
function findKeyWithNewName(step: KeyStep): ReturnType<typeof find> {
  return find(step.target.parent, stringValue(readNewName(step)), step.editor.keyCase)
}

/** "RENAME|Mail:Server": "Mail:Host" means "Host", and so does "Mail:*:Host" after "Mail:*:Server". */
function readNewName({directive: {key}, target, value}: KeyStep): Scalar {
  if (value.kind !== 'string') return stringNode('')
  const text = stringValue(value)
  const parents = [colonPath(target.parent.path), key.includes('*:') ? key.slice(0, key.lastIndexOf(':')) : '']
  const repeated = parents.find(
    path => path !== '' && text.length > path.length + 1 && foldCase(text).startsWith(foldCase(`${path}:`))
  )
  return repeated ? stringNode(text.slice(repeated.length + 1)) : value
}
