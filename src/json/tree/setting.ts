import {Draft} from './draft.js'
import {findPositions} from './key-index.js'
import {type Container, type Entry, hasChildren, isContainer, type Node} from './node.js'
import {type Path, pathTo, type Step, stepTo} from './path.js'

/** A value, and the way to it. */
export interface Setting {
  readonly value: Node
  readonly path: Path
  /** The setting's entry, and the object or array around it. The top level has no parent. */
  readonly entry?: Entry
  readonly parent?: Setting
}

export function rootSetting(value: Node): Setting {
  return {value, path: []}
}

export function settingsIn(parent: Setting): Setting[] {
  const {value} = parent
  return isContainer(value)
    ? value.entries.map((entry, index) => childSetting(parent, entry, stepTo(value, entry, index)))
    : []
}

export function childSetting(parent: Setting, entry: Entry, step: Step): Setting {
  return {value: entry.value, path: pathTo(parent.path, step), entry, parent}
}

/** Follows exact keys. */
export function follow(root: Node, path: Path): Setting | undefined {
  return path.reduce<Setting | undefined>((setting, step) => setting && stepInto(setting, step), rootSetting(root))
}

export function stepInto(parent: Setting, step: Step): Setting | undefined {
  const {value} = parent
  if (!isContainer(value) || (value.kind === 'array') !== (typeof step === 'number')) return undefined
  const entry = typeof step === 'number' ? value.entries[step] : findMember(value, step)
  return entry && childSetting(parent, entry, step)
}

function findMember(object: Container, key: string): Entry | undefined {
  if (object instanceof Draft) return object.member(key)
  return object.entries[findPositions(object, key, true)[0] ?? -1]
}

/** The entries that lead to the setting, from the top. */
export function entriesLeadingTo({entry, parent}: Setting): Entry[] {
  return entry && parent ? [...entriesLeadingTo(parent), entry] : []
}

/** All settings below `parent`, in the order of the file. An entry that fails `isWanted` is skipped with all in it. */
export function listDescendants(
  parent: Setting,
  isWanted: (entry: Entry) => boolean = () => true,
  found: Setting[] = []
): Setting[] {
  const {value} = parent
  if (!isContainer(value)) return found
  value.entries.forEach((entry, index) => {
    if (!isWanted(entry)) return
    const child = childSetting(parent, entry, stepTo(value, entry, index))
    found.push(child)
    listDescendants(child, isWanted, found)
  })
  return found
}

/** The settings as .NET sees them: the scalars, and the containers with nothing in them. */
export function listLeaves(root: Node, isWanted?: (entry: Entry) => boolean): Setting[] {
  return listDescendants(rootSetting(root), isWanted).filter(({value}) => !hasChildren(value))
}
