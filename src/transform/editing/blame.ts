import type {Location} from '../../diagnostics/problem.js'
import {enter, find, type Scope} from '../../json/tree/locate.js'
import type {Entry} from '../../json/tree/node.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import {locationOf, type Place} from '../../json/tree/source.js'
import type {Editor} from './editor.js'

export interface Origin {
  readonly path: Path
  readonly location: Location
  /** The option that wrote the value, if one did. */
  readonly input?: string
}

/** Tells where to mend a fault in a finished output: at the edit that last wrote the value, else in the base. */
export class Blame {
  /** Both hold indexes into the editor's history. */
  private readonly lastWrite = new Map<Entry, number>()
  private readonly lastChangeWithin = new Map<string, number>()

  constructor(private readonly editor: Editor) {
    editor.history.forEach(({kind, slot, path}, index) => {
      if (kind !== 'renamed') this.lastWrite.set(slot, index)
      if (kind === 'restated') return
      for (let depth = 0; depth <= path.length; depth++) {
        this.lastChangeWithin.set(colonPath(path.slice(0, depth)), index)
      }
    })
  }

  /** `steps` need not all exist: a missing key is blamed on whatever took it away. */
  trace(steps: readonly string[]): Origin {
    const {base, root, document, history} = this.editor
    let scope: Scope | undefined = root
    let followed: Path = []
    let inBase: Place = base
    let last = this.lastWrite.get(document.slot) ?? -1
    for (const step of steps) {
      const target: ReturnType<typeof find> = scope && find(scope, step, 'sensitive')
      if (target?.kind !== 'found') break
      if (target.slot.original?.source === base.source) inBase = target.slot.original
      last = Math.max(last, this.lastWrite.get(target.slot) ?? -1)
      followed = target.path
      scope = enter(target)
    }

    const path = [...followed, ...steps.slice(followed.length)]
    const isScalar = followed.length === steps.length && !scope
    if (!isScalar) last = Math.max(last, this.lastChangeWithin.get(colonPath(path)) ?? -1)
    const cause = history[last]?.cause
    return {
      path,
      location: locationOf(cause?.place ?? inBase),
      input: cause && 'input' in cause ? cause.input : undefined
    }
  }
}
