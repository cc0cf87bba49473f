import {quote} from '../../diagnostics/wording.js'
import {foldCase} from '../values/ordinal.js'
import type {Container, Entry} from './node.js'

/** A key of an object or an index of an array. */
export type Step = string | number
export type Path = readonly Step[]

export function stepTo(parent: Container, entry: Entry, index: number): Step {
  return parent.kind === 'array' ? index : entry.key
}

/** A spread would leave spare room in each of the many paths that a run keeps. */
export function pathTo(parent: Path, step: Step): Path {
  return parent.toSpliced(parent.length, 0, step)
}

/** The path as .NET writes it. */
export function colonPath(path: Path): string {
  return path.join(':')
}

/** The path as a directive writes it, in which "$" is a whole file that is an array. */
export function directivePath(path: Path): string {
  return colonPath(path) || '$'
}

export function quotePath(path: Path): string {
  return path.length > 0 ? quote(colonPath(path)) : 'the top level'
}

/** The name by which .NET knows a setting. It is the same however the keys are nested, and in any case. */
export function settingName(path: Path): string {
  return foldCase(colonPath(path))
}

/** The same for all items of a list, whose indexes shift. */
export function nameWithoutIndexes(path: Path): string {
  return settingName(path).replace(/:(0|[1-9]\d*)(?=:|$)/g, ':0')
}

/** The first segment of a key, as a `settingName`. */
export function firstSegment(key: string): string {
  const colon = key.indexOf(':')
  return foldCase(colon < 0 ? key : key.slice(0, colon))
}
