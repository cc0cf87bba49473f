import {hasChildren, isContainer, type Container, type Entry, type Node} from '../tree/node.js'
import {colonPath, stepTo, type Path} from '../tree/path.js'
import {foldCase} from './ordinal.js'

/** A setting as .NET sees it: a scalar, or a container with nothing in it. */
export interface Leaf {
  readonly path: Path
  /** The entries that lead to it, from the top. */
  readonly trail: readonly Entry[]
}

export interface Duplicate {
  readonly first: Leaf
  readonly second: Leaf
}

const FEW_KEYS = 8

export function settingName(path: Path): string {
  return foldCase(colonPath(path))
}

/** The settings that stand twice by .NET's rule: the same flattened path, ignoring case. */
export function findDuplicates(root: Container, isKnownClean: (node: Node) => boolean = () => false): Duplicate[] {
  const found: Duplicate[] = []
  const path: Path[number][] = []
  const trail: Entry[] = []

  /** `seen` exists only below keys that could lead to the same path, which keeps the usual file cheap. */
  function visit(container: Container, seen: Map<string, Leaf> | undefined): void {
    const contested = seen || container.kind === 'array' ? undefined : contestedHeads(container)
    const shared = seen ?? (contested && new Map<string, Leaf>())
    container.entries.forEach((entry, index) => {
      const rivals = seen ?? (contested?.has(headOf(entry.key)) ? shared : undefined)
      if (!rivals && (!isContainer(entry.value) || isKnownClean(entry.value))) return
      path.push(stepTo(container, entry, index))
      trail.push(entry)
      if (isContainer(entry.value) && hasChildren(entry.value)) visit(entry.value, rivals)
      else if (rivals) record({path: [...path], trail: [...trail]}, rivals)
      path.pop()
      trail.pop()
    })
  }

  function record(leaf: Leaf, seen: Map<string, Leaf>): void {
    const name = settingName(leaf.path)
    const first = seen.get(name)
    if (first) found.push({first, second: leaf})
    else seen.set(name, leaf)
  }

  visit(root, undefined)
  return found
}

/** The first segment of a key, in one case. */
export function headOf(key: string): string {
  const colon = key.indexOf(':')
  return foldCase(colon < 0 ? key : key.slice(0, colon))
}

/** The first path segments that more than one key starts with. */
function contestedHeads({entries}: Container): Set<string> | undefined {
  if (areSurelyApart(entries)) return undefined
  const heads = new Set<string>()
  let contested: Set<string> | undefined
  for (const {key} of entries) {
    const head = headOf(key)
    if (heads.has(head)) (contested ??= new Set()).add(head)
    else heads.add(head)
  }
  return contested
}

/** A few keys without colons can be told apart in pairs, and mostly by their lengths alone. */
function areSurelyApart(entries: readonly Entry[]): boolean {
  if (entries.length > FEW_KEYS) return false
  for (let i = 0; i < entries.length; i++) {
    const key = entries[i]?.key ?? ''
    if (key.includes(':')) return entries.length < 2
    for (let j = 0; j < i; j++) {
      const other = entries[j]?.key ?? ''
      if (other.length === key.length && foldCase(other) === foldCase(key)) return false
    }
  }
  return true
}
