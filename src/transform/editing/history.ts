import type {Slot} from '../../json/tree/draft.js'
import type {Found} from '../../json/tree/locate.js'
import type {Path} from '../../json/tree/path.js'
import {settingName} from '../../json/values/duplicates.js'
import {addTo, groupBy} from '../../json/values/grouping.js'
import type {Edit} from './change.js'
import type {Editor} from './editor.js'

/** An output's edits, by the settings that they concern. Each answer is in the order of the edits. */
export class History {
  private readonly turns: ReadonlyMap<Edit, number>
  private readonly onSlot: ReadonlyMap<Slot, Edit[]>
  private readonly withinSlot = new Map<Slot, Edit[]>()
  private readonly byName: ReadonlyMap<string, Edit[]>

  constructor({history}: Editor) {
    this.turns = new Map(history.map((edit, turn) => [edit, turn]))
    this.onSlot = groupBy(history, ({slot}) => slot)
    this.byName = groupBy(history, ({path}) => settingName(path))
    for (const edit of history) for (const slot of slotsTo(edit.parent.owner)) addTo(this.withinSlot, slot, edit)
  }

  /** Those of a setting that exists, of its parts, and of what holds it. Slots tell that even where indexes have shifted. */
  of(target: Found): Edit[] {
    const around = slotsTo(target).flatMap(slot => this.onSlot.get(slot) ?? [])
    // A key may have been removed, and then added again.
    const earlier = this.atOrAround(target.path).filter(
      ({kind, path}) => kind === 'removed' && typeof path.at(-1) === 'string'
    )
    return this.inOrder([...around, ...(this.withinSlot.get(target.slot) ?? []), ...earlier])
  }

  at(path: Path): Edit[] {
    return this.byName.get(settingName(path)) ?? []
  }

  atOrAround(path: Path): Edit[] {
    return this.inOrder(path.flatMap((_, depth) => this.at(path.slice(0, depth + 1))))
  }

  private inOrder(edits: readonly Edit[]): Edit[] {
    return [...new Set(edits)].sort((a, b) => (this.turns.get(a) ?? 0) - (this.turns.get(b) ?? 0))
  }
}

function slotsTo(target: Found | undefined): Slot[] {
  return target ? [...slotsTo(target.parent.owner), target.slot] : []
}
