import {type Container, hasChildren, isContainer, type Node} from '../tree/node.js'
import {firstSegment, settingName, stepTo} from '../tree/path.js'
import {childSetting, rootSetting, type Setting} from '../tree/setting.js'

export interface Duplicate {
  readonly first: Setting
  readonly second: Setting
}

/**
 * The duplicate keys by .NET's rule: the same flattened path, ignoring case. Values that are known to have none are
 * skipped.
 */
export function findDuplicates(root: Container, isKnownClean: (value: Node) => boolean = () => false): Duplicate[] {
  const found: Duplicate[] = []

  /** `seen` exists only below keys that could lead to the same path, which keeps the usual file cheap. */
  function visit(parent: Setting, container: Container, seen: Map<string, Setting> | undefined): void {
    const repeatedHeads = seen || container.kind === 'array' ? undefined : findRepeatedHeads(container)
    const shared = seen ?? (repeatedHeads && new Map<string, Setting>())
    container.entries.forEach((entry, index) => {
      const {value} = entry
      const seenPaths = seen ?? (repeatedHeads?.has(firstSegment(entry.key)) ? shared : undefined)
      if (!seenPaths && (!isContainer(value) || isKnownClean(value))) return
      const setting = childSetting(parent, entry, stepTo(container, entry, index))
      if (isContainer(value) && hasChildren(value)) return visit(setting, value, seenPaths)
      const first = seenPaths?.get(settingName(setting.path))
      if (first) found.push({first, second: setting})
      else seenPaths?.set(settingName(setting.path), setting)
    })
  }

  visit(rootSetting(root), root, undefined)
  return found
}

/** The first path segments that more than one key starts with. */
function findRepeatedHeads({entries}: Container): Set<string> | undefined {
  const heads = new Set<string>()
  let repeatedHeads: Set<string> | undefined
  for (const {key} of entries) {
    const head = firstSegment(key)
    if (heads.has(head)) (repeatedHeads ??= new Set()).add(head)
    else heads.add(head)
  }
  return repeatedHeads
}
