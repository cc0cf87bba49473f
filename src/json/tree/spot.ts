import {Draft} from './draft.js'
import {EXACT_KEYS} from './key-index.js'
import type {Found} from './locate.js'
import {hasChildren, isContainer, type Container, type Entry, type Node} from './node.js'
import {extend, stepTo, type Path, type Step} from './path.js'

/** A value together with the way to it. Unlike a `Found`, it is only for reading. */
export interface Spot {
  readonly node: Node
  readonly path: Path
  /** The entry that holds it and the container that holds that; neither at the top. */
  readonly entry?: Entry
  readonly outer?: Spot
}

export function topSpot(node: Node): Spot {
  return {node, path: []}
}

export function spotsIn(outer: Spot): Spot[] {
  const {node} = outer
  return isContainer(node) ? node.entries.map((entry, index) => spotOf(outer, entry, stepTo(node, entry, index))) : []
}

function spotOf(outer: Spot, entry: Entry, step: Step): Spot {
  return {node: entry.value, path: extend(outer.path, step), entry, outer}
}

export function spotAt({parent, slot, path}: Omit<Found, 'kind'>): Spot {
  if (path.length === 0) return topSpot(slot.value)
  return {
    node: slot.value,
    path,
    entry: slot,
    outer: {...(parent.owner && spotAt(parent.owner)), path: parent.path, node: parent.draft}
  }
}

/** Follows exact keys. */
export function follow(root: Node, path: Path): Spot | undefined {
  return path.reduce<Spot | undefined>((spot, step) => spot && stepInto(spot, step), topSpot(root))
}

export function stepInto(outer: Spot, step: Step): Spot | undefined {
  const {node} = outer
  if (!isContainer(node) || (node.kind === 'array') !== (typeof step === 'number')) return undefined
  const entry = typeof step === 'number' ? node.entries[step] : memberOf(node, step)
  return entry && spotOf(outer, entry, step)
}

function memberOf(object: Container, key: string): Entry | undefined {
  if (object instanceof Draft) return object.spelled(key, 1)[0]
  return object.entries[EXACT_KEYS.first(object, key)]
}

/** The entries that lead to it, from the top. */
export function trailOf({entry, outer}: Spot): Entry[] {
  return entry && outer ? [...trailOf(outer), entry] : []
}

/** Visits all that lies within `spot`, in the order of the file, but passes over the values that fail `isWanted`. */
export function walk(spot: Spot, visit: (inner: Spot) => void, isWanted: (entry: Entry) => boolean = () => true): void {
  const {node} = spot
  if (!isContainer(node)) return
  node.entries.forEach((entry, index) => {
    if (!isWanted(entry)) return
    const inner = spotOf(spot, entry, stepTo(node, entry, index))
    visit(inner)
    walk(inner, visit, isWanted)
  })
}

/** The settings as .NET sees them: the scalars, and the containers with nothing in them. */
export function leavesOf(root: Node, isWanted?: (entry: Entry) => boolean): Spot[] {
  const leaves: Spot[] = []
  walk(
    topSpot(root),
    spot => {
      if (!hasChildren(spot.node)) leaves.push(spot)
    },
    isWanted
  )
  return leaves
}
