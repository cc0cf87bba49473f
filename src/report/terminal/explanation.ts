import type {Explanation} from '../../commands/explain.js'
import {formatLine} from '../../diagnostics/wording.js'
import {colonPath} from '../../json/tree/path.js'
import {toLocation} from '../../json/tree/source.js'
import {editToChange, listFilledVariables, showChange, showEdits} from '../../redaction/changes.js'
import {type Redactor, type Shown, splitIntoLeaves} from '../../redaction/redactor.js'
import {describeValue} from './changes.js'
import type {Paint} from './paint.js'

/** For each environment the value, and below it each line that affects it. A section is shown setting by setting. */
export function renderExplanations(explanations: readonly Explanation[], redactor: Redactor, paint: Paint): string[] {
  const hasSeveralBases = new Set(explanations.map(({base}) => base)).size > 1
  return explanations.flatMap(explanation => {
    const {environment, base, path, final, secrets} = explanation
    const values = (final ? splitIntoLeaves(final, secrets) : []).map(
      setting => `${colonPath(setting.path)} = ${describeValue(redactor.show(setting, secrets))}`
    )
    const steps = listSteps(explanation, redactor)
    const width = steps.reduce((widest, [place]) => Math.max(widest, place.length), 0)
    return [
      ...(final ? values : [`${colonPath(path)} is not set`]).map(
        value => paint(`${environment}: `, 'bold') + paint(value) + paint(hasSeveralBases ? ` in ${base}` : '', 'dim')
      ),
      ...steps.map(([place, what]) => `  ${paint(place.padEnd(width), 'dim')}  ${paint(what)}`)
    ]
  })
}

function listSteps({path, original, edits, secrets}: Explanation, redactor: Redactor): [place: string, what: string][] {
  const step = (place: string, kind: string, subject: string, value?: Shown): [string, string] => [
    place,
    kind + (subject === colonPath(path) ? '' : ` ${subject}`) + (value ? `: ${describeValue(value)}` : '')
  ]
  const inBase = (original ? splitIntoLeaves(original, secrets) : []).map(setting => {
    const subject = setting === original ? path : setting.path
    return step(
      formatLine(toLocation(setting.entry?.span)),
      'base',
      colonPath(subject),
      redactor.show(setting, secrets)
    )
  })
  const ofEdits = edits.flatMap(edit => {
    const variables = listFilledVariables(edit)
    if (variables.length > 0) {
      return variables.map(({name, location}) => step(formatLine(location), `variable ${name}`, colonPath(path)))
    }
    const changes =
      edit.kind === 'removed'
        ? [showChange(editToChange(edit, secrets), redactor)]
        : [...showEdits([edit], secrets, redactor)]
    return changes.map(change => step(change.input ?? formatLine(change), change.kind, change.path, change.after))
  })
  return [...inBase, ...ofEdits]
}
