import {quote} from '../../diagnostics/wording.js'
import {hasRoom, type Missing, type Target} from '../../json/tree/locate.js'
import {type Entry, isContainer} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {expandWildcard} from '../../json/tree/wildcards.js'
import {applyToMatches} from './match.js'
import type {KeyStep} from './verbs/verb.js'

/** Runs a directive whose path has led to a wildcard, at `start`. */
export function applyEverywhere(step: KeyStep, start: Missing): void {
  const {editor, directive, cause} = step
  const {verb, fields} = directive
  const adds = verb.adds === true && !fields
  const targets =
    adds && isMeantLiterally(start)
      ? []
      : expandWildcard(start, verb.takesLastWildcard ?? false, (section, key) => editor.locate(section, key, cause))
  const steps = targets
    .map(target => ({...step, target}))
    .filter(one => (adds ? canTakeKey(one.target) : (verb.fits ?? isFound)(one)))

  if (steps.length > 0) {
    if (fields) applyToMatches(steps, fields, {isWildcard: true})
    else steps.forEach(verb.onKey)
  } else if (adds && start.parent.value.kind === 'object') {
    const problem = `The "*" in ${quotePath(start.path)} matches nothing, so ${quote(start.key)} is added as one key.`
    editor.report('new-key', start, cause, `${problem} Check the path.`)
    editor.add(start, cause.value, cause)
  } else {
    const deepest = targets.find(target => target.kind === 'missing')
    const fix = (deepest && editor.advisor.hint(deepest)) ?? 'Correct the path.'
    editor.reportSetting(verb.whenMissing ?? 'missing-target', start, cause, `matches nothing. ${fix}`)
  }
}

function isFound({target}: KeyStep): boolean {
  return target.kind === 'found'
}

/** The key is there, or its parent is. */
function canTakeKey(target: Target): boolean {
  return target.kind === 'found' || (hasRoom(target) && !target.key.includes(':'))
}

/** Rate limiters have keys such as "*:/api". That is a wildcard only where the members have keys such as "/api". */
function isMeantLiterally({parent: {value: draft}, key}: Missing): boolean {
  const hasRouteKeys = ({value}: Entry): boolean =>
    isContainer(value) && value.entries.some(inner => inner.key.startsWith('/'))
  return key.startsWith('*:/') && draft.kind === 'object' && !draft.entries.some(hasRouteKeys)
}
