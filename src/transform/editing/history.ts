import {addTo, groupBy} from '../../collections/maps.js'
import type {Location} from '../../diagnostics/problem.js'
import type {Entry, Node} from '../../json/tree/node.js'
import {type Path, settingName, type Step} from '../../json/tree/path.js'
import {entriesLeadingTo, type Setting, stepInto} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import {fingerprint} from '../../json/values/equality.js'
import {foldCase} from '../../json/values/ordinal.js'
import {type Edit, isFilling} from './edit.js'
import type {Editor} from './editor.js'

/**
 * Finds the edit that wrote a setting of a finished output. A setting without one is from the base. Lists are in the
 * order of the edits.
 */
export class History {
  private readonly editIndexes: ReadonlyMap<Edit, number>
  private readonly onEntry: ReadonlyMap<Entry | undefined, Edit[]>
  private readonly withinEntry = new Map<Entry | undefined, Edit[]>()
  private readonly byName: ReadonlyMap<string, Edit[]>
  /** For each container, what has left it: members by name, items by value. */
  private readonly losses = new Map<Node, Map<string, Edit>>()

  constructor(private readonly editor: Editor) {
    const {edits} = editor
    this.editIndexes = new Map(edits.map((edit, index) => [edit, index]))
    this.onEntry = groupBy(edits, ({entry}) => entry)
    this.byName = groupBy(edits, ({path}) => settingName(path))
    for (const edit of edits) {
      const {kind, entry, parent, path} = edit
      for (const outer of [editor.document.entry, ...entriesLeadingTo(parent)]) addTo(this.withinEntry, outer, edit)
      if (kind !== 'removed' && kind !== 'renamed') continue
      const lost = this.losses.get(parent.value) ?? new Map<string, Edit>()
      this.losses.set(parent.value, lost.set(removalKey({path, value: entry.value}), edit))
    }
  }

  /** The edits of a setting and of its sections. They are found by entry, since indexes may have shifted. */
  leadingTo(setting: Setting): Edit[] {
    return this.inOrder(
      [this.editor.document.entry, ...entriesLeadingTo(setting)].flatMap(entry => this.onEntry.get(entry) ?? [])
    )
  }

  within({entry = this.editor.document.entry}: Setting): Edit[] {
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
  findWriter(setting: Setting): Edit | undefined {
    return this.leadingTo(setting).findLast(edit => edit.kind !== 'renamed' && !isFilling(edit))
  }

  findRenamer({entry}: Setting): Edit | undefined {
    return this.onEntry.get(entry)?.findLast(({kind}) => kind === 'renamed')
  }

  /** `missing` is where some other output has what `container` lacks. */
  findRemover(container: Setting, missing: Setting): Edit | undefined {
    return this.losses.get(container.value)?.get(removalKey(missing)) ?? this.findWriter(container)
  }

  /**
   * Where to fix a setting: at the edit that last wrote or removed it, else in the base. `input` is that edit's option.
   */
  blame(steps: readonly Step[]): {path: Path; location: Location; input?: string} {
    const {root, base} = this.editor
    let setting: Setting = root
    for (const step of steps) {
      const inner = stepInto(setting, setting.value.kind === 'array' ? Number(step) : String(step))
      if (!inner) break
      setting = inner
    }
    const path = [...setting.path, ...steps.slice(setting.path.length)]
    const nearby = path.length > setting.path.length ? this.at(path) : this.within(setting)
    const lastWrite = this.leadingTo(setting).findLast(({kind}) => kind !== 'renamed')
    const lastChange = nearby.findLast(({kind}) => kind !== 'restated')
    const cause = this.inOrder([lastWrite, lastChange].filter(edit => edit !== undefined)).at(-1)?.cause
    const inBase = entriesLeadingTo(setting).findLast(({span}) => span?.source === base.source)?.span ?? base
    return {
      path,
      location: toLocation(cause?.span ?? inBase),
      input: cause && 'input' in cause ? cause.input : undefined
    }
  }

  inOrder(edits: readonly Edit[]): Edit[] {
    return [...new Set(edits)].sort((a, b) => (this.editIndexes.get(a) ?? 0) - (this.editIndexes.get(b) ?? 0))
  }
}

function removalKey({path, value}: Setting): string {
  const step = path.at(-1)
  return typeof step === 'string' ? foldCase(step) : fingerprint(value)
}
