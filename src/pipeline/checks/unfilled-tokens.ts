import {quote} from '../../diagnostics/wording.js'
import {isContainer, stringOf, textOf, type Scalar} from '../../json/tree/node.js'
import {locationOf} from '../../json/tree/source.js'
import {topSpot, walk, type Spot} from '../../json/tree/spot.js'
import {ENVIRONMENT} from '../../transform/injection/tokens.js'
import {isDry} from '../options/table.js'
import type {PlacedOutput} from '../writing/placement.js'
import type {Inspection} from './checks.js'

/** What Azure Pipelines leaves of a variable that is not defined. */
const MACRO = /^\$\([\w.-]{1,200}\)$/

/** `unfilled-token`: a file is written that still has a token. A dry run only plans, so it is not checked. */
export function checkUnfilledTokens({environments, options, variables, report}: Inspection<PlacedOutput>): void {
  if (isDry(options)) return
  const pattern = options['token-pattern']
  const macros = options.variables.map(({name}) => String(variables[name])).filter(value => MACRO.test(value))
  const mayHaveOne = (text: string | Buffer): boolean => pattern.mayBeIn(text) || text.includes('$(')

  function fixFor(string: Scalar, isFromPipeline: boolean): string | undefined {
    const text = stringOf(string)
    const [token] = pattern.findIn(text)
    // What comes from the pipeline is never quoted.
    if (isFromPipeline && (MACRO.test(text) || macros.some(macro => text.includes(macro))))
      return 'Define the pipeline variable that it names.'
    if (isFromPipeline && token && string.source.origin?.source.name)
      return 'Fill it before this step: the value of a variable is not searched for tokens.'
    if (token?.name === ENVIRONMENT) return 'Name the environment in environments.'
    // With variables, a token of the files that is not filled is already an error.
    if (!token || (locationOf(string).file && options.variables.length > 0)) return undefined
    return `List ${isFromPipeline ? 'its name' : quote(token.name)} in variables.`
  }

  for (const {name: environment, outputs} of environments) {
    for (const {editor, base} of outputs.filter(({bytes}) => mayHaveOne(bytes))) {
      const visit = ({node, entry, path}: Spot): void => {
        const isInKey = pattern.findIn(entry?.key ?? '').length > 0
        const fix = isInKey
          ? 'Only values are filled, so write the key out.'
          : node.kind === 'string' && fixFor(node, editor.secrets.covers(path))
        if (!fix) return
        const location = locationOf(isInKey || isContainer(node) ? entry?.place : node)
        const message = `${editor.secrets.subject(path)} is written with a token in it. ${fix}`
        report({code: 'unfilled-token', path, message, environment, ...(location.file ? location : {file: base.name})})
      }
      walk(
        topSpot(editor.root.draft),
        visit,
        ({key, value}) => mayHaveOne(key) || !('source' in value) || mayHaveOne(textOf(value))
      )
    }
  }
}
