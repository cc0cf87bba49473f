import {createHash} from 'node:crypto'
import {type ParsedNode, type Scalar, stringValue} from '../json/tree/node.js'
import {foldCase} from '../json/values/ordinal.js'

/** A kind of generated file that records the length or hash of an app's other files. */
export interface ManifestFormat {
  readonly fileName: RegExp
  /** The folder beside the manifest at which its paths start, if they do not start at its own. */
  readonly webRoot?: string
  readonly maxBytes: number
  /** Set if the app runs even with a stale manifest: how to renew one that cannot be updated. */
  readonly fixIfStale?: string
  /** Undefined if the text does not have this format. A text that is not JSON may throw. */
  readonly parse: (text: string) => Manifest | undefined
}

/** Its paths have forward slashes. */
export interface Manifest {
  lists(path: string): boolean
  /** The text with new values for those of `files` that it lists. `now` is an HTTP date. */
  update(files: ReadonlyMap<string, Buffer>, now: string): string
}

/** A new content for a string of a manifest. */
export interface Replacement {
  readonly start: number
  readonly end: number
  readonly wanted: string
}

/** None if the string has that content already, however it is escaped. */
export function replaceIfOther(string: Scalar, wanted: string): Replacement[] {
  return stringValue(string) === wanted ? [] : [{start: string.start, end: string.end, wanted}]
}

/** All other text stays as it is. */
export function applyReplacements(text: string, replacements: readonly Replacement[]): string {
  const parts: string[] = []
  let copiedTo = 0
  for (const {start, end, wanted} of replacements.toSorted((a, b) => a.start - b.start)) {
    parts.push(text.slice(copiedTo, start), JSON.stringify(wanted))
    copiedTo = end
  }
  return parts.join('') + text.slice(copiedTo)
}

export function sha256Base64(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('base64')
}

export function memberOf(object: ParsedNode | undefined, name: string): ParsedNode | undefined {
  return object?.kind === 'object' ? object.entries.find(({key}) => foldCase(key) === foldCase(name))?.value : undefined
}

export function stringIn(object: ParsedNode | undefined, name: string): Scalar | undefined {
  const value = memberOf(object, name)
  return value?.kind === 'string' ? value : undefined
}

export function textIn(object: ParsedNode | undefined, name: string): string {
  const string = stringIn(object, name)
  return string ? stringValue(string) : ''
}

export function itemsIn(object: ParsedNode | undefined, name: string): ParsedNode[] {
  const list = memberOf(object, name)
  return list?.kind === 'array' ? list.entries.map(({value}) => value) : []
}
