import {locate, openDocument} from '../../json/tree/locate.js'
import type {Entry, ParsedContainer} from '../../json/tree/node.js'
import {colonPath} from '../../json/tree/path.js'
import {follow, spotAt, spotsIn, topSpot, type Spot} from '../../json/tree/spot.js'
import {areEqual} from '../../json/values/equality.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Cause, Edit} from '../editing/change.js'
import type {Editor} from '../editing/editor.js'
import {addition, copyOf, replacement, type Instruction} from './instruction.js'

/** What `overlay` did to `start` when `editor` applied it, line by line. A line that repeats a value pins it. */
export function instructionsFromOverlay(overlay: ParsedContainer, editor: Editor): Instruction[] {
  const edits = groupBy(editor.history, ({cause}) => cause as Cause | Entry | undefined)
  const start = openDocument(editor.base)

  function visit(spot: Spot): Instruction[] {
    const own = edits.get(spot.entry)
    if (own) return own.flatMap(edit => instructionsFor(edit, spot))
    const array = spot.node.kind === 'array' ? locate(start, colonPath(spot.path), 'insensitive') : undefined
    // An array that leaves none of the base's items standing is simply the new list.
    if (array?.kind === 'found' && areEqual(follow(editor.root.draft, array.path)?.node ?? editor.base, spot.node)) {
      return replacement(spotAt(array), spot)
    }
    return spotsIn(spot).flatMap(visit)
  }
  return spotsIn(topSpot(overlay)).flatMap(visit)
}

function instructionsFor(edit: Edit, line: Spot): Instruction[] {
  const {kind, path, parent, before} = edit
  if (kind === 'added') return addition(path, line, () => parent.draft.entries)
  if (before) return replacement({...spotAt(edit), node: before}, line)
  return [{verb: 'REPLACE', path, value: copyOf(line), from: line, isPin: true}]
}
