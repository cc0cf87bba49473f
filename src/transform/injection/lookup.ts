import {asColonPath, fromJqPath} from '../../diagnostics/colon-paths.js'
import {formatList, quote} from '../../diagnostics/wording.js'
import type {Found, Missing, Target} from '../../json/tree/locate.js'
import {expandWildcard, isAtWildcard} from '../../json/tree/wildcards.js'
import {findByAnySeparator} from '../advice/separators.js'
import type {Editor} from '../editing/editor.js'
import type {PathLine} from './assignment.js'

/** What a typed path names in the bases of one environment. */
export interface Lookup {
  readonly hits: readonly {editor: Editor; target: Found}[]
  /** Where the path ends in each base. Empty unless it is missing from all of them. */
  readonly misses: readonly {editor: Editor; target: Missing}[]
}

/** The path as written wins. If no base has that, other separators are read as colons. */
export function lookUp(editors: readonly Editor[], line: PathLine): Lookup {
  const ends = editors.map(editor => ({editor, target: editor.locate(editor.root, line.path, line)}))
  const misses = ends.flatMap(({editor, target}) => (target?.kind === 'missing' ? [{editor, target}] : []))
  const hits = ends.flatMap(({editor, target}) => matchesAt(target, editor, line).map(one => ({editor, target: one})))
  if (hits.length > 0 || misses.length < editors.length) return {hits, misses: []}

  const readings = editors.map(editor => ({editor, targets: readLoosely(editor, line)}))
  if (readings.every(({targets}) => targets?.length === 0)) return {hits: [], misses}
  return {hits: readings.flatMap(({editor, targets = []}) => targets.map(target => ({editor, target}))), misses: []}
}

function matchesAt(end: Target | undefined, editor: Editor, line: PathLine): Found[] {
  if (end?.kind !== 'missing') return end ? [end] : []
  const targets = isAtWildcard(end, false)
    ? expandWildcard(end, false, (section, key) => editor.locate(section, key, line))
    : []
  return targets.filter(target => target.kind === 'found')
}

/** Undefined if the path is ambiguous, which has then been reported. */
function readLoosely(editor: Editor, line: PathLine): Found[] | undefined {
  const spellings = [...new Set([line.path, fromJqPath(line.path)])]
  const targets =
    spellings.map(path => findByAnySeparator(editor.root, path, editor.keyCase)).find(found => found.length > 0) ?? []
  const [first, second] = targets
  if (!first) {
    return line.path.includes('*')
      ? matchesAt(editor.locate(editor.root, asColonPath(line.path), line), editor, line)
      : []
  }
  if (second) {
    const paths = formatList([...new Set(targets.map(({path}) => editor.secrets.quote(path)))])
    editor.report('ambiguous', first, line, `${quote(line.path)} could mean ${paths}. Write the path with colons.`)
    return undefined
  }
  editor.checkIndexes(editor.root, first, line)
  return targets
}

/** The hint of the base in which the path leads furthest. */
export function bestHint({misses}: Lookup): string | undefined {
  const deepestFirst = misses.toSorted((a, b) => b.target.parent.path.length - a.target.parent.path.length)
  return deepestFirst.map(({editor, target}) => editor.advisor.hint(target)).find(Boolean)
}
