import {asParsed} from '../../json/tree/draft.js'
import {enter, type Section} from '../../json/tree/locate.js'
import {type Container, describeType, type Node, type ParsedEntry} from '../../json/tree/node.js'
import {fingerprint} from '../../json/values/equality.js'
import type {KeyStep} from './verbs/verb.js'

/** The items that a directive lists. A value that is no array counts as one item. */
export function listItems(directive: ParsedEntry): readonly ParsedEntry[] {
  return directive.value.kind === 'array' ? directive.value.entries : [directive]
}

/** The array that a directive needs, or undefined after reporting that there is none. */
export function arrayAt({editor, directive, target, cause}: KeyStep, neededBy: string): Section | undefined {
  const array = target.kind === 'found' ? enter(target) : undefined
  if (array?.value.kind === 'array') return array
  if (target.kind === 'missing') editor.reportMissing(directive.verb.whenMissing ?? 'missing-target', target, cause)
  else {
    editor.reportSetting(
      'wrong-type',
      target,
      cause,
      `is ${describeType(target.value)}, but ${neededBy} needs an array. Name one.`
    )
  }
  return undefined
}

/** The listed items that an array lacks, repeats included, those of its own that are listed, and whether it has any others. */
export function compareItems(
  array: Container,
  listed: readonly ParsedEntry[]
): {lacking: ParsedEntry[]; matching: Node[]; hasOthers: boolean} {
  const identities = listed.map(({value}) => fingerprint(value))
  const wanted = new Set(identities)
  const present = new Set<string>()
  const matching: Node[] = []
  for (const {value} of array.entries) {
    const identity = fingerprint(value)
    if (!wanted.has(identity)) continue
    present.add(identity)
    matching.push(asParsed(value))
  }
  const lacking = listed.filter((_, index) => !present.has(identities[index] ?? ''))
  return {lacking, matching, hasOthers: matching.length < array.entries.length}
}
