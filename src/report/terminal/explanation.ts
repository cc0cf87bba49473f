import {lineOf} from '../../diagnostics/wording.js'
import {colonPath} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import type {Spot} from '../../json/tree/spot.js'
import type {Explanation} from '../../pipeline/compare/explanation.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import {HIDDEN, showChange, showValue, type ShowValues} from '../redaction/redaction.js'
import {describeValue} from './changes.js'
import type {Paint} from './paint.js'

/** For each environment the value, and below it each line that had a hand in it. */
export function renderExplanations(explanations: readonly Explanation[], mode: ShowValues, paint: Paint): string[] {
  const hasSeveralBases = new Set(explanations.map(({base}) => base)).size > 1
  return explanations.flatMap(explanation => {
    const {environment, base, path, final, secrets} = explanation
    const value = final ? ` = ${describe(final, secrets, mode)}` : ' is not set'
    const steps = stepsOf(explanation, mode)
    const width = steps.reduce((widest, [place]) => Math.max(widest, place.length), 0)
    return [
      paint(`${environment}: `, 'bold') +
        paint(colonPath(path) + value) +
        paint(hasSeveralBases ? ` in ${base}` : '', 'dim'),
      ...steps.map(([place, what]) => `  ${paint(place.padEnd(width), 'dim')}  ${paint(what)}`)
    ]
  })
}

function stepsOf({path, original, edits, secrets}: Explanation, mode: ShowValues): [place: string, what: string][] {
  const steps = edits.map((edit): [string, string] => {
    const {kind, path: edited, after, input, ...location} = showChange(edit, secrets, mode)
    const subject = edited === colonPath(path) ? '' : ` ${edited}`
    return [input ?? lineOf(location), `${kind}${subject}${after ? `: ${describeValue(after)}` : ''}`]
  })
  return original
    ? [[lineOf(locationOf(original.entry?.place)), `base: ${describe(original, secrets, mode)}`], ...steps]
    : steps
}

function describe(spot: Spot, secrets: SecretPaths, mode: ShowValues): string {
  return describeValue(secrets.touches(spot.path) ? HIDDEN : showValue(spot, mode))
}
