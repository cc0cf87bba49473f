import {enter, type Scope} from '../../json/tree/locate.js'
import {typeOf, type Container, type ParsedEntry} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {fingerprint} from '../../json/values/equality.js'
import type {KeyStep} from './verbs/verb.js'

/** The items that a directive lists. A value that is no array counts as one item. */
export function itemsOf(directive: ParsedEntry): readonly ParsedEntry[] {
  return directive.value.kind === 'array' ? directive.value.entries : [directive]
}

/** The array that a directive needs, or undefined after reporting that there is none. `user` is what needs it. */
export function arrayAt({editor, directive, target, cause}: KeyStep, user: string): Scope | undefined {
  if (target.kind === 'vacant') {
    editor.reportMissing(
      directive.verb.whenMissing ?? 'missing-target',
      target,
      cause,
      `${user} needs an array that exists, so correct the name.`
    )
    return undefined
  }
  const array = enter(target)
  if (array?.draft.kind === 'array') return array
  const mismatch = `${quotePath(target.path)} is ${typeOf(target.slot.value)}, and ${user} needs an array.`
  editor.report('wrong-type', target, cause, `${mismatch} Name the array, or write the directive without ${user}.`)
  return undefined
}

/** The listed items that an array lacks, repeats included, and whether it has any that are not listed. */
export function compareItems(
  array: Container,
  listed: readonly ParsedEntry[]
): {lacking: ParsedEntry[]; hasOthers: boolean} {
  const identities = listed.map(({value}) => fingerprint(value))
  const wanted = new Set(identities)
  const present = new Set<string>()
  let hasOthers = false
  for (const {value} of array.entries) {
    const identity = fingerprint(value)
    if (wanted.has(identity)) present.add(identity)
    else hasOthers = true
  }
  return {lacking: listed.filter((_, index) => !present.has(identities[index] ?? '')), hasOthers}
}
