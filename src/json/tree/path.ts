import {quote} from '../../diagnostics/wording.js'
import type {Container, Entry} from './node.js'

/** A key of an object or an index of an array. */
export type Step = string | number
export type Path = readonly Step[]

export function stepTo(parent: Container, entry: Entry, index: number): Step {
  return parent.kind === 'array' ? index : entry.key
}

/** Every edit keeps a few paths. Spreading leaves each with room to spare, and concat is slow. */
export function extend(path: Path, step: Step): Path {
  const longer = new Array<Step>(path.length + 1)
  for (let depth = 0; depth < path.length; depth++) longer[depth] = path[depth] ?? step
  longer[path.length] = step
  return longer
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
