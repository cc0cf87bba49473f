import {type Container, hasChildren, isContainer, type Node} from '../tree/node.js'
import {headOf, settingName, stepTo} from '../tree/path.js'
import {childOf, type Setting, topOf} from '../tree/setting.js'

export interface Duplicate {
  readonly first: Setting
  readonly second: Setting
}

/** The duplicate keys by .NET's rule: the same flattened path, ignoring case. Values that are known to have none are skipped. */
export function findDuplicates(root: Container, isKnownClean: (value: Node) => boolean = () => false): Duplicate[] {
  const found: Duplicate[] = []

  /** `seen` exists only below keys that could lead to the same path, which keeps the usual file cheap. */
  function visit(parent: Setting, container: Container, seen: Map<string, Setting> | undefined): void {
    const contested = seen || container.kind === 'array' ? undefined : contestedHeads(container)
    const shared = seen ?? (contested && new Map<string, Setting>())
    container.entries.forEach((entry, index) => {
      const {value} = entry
      const rivals = seen ?? (contested?.has(headOf(entry.key)) ? shared : undefined)
      if (!rivals && (!isContainer(value) || isKnownClean(value))) return
      const setting = childOf(parent, entry, stepTo(container, entry, index))
      if (isContainer(value) && hasChildren(value)) return visit(setting, value, rivals)
      const first = rivals?.get(settingName(setting.path))
      if (first) found.push({first, second: setting})
      else rivals?.set(settingName(setting.path), setting)
    })
  }

  visit(topOf(root), root, undefined)
  return found
}

/** The first path segments that more than one key starts with. */
function contestedHeads({entries}: Container): Set<string> | undefined {
  const heads = new Set<string>()
  let contested: Set<string> | undefined
  for (const {key} of entries) {
    const head = headOf(key)
    if (heads.has(head)) (contested ??= new Set()).add(head)
    else heads.add(head)
  }
  return contested
}
