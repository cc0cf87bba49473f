import {CODES, type Code} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {printPreserved} from '../../json/printing/preserve/print.js'
import {parseDocument} from '../../json/reading/parse.js'
import type {KeyCase} from '../../json/tree/locate.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {Source} from '../../json/tree/source.js'
import {findDifferences} from '../../json/values/differences.js'
import type {Editor} from '../editing/editor.js'
import {editOne, type Recipe} from '../environment.js'
import {compile} from '../language/compile.js'

export interface Derivation {
  readonly text: string
  readonly directives: number
  /** The settings that it builds, which a further layer starts from. */
  readonly result: ParsedContainer
}

/** A setting that a transform does not give, and why. */
export interface Fault {
  readonly path: Path
  readonly reason: string
}

const STANDS_TWICE: readonly Code[] = ['already-exists', 'duplicate-key', 'ambiguous']
const MISREAD = 'Its key would be read as another.'

/** Builds the text as a run under `strict` would, and holds the result against the goal. */
export function prove(
  start: ParsedContainer,
  goal: ParsedContainer,
  text: string,
  directives: number,
  keyCase: KeyCase
): Derivation | Fault[] {
  const faults: Fault[] = []
  const {result} = applyLayer(
    start,
    parseContainer(new Source('', text)),
    {keyCase, plainKeys: 'ignore'},
    ({code, path = []}) => {
      if (CODES[code] !== 'notice') {
        faults.push({path, reason: STANDS_TWICE.includes(code) ? 'It stands twice, ignoring case.' : MISREAD})
      }
    }
  )
  if (faults.length > 0) return faults
  const differences = findDifferences(result, goal, 'sensitive')
  return differences.length > 0 ? differences.map(({path}) => ({path, reason: MISREAD})) : {text, directives, result}
}

/** One transform on its own, with tokens left as they are. */
export function applyLayer(
  start: ParsedContainer,
  layer: ParsedContainer,
  manner: Pick<Recipe, 'keyCase' | 'plainKeys'>,
  report: Report
): {editor: Editor; result: ParsedContainer} {
  const editor = editOne('', {base: start, layers: [compile(layer, manner.keyCase, report)]}, manner, report)
  return {editor, result: parseContainer(new Source(start.source.name, printPreserved(start, editor.document.slot)))}
}

function parseContainer(source: Source): ParsedContainer {
  const root = parseDocument(source)
  if (!root) throw new Error('A text that was just written is empty.')
  return root
}
