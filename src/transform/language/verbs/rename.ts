import {quote} from '../../../diagnostics/wording.js'
import {stringNode} from '../../../json/reading/parse.js'
import {find} from '../../../json/tree/locate.js'
import {stringOf, type Scalar} from '../../../json/tree/node.js'
import {colonPath, quotePath, type Path} from '../../../json/tree/path.js'
import {foldCase} from '../../../json/values/ordinal.js'
import type {Verb} from './verb.js'

export const RENAME: Verb = {
  value: 'name',

  onKey({editor, target, value, cause}) {
    if (value.kind !== 'string') return
    if (target.parent.draft.kind === 'array') {
      editor.report(
        'wrong-type',
        target,
        cause,
        `${quotePath(target.path)} is in an array, whose items have no names. Rename a key.`
      )
      return
    }
    const newName = withoutParents(value, target.parent.path)
    const name = stringOf(newName)
    const holder = find(target.parent, name, editor.keyCase)
    if (target.kind === 'vacant') {
      if (!holder) editor.reportMissing('missing-target', target, cause, 'Correct the name, or delete the directive.')
    } else if (!holder || (holder.kind === 'found' && holder.slot === target.slot)) {
      editor.rename(target, newName, cause)
    } else {
      const clash = `${quotePath(target.path)} cannot be renamed, because ${quote(name)} already exists.`
      editor.report('already-exists', target, cause, `${clash} REMOVE that key first, or choose another name.`)
    }
  }
}

/** "RENAME|Mail:Server": "Mail:Host" means "Host". */
function withoutParents(name: Scalar, parents: Path): Scalar {
  const [text, prefix] = [stringOf(name), `${colonPath(parents)}:`]
  const repeatsParents =
    parents.length > 0 && text.length > prefix.length && foldCase(text).startsWith(foldCase(prefix))
  return repeatsParents ? stringNode(text.slice(prefix.length)) : name
}
