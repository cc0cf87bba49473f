import type {Entry, Node} from '../../json/tree/node.js'
import {colonPath, directivePath, type Step} from '../../json/tree/path.js'
import {stepInto, topSpot, trailOf, type Spot} from '../../json/tree/spot.js'
import {addTo} from '../../json/values/grouping.js'
import type {Instruction, Written} from './instruction.js'
import {namingField, scalarAt} from './naming-field.js'

/** An object or array of the transform that is being written. */
export interface Section {
  readonly kind: 'object' | 'array'
  readonly lines: Line[]
}

export interface Line {
  /** None in an array. */
  readonly name?: string
  readonly value: Written | Section
  /** The entry of the user's file that it stands for. */
  readonly from?: Entry
}

/** Nests instructions like the settings that they act on. An item is reached by a field that names it, or by its index. */
export function outline(start: Node, instructions: readonly Instruction[]): Section {
  const root: Section = {kind: 'object', lines: []}
  const sections = new Map<Section, Map<string, Section>>()
  const fieldOf = namingFields(instructions)

  function open(
    parent: Section,
    id: string,
    kind: Section['kind'],
    line: Omit<Line, 'value'>,
    lines: Line[] = []
  ): Section {
    const known = sections.get(parent) ?? new Map<string, Section>()
    const section = known.get(id) ?? {kind, lines}
    if (!known.has(id)) parent.lines.push({...line, value: section})
    sections.set(parent, known.set(id, section))
    return section
  }

  function place({verb, path, value, from, isPin}: Instruction): void {
    // The file's own sections, with their comments, are known only where it is nested alike.
    const trail = from && from.path.length >= path.length ? trailOf(from) : []
    let section = root
    let lead: Step[] = []
    let spot: Spot | undefined = topSpot(start)
    for (const [depth, step] of path.slice(0, -1).entries()) {
      const outer: Spot | undefined = spot
      spot = outer && stepInto(outer, step)
      const field = outer?.node.kind === 'array' ? fieldOf(outer) : undefined
      const name = field && spot && scalarAt(spot.node, field)
      if (field && name) {
        const directive = `MERGE|MATCH(${field})|${directivePath(lead)}`
        const items = open(section, directive, 'array', {name: directive, from: trail[depth - 1]})
        section = open(items, String(step), 'object', {from: trail[depth]}, [{name: field, value: name}])
        if (isPin && depth === path.length - 2 && path.at(-1) === field) return
        lead = []
      } else if (spot?.node.kind === 'object') {
        const key = colonPath([...lead, step])
        section = open(section, key, 'object', {name: key, from: trail[depth]})
        lead = []
      } else {
        lead.push(step)
      }
    }
    const key = path.length === 0 ? '$' : colonPath([...lead, ...path.slice(-1)])
    const isForTheEditor = isPin && path.length === 1 && key === '$schema'
    section.lines.push({name: isForTheEditor ? key : `${verb}|${key}`, value, from: from?.entry})
  }

  instructions.forEach(place)
  return root
}

/** For an array, the field that names its items, among those that no instruction changes. */
function namingFields(instructions: readonly Instruction[]): (array: Spot) => string | undefined {
  const changed = new Map<string, string[]>()
  for (const {path} of instructions.filter(({isPin}) => !isPin)) {
    if (typeof path.at(-2) === 'number') addTo(changed, colonPath(path.slice(0, -2)), String(path.at(-1)))
  }
  const fields = new Map<Node, string | undefined>()
  return ({node, path}) => {
    if (!fields.has(node)) fields.set(node, namingField(node, new Set(changed.get(colonPath(path)))))
    return fields.get(node)
  }
}
