import {addTo, cached} from '../../collections/maps.js'
import type {Entry, Node} from '../../json/tree/node.js'
import {colonPath, directivePath, type Step} from '../../json/tree/path.js'
import {entriesLeadingTo, rootSetting, type Setting, stepInto} from '../../json/tree/setting.js'
import type {Instruction, Written} from './instruction.js'
import {namingField, scalarAt} from './naming-field.js'

/** An object or array of the transform that is being written. */
export interface Block {
  readonly kind: 'object' | 'array'
  readonly lines: Line[]
}

export interface Line {
  /** The key. An array item has none. */
  readonly name?: string
  readonly value: Written | Block
  /** The entry of the user's file from which this line is made. */
  readonly from?: Entry
}

/**
 * Nests instructions like the settings that they act on. An item is reached by a field that names it, or by its index.
 */
export function outline(start: Node, instructions: readonly Instruction[]): Block {
  const root: Block = {kind: 'object', lines: []}
  const blocks = new Map<Block, Map<string, Block>>()
  const findNamingField = namingFields(instructions)

  function open(parent: Block, id: string, kind: Block['kind'], line: Omit<Line, 'value'>, lines: Line[] = []): Block {
    const known = blocks.get(parent) ?? new Map<string, Block>()
    const block = known.get(id) ?? {kind, lines}
    if (!known.has(id)) parent.lines.push({...line, value: block})
    blocks.set(parent, known.set(id, block))
    return block
  }

  function place({verb, path, value, from, restatesValue}: Instruction): void {
    // The file's own blocks, with their comments, are known only where it is nested alike.
    const sourceEntries = from && from.path.length >= path.length ? entriesLeadingTo(from) : []
    let block = root
    let pendingSteps: Step[] = []
    let setting: Setting | undefined = rootSetting(start)
    for (const [depth, step] of path.slice(0, -1).entries()) {
      const outer: Setting | undefined = setting
      setting = outer && stepInto(outer, step)
      const field = outer?.value.kind === 'array' ? findNamingField(outer) : undefined
      const name = field && setting && scalarAt(setting.value, field)
      if (field && name) {
        const directive = `MERGE|MATCH(${field})|${directivePath(pendingSteps)}`
        const items = open(block, directive, 'array', {name: directive, from: sourceEntries[depth - 1]})
        block = open(items, String(step), 'object', {from: sourceEntries[depth]}, [{name: field, value: name}])
        if (restatesValue && depth === path.length - 2 && path.at(-1) === field) return
        pendingSteps = []
      } else if (setting?.value.kind === 'object') {
        const key = colonPath([...pendingSteps, step])
        block = open(block, key, 'object', {name: key, from: sourceEntries[depth]})
        pendingSteps = []
      } else {
        pendingSteps.push(step)
      }
    }
    const key = path.length === 0 ? '$' : colonPath([...pendingSteps, ...path.slice(-1)])
    const isSchemaReference = restatesValue && path.length === 1 && key === '$schema'
    block.lines.push({name: isSchemaReference ? key : `${verb}|${key}`, value, from: from?.entry})
  }

  instructions.forEach(place)
  return root
}

/** For an array, the field that names its items, among those that no instruction changes. Empty if none does. */
function namingFields(instructions: readonly Instruction[]): (array: Setting) => string {
  const changed = new Map<string, string[]>()
  for (const {path} of instructions.filter(({restatesValue}) => !restatesValue)) {
    if (typeof path.at(-2) === 'number') addTo(changed, colonPath(path.slice(0, -2)), String(path.at(-1)))
  }
  const fields = new Map<Node, string>()
  return ({value: node, path}) =>
    cached(fields, node, () => namingField(node, new Set(changed.get(colonPath(path)))) ?? '')
}
