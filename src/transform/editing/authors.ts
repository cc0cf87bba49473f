import type {Entry, Node} from '../../json/tree/node.js'
import {trailOf, type Spot} from '../../json/tree/spot.js'
import {fingerprint} from '../../json/values/equality.js'
import {foldCase} from '../../json/values/ordinal.js'
import {isFilling, type Edit} from './change.js'
import type {Editor} from './editor.js'

/** Tells which edit an output owes a value to, or the lack of one. Undefined means that it came so from the base. */
export class Authors {
  private readonly writes = new Map<Entry, {edit: Edit; turn: number}>()
  private readonly renames = new Map<Entry | undefined, Edit>()
  /** For each container, what has left it: members by name, items by value. */
  private readonly losses = new Map<Node, Map<string, Edit>>()

  private readonly document: Entry

  constructor({history, document}: Editor) {
    this.document = document.slot
    history.forEach((edit, turn) => {
      const {kind, slot, parent, path} = edit
      if (kind === 'renamed') this.renames.set(slot, edit)
      if (kind === 'removed' || kind === 'renamed') {
        const lost = this.losses.get(parent.draft) ?? new Map<string, Edit>()
        this.losses.set(parent.draft, lost.set(labelOf({path, node: slot.value}), edit))
      } else if (!isFilling(edit)) {
        this.writes.set(slot, {edit, turn})
      }
    })
  }

  /** The last edit that wrote it, or something around it. */
  ofValue(spot: Spot): Edit | undefined {
    return [this.document, ...trailOf(spot)]
      .flatMap(entry => this.writes.get(entry) ?? [])
      .sort((a, b) => a.turn - b.turn)
      .at(-1)?.edit
  }

  /** The same, or the edit that gave it its name. */
  ofPresence(spot: Spot): Edit | undefined {
    return this.ofValue(spot) ?? this.renames.get(spot.entry)
  }

  /** `missing` is where some other output has what `container` lacks. */
  ofAbsence(container: Spot, missing: Spot): Edit | undefined {
    return this.losses.get(container.node)?.get(labelOf(missing)) ?? this.ofValue(container)
  }
}

function labelOf({path, node}: Spot): string {
  const step = path.at(-1)
  return typeof step === 'string' ? foldCase(step) : fingerprint(node)
}
