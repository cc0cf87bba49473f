import {attemptSilently, type Report} from '../../diagnostics/problem.js'
import {count, quote} from '../../diagnostics/wording.js'
import {parseValue} from '../../json/reading/parse.js'
import type {Draft} from '../../json/tree/draft.js'
import {enter, type Found, type Missing, missingAt, type Section, type Target} from '../../json/tree/locate.js'
import {isContainer, type Node, type ParsedNode, stringValue} from '../../json/tree/node.js'
import {isAtWildcard} from '../../json/tree/wildcards.js'
import {isJsonNumber} from '../../json/values/decimal.js'
import type {Cause} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import {containsDirective} from '../language/directive.js'
import type {Assignment, PathLine} from './assignment.js'
import {fillFromAll, type TokenValues} from './filling.js'
import {bestHint, lookUp} from './lookup.js'
import {placeNewKey} from './new-key.js'

const JSON_FIXES = {
  array: 'Give the value as a JSON array, such as ["a", "b"].',
  object: 'Name a setting inside it, or give the value as a JSON object.'
}

/** The files of one environment. Only the bases among them take new keys. */
export interface EditedFiles {
  readonly editors: readonly Editor[]
  readonly bases: readonly Editor[]
}

/** Writes the value in each file that has the key, or adds it if there is only one base. */
export function applySet(
  {editors, bases}: EditedFiles,
  assignment: Assignment,
  report: Report,
  tokenSources?: ReadonlyMap<Editor, readonly TokenValues[]>
): void {
  const sourcesFor = (editor: Editor): readonly TokenValues[] => tokenSources?.get(editor) ?? []
  const lookup = lookUp(editors, assignment)
  for (const {editor, target} of lookup.hits) replaceValue(editor, target, assignment, sourcesFor(editor))
  const only = lookup.misses.find(({editor}) => bases.includes(editor))
  if (!only) return
  const {input, path} = assignment
  if (/:(\s|\/\/)/.test(path)) {
    // All before the first "=" was taken for the path, so a part of the value is in it.
    report({code: 'input', message: `${input} is written like YAML. Write Path=value, with "=" right after the path.`})
  } else if (lookup.misses.some(({target}) => isAtWildcard(target, false))) {
    const message = `${quote(path)}, from ${input}, matches nothing. Correct the path.`
    report({code: 'missing-target', path: [path], message})
  } else if (bases.length > 1) {
    const problem = `${quote(path)}, from ${input}, is in none of the ${count(bases.length, 'base')}.`
    report({code: 'ambiguous', message: `${problem} ${bestHint(lookup) ?? 'Add the key to the base that needs it.'}`})
  } else {
    add(only.editor, placeNewKey(only.editor, only.target, assignment), assignment, sourcesFor(only.editor))
  }
}

/** Removes the setting from each of an environment's bases that has it. */
export function applyRemove(editors: readonly Editor[], line: PathLine, report: Report): void {
  const lookup = lookUp(editors, line)
  for (const {editor, target} of lookup.hits) editor.remove(target, line)
  if (lookup.misses.length === 0) return
  const message = `${quote(line.path)}, from ${line.input}, does not exist. ${bestHint(lookup) ?? 'Correct the path.'}`
  report({code: 'nothing-to-remove', path: [line.path], message})
}

export function replaceValue(
  editor: Editor,
  target: Found,
  assignment: Assignment,
  tokenSources: readonly TokenValues[]
): void {
  const {isText, value} = assignment
  const current = target.value
  const filled = fillTokens(assignment, tokenSources, editor, target)
  const fix = isText && isContainer(current) ? JSON_FIXES[current.kind] : undefined
  if (tokenSources.some(({pattern}) => pattern.asToken(value)?.isTyped)) editor.overwrite(target, filled, assignment)
  else editor.replace(target, isText ? convertToType(current, filled) : filled, assignment, fix)
  editor.secrets.add(target, 'whole')
}

function fillTokens(
  line: Assignment,
  tokenSources: readonly TokenValues[],
  editor: Editor,
  target: Target
): ParsedNode {
  return fillFromAll(line.value, tokenSources, {editor, target, cause: line})
}

/** Text stays a string, unless it spells another value of the type that is there. */
function convertToType(current: Node, value: ParsedNode): ParsedNode {
  const text = value.kind === 'string' ? stringValue(value) : ''
  if (current.kind === 'number' && isJsonNumber(text)) return parseValue(text, value.source)
  if (current.kind === 'boolean' && /^(true|false)$/i.test(text)) return parseValue(text.toLowerCase(), value.source)
  const json = isContainer(current) ? attemptSilently(() => parseValue(text.trim(), value.source)) : undefined
  return json?.kind === current.kind && !containsDirective(json) ? json : value
}

function add(editor: Editor, target: Missing, assignment: Assignment, tokenSources: readonly TokenValues[]): void {
  const isTypo = editor.warnOfNearMiss(target, assignment)
  const fix = editor.advisor.hint(target) ?? 'If that is intended, put the key in the base.'
  const value = fillTokens(assignment, tokenSources, editor, target)
  const place = makeParents(editor, target, assignment)
  const added = place && editor.add(place, value, assignment)
  if (!added) return
  editor.secrets.add(added, 'whole')
  if (!isTypo) editor.reportSetting('new-key', target, assignment, `does not exist, so it is added. ${fix}`)
}

/** Where the value goes once its parents are there. */
function makeParents(editor: Editor, target: Missing, cause: Cause): Missing | undefined {
  const parents = target.key.split(':')
  const key = parents.pop() ?? ''
  if (parents[0] === undefined || takesFlatKey(target.parent.value, parents[0])) return target
  let section: Section | undefined = target.parent
  for (const name of parents) {
    const parent: Found | undefined = section && editor.addParent(missingAt(section, name), parseValue('{}'), cause)
    section = parent && enter(parent)
  }
  return section && missingAt(section, key)
}

/** .NET reads a flat key the same. It is used beside a scalar that is in the way, and where all keys are flat. */
function takesFlatKey(draft: Draft, firstParent: string): boolean {
  if (draft.kind === 'array') return false
  const isFlat =
    draft.entries.every(({value}) => !isContainer(value)) && draft.entries.some(({key}) => key.includes(':'))
  return isFlat || draft.named(firstParent, false, 1).length > 0
}
