import {printStrict} from '../../json/printing/strict.js'
import {Draft} from '../../json/tree/draft.js'
import {findPositions} from '../../json/tree/key-index.js'
import {type Entry, isContainer, type Node, type ParsedNode} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {foldCase} from '../../json/values/ordinal.js'
import {containsKey, isDirective, resemblesDirective, resemblesMatch} from '../language/directive.js'

/** One directive, before it is known which section of the transform it goes into. */
export interface Instruction {
  /** The verb with its locator, such as "REMOVE|MATCH(Name)". */
  readonly verb: string
  /** The directive's target, in the settings as they are before the transform. */
  readonly path: Path
  readonly value: Written
  /** The setting of the user's file from which the directive is made. Its comments are copied. */
  readonly from?: Setting
  /** Whether the directive writes the value that is already there. */
  readonly restatesValue?: boolean
}

/** JSON text, a value to copy with its spelling and comments, or a list of those. */
export type Written = string | ParsedNode | readonly (string | ParsedNode)[]

export function copyValue({value: node}: Setting): ParsedNode | string {
  return 'source' in node ? node : printStrict(node)
}

/**
 * A value of another type must go and come again, or it would get `type-change`. An item, or a key that would be read
 * as another once it is gone, keeps its place and becomes null in between.
 */
export function replacement({path, value: before, parent}: Setting, after: Setting): Instruction[] {
  const value = copyValue(after)
  const keepsType = before.kind === after.value.kind || before.kind === 'null' || after.value.kind === 'null'
  const key = path.at(-1)
  const write = (verb: string, written: Written): Instruction => ({verb, path, value: written, from: after})
  if (keepsType) return [write('REPLACE', value)]
  const canComeAgain = typeof key === 'string' && !key.includes(':') && !hasOtherSpelling(parent?.value, key)
  return canComeAgain ? [write('REMOVE', 'null'), write('ADD', value)] : [write('SET', 'null'), write('REPLACE', value)]
}

function hasOtherSpelling(object: Node | undefined, key: string): boolean {
  if (object instanceof Draft) return object.named(key, false, 2).length > 1
  return object?.kind === 'object' && findPositions(object, key, false).length > 1
}

/**
 * `siblings` are the members that the object has before or after. A key such as "Hosts:9" beside "Hosts" would be
 * read as a path, so it is added under another name first.
 */
export function addition(path: Path, after: Setting, siblings: () => readonly Entry[]): Instruction[] {
  const key = String(path.at(-1))
  const leadsInside = ({key: other, value}: Entry): boolean =>
    isContainer(value) && foldCase(key).startsWith(foldCase(`${other}:`))
  const isReadAsPath = key.includes(':') && (key.startsWith('*:') || siblings().some(leadsInside))
  if (!isReadAsPath) return [{verb: 'ADD', path, value: copyValue(after), from: after}]
  const interim = [...path.slice(0, -1), key.replace(/[:*]/g, '_')]
  return [
    {verb: 'ADD', path: interim, value: copyValue(after), from: after},
    {verb: 'RENAME', path: interim, value: JSON.stringify(key)}
  ]
}

export function copiesIn({value}: Instruction): ParsedNode[] {
  const values = typeof value === 'string' || 'source' in value ? [value] : value
  return values.filter(one => typeof one !== 'string')
}

/** False if the key would be read as something else, or if the value has a key that looks like a directive. */
export function canBeWritten(instruction: Instruction): boolean {
  const {path} = instruction
  const key = String(path.at(-1) ?? '$')
  return (
    key !== '' &&
    !resemblesDirective(key) &&
    !resemblesMatch(key) &&
    !path.some(step => typeof step === 'string' && isDirective(step)) &&
    !copiesIn(instruction).some(value => containsKey(value, resemblesDirective))
  )
}
