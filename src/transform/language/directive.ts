import type {Malformed} from '../../diagnostics/problem.js'
import {formatList, quote} from '../../diagnostics/wording.js'
import {isIndex} from '../../json/tree/locate.js'
import {isContainer, type ParsedEntry, type ParsedNode} from '../../json/tree/node.js'
import {isTypoOf} from '../advice/spelling.js'
import {VERBS} from './verbs/index.js'
import type {Directive, Verb} from './verbs/verb.js'

export const EXTENDS = '$extends'
export const VARIABLES = '$variables'

/** What other tools call our verbs. */
const SYNONYMS = new Map(
  Object.entries({DELETE: 'REMOVE', DEL: 'REMOVE', UNSET: 'REMOVE', UPDATE: 'REPLACE', APPEND: 'MERGE'})
)

const LOCATOR = /^\s*(before|after|match)\s*\(/i

export function parseDirective(name: string): Directive | Malformed | undefined {
  const head = textBeforePipe(name)
  const verb = isDirective(name) ? VERBS.get(head) : undefined
  if (!verb) return undefined
  const rest = name.slice(head.length + 1)
  if (head === 'INSERT') return parseInsertion(verb, rest)
  if (!resemblesMatch(rest)) return checkKey({verb, key: rest})

  const [locator, list] = /^MATCH\(([^)]*)\)\|/.exec(rest) ?? []
  if (locator === undefined || list === undefined) {
    return {reason: `has an incomplete MATCH. Write ${head}|MATCH(Field)|Key.`}
  }
  if (!verb.onItem) {
    const verbsWithMatch = [...VERBS].filter(([, other]) => other.onItem).map(([verbName]) => verbName)
    return {reason: `has MATCH, which ${head} does not take. Use one of ${formatList(verbsWithMatch)}.`}
  }
  const fields = list.trim() === '' ? [] : list.split(',').map(field => field.trim())
  if (fields.includes('')) return {reason: 'has an empty field name. Remove the extra comma.'}
  return checkKey({verb, key: rest.slice(locator.length), fields})
}

export function isWellFormed(name: string): boolean {
  const parsed = parseDirective(name)
  return parsed !== undefined && 'verb' in parsed
}

function parseInsertion(verb: Verb, rest: string): Directive | Malformed {
  if (!LOCATOR.test(rest)) {
    const colon = rest.lastIndexOf(':')
    const position = {index: Number(rest.slice(colon + 1))}
    return checkKey({verb, key: colon < 0 ? '$' : rest.slice(0, colon), position})
  }
  const [, side, text = '', key = ''] = /^(BEFORE|AFTER)\((.+?)\)\|(.*)$/s.exec(rest) ?? []
  if (side === 'BEFORE' || side === 'AFTER') return checkKey({verb, key, position: {side, text}})
  return {reason: 'has an incomplete position. Write INSERT|BEFORE(Field=text)|Key, or the same with AFTER.'}
}

function checkKey(directive: Directive): Directive | Malformed {
  if (directive.key === '') return {reason: 'names no key. Write the key after the last pipe.'}
  if (isDirective(directive.key) && textBeforePipe(directive.key) !== 'INSERT') {
    return {reason: 'has two verbs. Keep only one.'}
  }
  return directive
}

/** The verb that `name` starts with, even in the wrong case or with spaces around it. */
function intendedVerb(name: string): string | undefined {
  const verb = textBeforePipe(name).trim().toUpperCase()
  return isVerbOf(verb, name) ? verb : undefined
}

export function resemblesDirective(name: string): boolean {
  return name.includes('|') && intendedVerb(name) !== undefined
}

/** Whether what follows a verb is read as MATCH, well written or not, and so not as a key. */
export function resemblesMatch(text: string): boolean {
  return /^\s*match\s*\(/i.test(text)
}

/** Why a name with a pipe in it is not a directive. */
export function explainUnknownVerb(name: string): string {
  const verb = intendedVerb(name)
  if (verb) {
    const corrected = quote(verb + name.slice(textBeforePipe(name).length).replace(/\s*\|\s*/g, '|'))
    return `${quote(name)} is not a directive: verbs are upper case, without spaces. Write ${corrected}.`
  }
  if (textBeforePipe(name) === 'INSERT') {
    return `${quote(name)} does not say where to insert. Add an index, as in INSERT|Key:0.`
  }
  const synonym = SYNONYMS.get(textBeforePipe(name).trim().toUpperCase())
  const meant = synonym && quote(synonym + name.slice(name.indexOf('|')))
  if (meant) return `${quote(name)} has no known verb and is not a key of the base. Write ${meant}.`
  return `${quote(name)} has no known verb and is not a key of the base. Use one of ${formatList([...VERBS.keys()])}.`
}

/** The directive that "REPLACE:Url" or "REPLACE Url" would be with its pipe, or that "$Extend" is meant to be. */
export function guessDirective(name: string): {name: string; key: string; isSurelyMeant: boolean} | undefined {
  const header = [EXTENDS, VARIABLES].find(key => name.startsWith('$') && isTypoOf(name, key))
  if (header) return {name: header, key: name, isSurelyMeant: true}
  const [, word = '', key = ''] = /^([A-Za-z]{3,7})(?: *[:/\\!¦] *| +)(.+)$/.exec(name) ?? []
  const directive = `${word.toUpperCase()}|${key}`
  return isDirective(directive) ? {name: directive, key, isSurelyMeant: VERBS.has(word)} : undefined
}

export function isDirective(name: string): boolean {
  return isVerbOf(textBeforePipe(name), name)
}

/** "INSERT|UPDATE" may be someone's key, so INSERT is a verb only before a locator or a last index. */
function isVerbOf(head: string, name: string): boolean {
  if (head !== 'INSERT') return VERBS.has(head)
  const rest = name.slice(name.indexOf('|') + 1)
  return LOCATOR.test(rest) || isIndex(rest.slice(rest.lastIndexOf(':') + 1))
}

/** The verbs of Microsoft's JSON Document Transforms. */
export function isJdtKey(name: string): boolean {
  return name.startsWith('@') && /^@jdt\./i.test(name)
}

/** The first entry inside `node` whose key passes `test`. */
export function findKey(node: ParsedNode, test: (name: string) => boolean): ParsedEntry | undefined {
  for (const entry of isContainer(node) ? node.entries : []) {
    const hit = test(entry.key) ? entry : findKey(entry.value, test)
    if (hit) return hit
  }
  return undefined
}

export function containsKey(node: ParsedNode, test: (name: string) => boolean): boolean {
  return findKey(node, test) !== undefined
}

export function containsDirective(node: ParsedNode): boolean {
  return containsKey(node, isDirective)
}

/** The outermost entries inside `node` that are directives or resemble one. */
export function directivesIn(node: ParsedNode): ParsedEntry[] {
  if (!isContainer(node)) return []
  return node.entries.flatMap(entry => (resemblesDirective(entry.key) ? [entry] : directivesIn(entry.value)))
}

/** What is before the first pipe; empty if there is none. */
function textBeforePipe(name: string): string {
  return name.slice(0, Math.max(name.indexOf('|'), 0))
}
