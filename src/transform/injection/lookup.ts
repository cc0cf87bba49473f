import {listOf, quote} from '../../diagnostics/wording.js'
import type {Found, Vacant} from '../../json/tree/locate.js'
import {quotePath} from '../../json/tree/path.js'
import {findByAnySeparator} from '../advice/separators.js'
import type {Editor} from '../editing/editor.js'
import type {PathLine} from './assignment.js'

/** What a typed path names in the bases of one environment. */
export interface Lookup {
  readonly hits: readonly {editor: Editor; target: Found}[]
  /** Where it ends in each base. Empty unless it is missing from all of them. */
  readonly misses: readonly {editor: Editor; target: Vacant}[]
}

/** The path as written wins. If no base has that, other separators are read as colons. */
export function lookUp(editors: readonly Editor[], line: PathLine): Lookup {
  const asWritten = editors.map(editor => ({editor, target: editor.locate(editor.root, line.path, line)}))
  const misses = asWritten.flatMap(({editor, target}) => (target?.kind === 'vacant' ? [{editor, target}] : []))
  if (misses.length < editors.length) {
    return {
      hits: asWritten.flatMap(({editor, target}) => (target?.kind === 'found' ? [{editor, target}] : [])),
      misses: []
    }
  }
  const readings = editors.map(editor => ({
    editor,
    targets: findByAnySeparator(editor.root, line.path, editor.keyCase)
  }))
  if (readings.every(({targets}) => targets.length === 0)) return {hits: [], misses}
  return {
    hits: readings.flatMap(({editor, targets}) => onlyOf(targets, editor, line).map(target => ({editor, target}))),
    misses: []
  }
}

function onlyOf(targets: readonly Found[], editor: Editor, line: PathLine): readonly Found[] {
  const [first, second] = targets
  if (first && second) {
    const rivals = listOf(targets.map(({path}) => quotePath(editor.secrets.clip(path))))
    editor.report('ambiguous', first, line, `${quote(line.path)} could mean ${rivals}. Write the path with colons.`)
    return []
  }
  if (first) editor.doubtIndexes(editor.root, first, line)
  return targets
}

/** The hint of the base in which the path leads furthest. */
export function bestHint({misses}: Lookup): string {
  const deepestFirst = misses.toSorted((a, b) => b.target.parent.path.length - a.target.parent.path.length)
  return deepestFirst.map(({editor, target}) => editor.advisor.hint(target)).find(Boolean) ?? ''
}
