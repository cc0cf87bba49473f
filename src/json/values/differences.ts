import {isContainer, type Container, type Node} from '../tree/node.js'
import {stepTo, type Path, type Step} from '../tree/path.js'
import {areEqual} from './equality.js'

/** The paths at which two values are not equal, each as deep as both have it. */
export function findDifferences(a: Node | undefined, b: Node | undefined, path: Path = []): Path[] {
  if (!a || !b) return [path]
  if (!isContainer(a) || !isContainer(b) || a.kind !== b.kind) return areEqual(a, b) ? [] : [path]
  const [left, right] = [childrenOf(a), childrenOf(b)]
  // A repeated key hides one of its values from the maps.
  if (left.size < a.entries.length || right.size < b.entries.length) return areEqual(a, b) ? [] : [path]
  const steps = new Set([...left.keys(), ...right.keys()])
  return [...steps].flatMap(step => findDifferences(left.get(step), right.get(step), [...path, step]))
}

function childrenOf(container: Container): Map<Step, Node> {
  return new Map(container.entries.map((entry, index) => [stepTo(container, entry, index), entry.value]))
}
