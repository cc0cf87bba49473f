import {cached} from '../../collections/maps.js'
import type {Malformed, Problem, Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {type KeyCase, readField} from '../../json/tree/locate.js'
import {
  isContainer,
  type ParsedContainer,
  type ParsedEntry,
  type ParsedNode,
  stringValue
} from '../../json/tree/node.js'
import {toLocation} from '../../json/tree/source.js'
import {directivesIn, explainUnknownVerb, findKey, isDirective, isJdtKey, parseDirective} from './directive.js'
import {checkHeader} from './header.js'
import {listItems} from './items.js'
import {findOverwrites} from './overwrites.js'
import type {Directive} from './verbs/verb.js'

/** A transform file, with every check done that needs no base. Any number of outputs can share it. */
export interface Transform {
  /** The file without its header. */
  readonly root: ParsedContainer
  /** Its `$extends` and `$variables`. */
  readonly header: readonly ParsedEntry[]
  /** Every entry that starts with a verb. The invalid ones have been reported, and do not run. */
  readonly directives: ReadonlyMap<ParsedEntry, Directive | 'invalid'>
}

const REPEATED: Malformed = {reason: 'is a duplicate key in this object. Keep only one.'}

/** Whether the file has no directive. The header counts as one. */
export function isPlain({directives, header}: Transform): boolean {
  return directives.size === 0 && header.length === 0
}

/** `header` is what `findHeader` has found in the file. */
export function compile(
  file: ParsedContainer,
  keyCase: KeyCase,
  report: Report,
  header: readonly ParsedEntry[] = []
): Transform {
  const root = header.length > 0 ? {...file, entries: file.entries.filter(entry => !header.includes(entry))} : file
  checkHeader(header).forEach(report)
  const directives = new Map<ParsedEntry, Directive | 'invalid'>()
  // The same name is in many sections.
  const parsedNames = new Map<string, Directive | Malformed | undefined>()

  function visit(node: ParsedNode): void {
    if (!isContainer(node)) return
    const names = node.entries.length > 1 ? new Set<string>() : undefined
    for (const entry of node.entries) {
      const parsed = entry.key.includes('|')
        ? cached(parsedNames, entry.key, () => parseDirective(entry.key))
        : undefined
      if (!parsed) {
        visit(entry.value)
        continue
      }
      directives.set(entry, check(entry, names?.has(entry.key) ? REPEATED : parsed))
      names?.add(entry.key)
    }
  }

  function check(entry: ParsedEntry, parsed: Directive | Malformed): Directive | 'invalid' {
    if ('reason' in parsed) {
      report(badDirective(entry, `${quote(entry.key)} ${parsed.reason}`))
      return 'invalid'
    }
    const inValue = checkValue(parsed, entry)
    const problems = parsed.fields
      ? [...inValue, ...checkItems(parsed, entry, keyCase), ...findOverwrites(parsed, entry, keyCase)]
      : inValue
    problems.forEach(report)
    if (parsed.verb.value === 'merged') visit(entry.value)
    return problems.length > 0 ? 'invalid' : parsed
  }

  const topLevelProblem = checkTopLevel(root)
  if (topLevelProblem) report(topLevelProblem)
  else visit(root)
  return {root: topLevelProblem ? {...root, entries: []} : root, header, directives}
}

/** Why no part of the file can be a transform. */
function checkTopLevel(root: ParsedContainer): Problem | undefined {
  if (root.kind !== 'object') {
    const message = 'A transform must be an object. To change a base that is an array, write {"REPLACE|$": […]}.'
    return {code: 'syntax', message, ...toLocation(root)}
  }
  const jdtKey = root.source.text.includes('@') ? findKey(root, isJdtKey) : undefined
  const fix = 'Apply it with JDT once, and convert the result with derive --from complete.'
  return jdtKey && badDirective(jdtKey, `${quote(jdtKey.key)} belongs to JDT, another transform language. ${fix}`)
}

function checkValue({verb, fields}: Directive, entry: ParsedEntry): Problem[] {
  const {key, value} = entry
  switch (verb.value) {
    case 'copied':
      return checkCopiedValue(value)
    case 'unused':
      return fields ? checkCopiedValue(value) : []
    case 'merged':
      // Which of its parts are copied depends on the base.
      return []
    case 'name': {
      const name = value.kind === 'string' ? stringValue(value) : ''
      if (name !== '' && !name.split(':').some(isDirective)) return []
      return [badDirective(entry, `${quote(key)} needs the new name as its value. Write a string without a verb.`)]
    }
  }
}

function checkItems({fields}: Directive, entry: ParsedEntry, keyCase: KeyCase): Problem[] {
  if (!fields) return []
  return listItems(entry).flatMap(item => {
    const missingField = fields.find(field => typeof readField(item.value, field, keyCase) !== 'object')
    if (missingField === undefined) return []
    return badDirective(item, `This item of ${quote(entry.key)} needs exactly one ${quote(missingField)} to match by.`)
  })
}

/** A problem for each directive inside a value that is copied whole, where the directive would reach the output. */
export function checkCopiedValue(value: ParsedNode): Problem[] {
  return directivesIn(value).map(entry => {
    const misplaced = `${quote(entry.key)} is inside a value that is copied as it is. Remove the verb.`
    return badDirective(entry, isDirective(entry.key) ? misplaced : explainUnknownVerb(entry.key))
  })
}

function badDirective(entry: ParsedEntry, message: string): Problem {
  return {code: 'bad-directive', message, ...toLocation(entry)}
}
