import {quote} from '../../diagnostics/wording.js'
import type {Container, Entry} from './node.js'

/** A key of an object or an index of an array. */
export type Step = string | number
export type Path = readonly Step[]

export function stepTo(parent: Container, entry: Entry, index: number): Step {
  return parent.kind === 'array' ? index : entry.key
}

/** The path as .NET writes it. */
export function colonPath(path: Path): string {
  return path.join(':')
}

export function quotePath(path: Path): string {
  return path.length > 0 ? quote(colonPath(path)) : 'the top level'
}
