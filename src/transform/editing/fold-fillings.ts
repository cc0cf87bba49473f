import {cached, groupBy} from '../../collections/maps.js'
import {type Entry, isContainer, type Node} from '../../json/tree/node.js'
import {entriesLeadingTo} from '../../json/tree/setting.js'
import {haveSameText} from '../../json/values/equality.js'
import {type Edit, isFilling, isVariableFilling} from './edit.js'

/** Writing a token and filling it from `$variables` is one change: the directive's, with the filled value. */
export function foldFillings(edits: readonly Edit[], document: Entry): readonly Edit[] {
  if (!edits.some(isVariableFilling)) return edits
  const writes = groupBy(
    edits.filter(edit => (edit.kind === 'added' || edit.kind === 'replaced') && !isFilling(edit)),
    ({entry}): Entry => entry
  )
  const valuesByWrite = new Map<Edit, Map<Node | undefined, Node | undefined>>()
  const folded = new Set<Edit>()
  for (const filling of edits.filter(isVariableFilling)) {
    const around = [document, ...entriesLeadingTo(filling.parent), filling.entry].flatMap(
      entry => writes.get(entry) ?? []
    )
    const write = around.findLast(({after}) => contains(after, filling.before))
    if (!write) continue
    cached(valuesByWrite, write, () => new Map()).set(filling.before, filling.after)
    folded.add(filling)
  }
  return edits.flatMap(edit => {
    const values = valuesByWrite.get(edit)
    if (!values || !edit.after) return folded.has(edit) ? [] : edit
    const after = substitute(edit.after, values)
    return {...edit, after, kind: edit.before && haveSameText(edit.before, after) ? 'restated' : edit.kind}
  })
}

function contains(outer: Node | undefined, inner: Node | undefined): boolean {
  if (!outer || !inner || !('source' in outer) || !('source' in inner)) return false
  return outer.source === inner.source && outer.start <= inner.start && inner.end <= outer.end
}

function substitute(node: Node, values: ReadonlyMap<Node | undefined, Node | undefined>): Node {
  if (!isContainer(node)) return values.get(node) ?? node
  const entries = node.entries.map(({key, keyText, span, value}) => ({
    key,
    keyText,
    span,
    value: substitute(value, values)
  }))
  return {kind: node.kind, entries}
}
