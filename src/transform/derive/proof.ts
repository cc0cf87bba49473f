import {type Code, CODES} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {printPreserved} from '../../json/printing/preserve/print.js'
import {parseDocument} from '../../json/reading/parse.js'
import type {KeyCase} from '../../json/tree/locate.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {Source} from '../../json/tree/source.js'
import {findDifferences} from '../../json/values/differences.js'
import type {Editor} from '../editing/editor.js'
import {editOne, type EditOptions} from '../environment.js'
import {compile} from '../language/compile.js'

export interface Derivation {
  readonly text: string
  readonly directives: number
  /** The settings that the transform builds, which a further layer starts from. */
  readonly result: ParsedContainer
}

/** A setting that a transform does not give, and why. */
export interface UnprovenSetting {
  readonly path: Path
  readonly reason: string
}

const DUPLICATE_CODES: readonly Code[] = ['already-exists', 'duplicate-key', 'ambiguous']
const MISREAD = 'Its key would be read as another.'

/** Builds the text as a run under `strict` would. Returns the settings if they are the goal. */
export function prove(
  start: ParsedContainer,
  goal: ParsedContainer,
  text: string,
  keyCase: KeyCase
): ParsedContainer | UnprovenSetting[] {
  const unproven: UnprovenSetting[] = []
  const report: Report = ({code, path = []}) => {
    if (CODES[code] === 'notice') return
    unproven.push({path, reason: DUPLICATE_CODES.includes(code) ? 'It is a duplicate key, ignoring case.' : MISREAD})
  }
  const {result} = applyLayer(start, parseContainer(new Source('', text)), {keyCase, plainKeys: 'ignore'}, report)
  if (unproven.length > 0) return unproven
  const differences = findDifferences(result, goal, 'sensitive')
  return differences.length > 0 ? differences.map(({path}) => ({path, reason: MISREAD})) : result
}

/** One transform on its own, with tokens left as they are. */
export function applyLayer(
  start: ParsedContainer,
  layer: ParsedContainer,
  editOptions: EditOptions,
  report: Report
): {editor: Editor; result: ParsedContainer} {
  const editor = editOne(
    undefined,
    {base: start, layers: [compile(layer, editOptions.keyCase, report)]},
    editOptions,
    report
  )
  return {editor, result: parseContainer(new Source(start.source.name, printPreserved(start, editor.document.entry)))}
}

function parseContainer(source: Source): ParsedContainer {
  const root = parseDocument(source)
  if (!root) throw new Error('A text that was just written is empty.')
  return root
}
