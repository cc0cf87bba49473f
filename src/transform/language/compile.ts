import type {Malformed, Problem, Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {fieldOf} from '../../json/tree/fields.js'
import type {KeyCase} from '../../json/tree/locate.js'
import {isContainer, stringOf, type ParsedContainer, type ParsedEntry, type ParsedNode} from '../../json/tree/node.js'
import {locationOf} from '../../json/tree/source.js'
import {directivesIn, explainStrayPipe, findKey, isDirective, isJdtKey, parseDirective} from './directive.js'
import type {Directive} from './directive.js'
import {itemsOf} from './items.js'
import {findRivals} from './rivals.js'

/** A transform file, checked for all that can be told without a base. Any number of outputs can share it. */
export interface Transform {
  readonly root: ParsedContainer
  /** Every entry that starts with a verb. The faulty ones have been reported, and do not run. */
  readonly directives: ReadonlyMap<ParsedEntry, Directive | 'faulty'>
}

const REPEATED: Malformed = {fault: 'stands twice in one object. Keep one.'}

export function compile(root: ParsedContainer, keyCase: KeyCase, report: Report): Transform {
  const directives = new Map<ParsedEntry, Directive | 'faulty'>()
  const parsedNames = new Map<string, Directive | Malformed | undefined>()

  function visit(node: ParsedNode): void {
    if (!isContainer(node)) return
    const names = node.entries.length > 1 ? new Set<string>() : undefined
    for (const entry of node.entries) {
      const parsed = entry.key.includes('|') ? parseOnce(entry.key) : undefined
      if (!parsed) {
        visit(entry.value)
        continue
      }
      directives.set(entry, check(entry, names?.has(entry.key) ? REPEATED : parsed))
      names?.add(entry.key)
    }
  }

  /** The same name stands in many sections. */
  function parseOnce(name: string): Directive | Malformed | undefined {
    const parsed = parsedNames.get(name) ?? parseDirective(name)
    parsedNames.set(name, parsed)
    return parsed
  }

  function check(entry: ParsedEntry, parsed: Directive | Malformed): Directive | 'faulty' {
    if ('fault' in parsed) {
      report(badDirective(entry, `${quote(entry.key)} ${parsed.fault}`))
      return 'faulty'
    }
    const ofValue = valueFaults(parsed, entry)
    const faults = parsed.fields
      ? [...ofValue, ...itemFaults(parsed, entry, keyCase), ...findRivals(parsed, entry, keyCase)]
      : ofValue
    faults.forEach(report)
    if (parsed.verb.value === 'merged') visit(entry.value)
    return faults.length > 0 ? 'faulty' : parsed
  }

  if (root.kind !== 'object') {
    const cure = 'To change a base that is an array, write {"REPLACE|$": […]} or {"MERGE|$": […]}.'
    report({
      code: 'syntax',
      message: `The file holds an array, but a transform must be an object. ${cure}`,
      ...locationOf(root)
    })
    return {root: {...root, entries: []}, directives}
  }
  const foreign = root.source.text.includes('@') ? findKey(root, isJdtKey) : undefined
  if (foreign) {
    const cure = 'Apply the file with JDT once, and turn the result into a transform with derive --from complete.'
    report(badDirective(foreign, `${quote(foreign.key)} belongs to JDT, another transform language. ${cure}`))
    return {root: {...root, entries: []}, directives}
  }
  visit(root)
  return {root, directives}
}

function valueFaults({verb, fields}: Directive, entry: ParsedEntry): Problem[] {
  const {key, value} = entry
  switch (verb.value) {
    case 'copied':
      return copyFaults(value)
    case 'unused':
      return fields ? copyFaults(value) : []
    case 'merged':
      // Which of its parts are copied depends on the base.
      return []
    case 'name': {
      const name = value.kind === 'string' ? stringOf(value) : ''
      if (name !== '' && !name.split(':').some(isDirective)) return []
      const cure = 'Write a string that is not empty and has no verb.'
      return [badDirective(entry, `${quote(key)} needs the new name as its value. ${cure}`)]
    }
  }
}

function itemFaults({fields}: Directive, entry: ParsedEntry, keyCase: KeyCase): Problem[] {
  if (!fields) return []
  return itemsOf(entry).flatMap(item => {
    const lacking = fields.find(field => typeof fieldOf(item.value, field, keyCase) !== 'object')
    if (lacking === undefined) return []
    return [
      badDirective(
        item,
        `This item of ${quote(entry.key)} needs exactly one ${quote(lacking)}. Give it one to match by.`
      )
    ]
  })
}

/** One for each directive in a value that is taken whole, where it would do nothing and reach the output. */
export function copyFaults(value: ParsedNode): Problem[] {
  const cure = 'Write the plain key, or reach into an existing value with MERGE (for array items, MERGE|MATCH).'
  return directivesIn(value).map(entry => {
    const misplaced = `${quote(entry.key)} stands inside a value that is taken whole, so it has nothing to act on.`
    return badDirective(entry, isDirective(entry.key) ? `${misplaced} ${cure}` : explainStrayPipe(entry.key))
  })
}

function badDirective(entry: ParsedEntry, message: string): Problem {
  return {code: 'bad-directive', message, ...locationOf(entry)}
}
