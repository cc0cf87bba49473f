import type {Location} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {stringOf} from '../../json/tree/node.js'
import {locationOf} from '../../json/tree/source.js'
import {topSpot, walk, type Spot} from '../../json/tree/spot.js'
import type {TokenPattern} from '../../transform/injection/token-pattern.js'
import {ENVIRONMENT} from '../../transform/injection/tokens.js'
import {isDry} from '../options/table.js'
import type {PlacedOutput} from '../writing/placement.js'
import type {Inspection} from './checks.js'

/** `unfilled-token`: a file is written that still holds a token. A dry run, which only plans, is left alone. */
export function checkUnfilledTokens({environments, options, report}: Inspection<PlacedOutput>): void {
  if (isDry(options)) return
  const pattern = options['token-pattern']
  for (const {name: environment, outputs} of environments) {
    for (const {editor, base} of outputs.filter(({bytes}) => pattern.mayBeIn(bytes))) {
      const visit = (spot: Spot): void => {
        const unfilled = findUnfilled(spot, pattern, options.variables.length > 0)
        if (!unfilled) return
        const message = `${editor.secrets.subject(spot.path)} is written with a token in it. ${unfilled.cure}`
        const location = unfilled.location.file ? unfilled.location : {file: base.name}
        report({code: 'unfilled-token', path: spot.path, message, environment, ...location})
      }
      walk(topSpot(editor.root.draft), visit, ({key, value}) => pattern.mayBeIn(key) || pattern.mayBeInValue(value))
    }
  }
}

function findUnfilled(
  {node, entry}: Spot,
  pattern: TokenPattern,
  hasVariables: boolean
): {cure: string; location: Location} | undefined {
  if (pattern.findIn(entry?.key ?? '').length > 0) {
    return {cure: 'Only values are filled, so write the key out.', location: locationOf(entry?.place)}
  }
  if (node.kind !== 'string') return undefined
  const [token] = pattern.findIn(stringOf(node))
  const location = locationOf(node)
  // With variables, every token of the files has been filled or refused, and what they brought is not scanned again.
  if (!token || (location.file && hasVariables)) return undefined
  if (token.name === ENVIRONMENT) return {cure: 'Name the environment in environments.', location}
  // What is in no file comes from set, and is never quoted.
  return {
    cure: `List ${location.file ? quote(token.name) : 'its name'} in variables, and pass the value with env.`,
    location
  }
}
