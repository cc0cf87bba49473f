import type {Slot} from '../../json/tree/draft.js'
import type {Entry, Node} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {trailOf, type Spot} from '../../json/tree/spot.js'
import {settingName} from '../../json/values/duplicates.js'
import {fingerprint} from '../../json/values/equality.js'
import {addTo, groupBy} from '../../json/values/grouping.js'
import {foldCase} from '../../json/values/ordinal.js'
import {isFilling, type Edit} from './change.js'
import type {Editor} from './editor.js'

/** Who wrote what in a finished output. Where no edit is the answer, the base is. Lists are in the order of the edits. */
export class History {
  private readonly document: Slot
  private readonly turns: ReadonlyMap<Edit, number>
  private readonly onEntry: ReadonlyMap<Entry | undefined, Edit[]>
  private readonly withinEntry = new Map<Entry | undefined, Edit[]>()
  private readonly byName: ReadonlyMap<string, Edit[]>
  /** For each container, what has left it: members by name, items by value. */
  private readonly losses = new Map<Node, Map<string, Edit>>()

  constructor({history, document}: Editor) {
    this.document = document.slot
    this.turns = new Map(history.map((edit, turn) => [edit, turn]))
    this.onEntry = groupBy(history, ({slot}) => slot)
    this.byName = groupBy(history, ({path}) => settingName(path))
    for (const edit of history) {
      const {kind, slot, parent, path} = edit
      for (let outer = parent.owner; outer; outer = outer.parent.owner) addTo(this.withinEntry, outer.slot, edit)
      if (kind !== 'removed' && kind !== 'renamed') continue
      const lost = this.losses.get(parent.draft) ?? new Map<string, Edit>()
      this.losses.set(parent.draft, lost.set(labelOf({path, node: slot.value}), edit))
    }
  }

  /** The edits of a setting and of what holds it. Entries tell those even where indexes have shifted. */
  leadingTo(spot: Spot): Edit[] {
    return this.inOrder([this.document, ...trailOf(spot)].flatMap(entry => this.onEntry.get(entry) ?? []))
  }

  within({entry = this.document}: Spot): Edit[] {
    return this.withinEntry.get(entry) ?? []
  }

  /** By name, for a setting that may be gone. */
  at(path: Path): Edit[] {
    return this.byName.get(settingName(path)) ?? []
  }

  atOrAround(path: Path): Edit[] {
    return this.inOrder(path.flatMap((_, depth) => this.at(path.slice(0, depth + 1))))
  }

  /** The last edit that wrote the value, or something around it. */
  writerOf(spot: Spot): Edit | undefined {
    return this.leadingTo(spot).findLast(edit => edit.kind !== 'renamed' && !isFilling(edit))
  }

  renamerOf({entry}: Spot): Edit | undefined {
    return this.onEntry.get(entry)?.findLast(({kind}) => kind === 'renamed')
  }

  /** `missing` is where some other output has what `container` lacks. */
  removerOf(container: Spot, missing: Spot): Edit | undefined {
    return this.losses.get(container.node)?.get(labelOf(missing)) ?? this.writerOf(container)
  }

  inOrder(edits: readonly Edit[]): Edit[] {
    return [...new Set(edits)].sort((a, b) => (this.turns.get(a) ?? 0) - (this.turns.get(b) ?? 0))
  }
}

function labelOf({path, node}: Spot): string {
  const step = path.at(-1)
  return typeof step === 'string' ? foldCase(step) : fingerprint(node)
}
