import type {Node} from '../../json/tree/node.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import {follow} from '../../json/tree/setting.js'
import type {Output} from '../../pipeline/building/output.js'
import {splitIntoLeaves} from '../../redaction/redactor.js'
import type {Edit} from '../../transform/editing/edit.js'

const MAX_ROWS = 100

/**
 * The settings that any of one base's outputs changes, in the base's order. If they are too many,
 * those that some environment leaves alone are kept first, since those are what the table is for.
 */
export function chooseRows(files: readonly Output[]): {paths: Path[]; leftOut: number} {
  const wholes = new Set(
    files.flatMap(({editor}) => editor.changes().flatMap(change => reshapedArray(change, editor.base)))
  )
  const rows = new Map<string, {path: Path; changedIn: Set<Output>}>()
  for (const file of files) {
    for (const changed of file.editor
      .changes()
      .flatMap(listRowPaths)
      .map(path => file.editor.secrets.clip(path))) {
      const end = changed.findIndex(
        (step, depth) => typeof step === 'number' && wholes.has(colonPath(changed.slice(0, depth)))
      )
      const path = end < 0 ? changed : changed.slice(0, end)
      const identity = path.join('\0')
      const row = rows.get(identity) ?? {path, changedIn: new Set()}
      rows.set(identity, row)
      row.changedIn.add(file)
    }
  }
  const paths = [...rows.values()]
    .sort((a, b) => a.changedIn.size - b.changedIn.size)
    .slice(0, MAX_ROWS)
    .map(({path}) => ({path, offset: offsetIn(files[0]?.editor.base, path)}))
    .sort((a, b) => a.offset - b.offset)
    .map(({path}) => path)
  return {paths, leftOut: rows.size - paths.length}
}

/** Once an array is replaced or its items shift, an index no longer means the same everywhere; its row is the whole. */
function reshapedArray({kind, path, before, after}: Edit, base: Node): string[] {
  const shifts = kind === 'removed' || (kind === 'added' && follow(base, path) !== undefined)
  if (shifts && typeof path.at(-1) === 'number') return [colonPath(path.slice(0, -1))]
  return (after ?? before)?.kind === 'array' ? [colonPath(path)] : []
}

/** A section that is added or removed gets a row for each setting. */
function listRowPaths({kind, path, entry, before, after}: Edit): Path[] {
  if (kind === 'renamed') return [path, [...path.slice(0, -1), entry.key]]
  const node = after ?? before
  return kind !== 'replaced' && node?.kind === 'object'
    ? splitIntoLeaves({value: node, path}).map(one => one.path)
    : [path]
}

/** A setting that the base lacks goes at the end of the nearest parent that it has. */
function offsetIn(base: Node | undefined, path: Path): number {
  for (let depth = path.length; base && depth >= 0; depth--) {
    const node = follow(base, path.slice(0, depth))?.value
    if (node && 'end' in node) return depth === path.length ? node.start : node.end
  }
  return 0
}
