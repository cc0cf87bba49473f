import type {Location} from '../../diagnostics/problem.js'
import type {Path, Step} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {stepInto, topSpot, trailOf} from '../../json/tree/spot.js'
import type {Editor} from './editor.js'
import {History} from './history.js'

export interface Origin {
  readonly path: Path
  readonly location: Location
  /** The option that wrote the value, if one did. */
  readonly input?: string
}

/** Tells where to mend a fault in a finished output: at the edit that last wrote the value, else in the base. */
export class Blame {
  private readonly history: History

  constructor(private readonly editor: Editor) {
    this.history = new History(editor)
  }

  /** `steps` need not all exist: a missing key is blamed on whatever took it away. */
  trace(steps: readonly Step[]): Origin {
    const {history, editor} = this
    let spot = topSpot(editor.root.draft)
    for (const step of steps) {
      const inner = stepInto(spot, spot.node.kind === 'array' ? Number(step) : String(step))
      if (!inner) break
      spot = inner
    }
    const path = [...spot.path, ...steps.slice(spot.path.length)]
    const nearby = path.length > spot.path.length ? history.at(path) : history.within(spot)
    const lastWrite = history.leadingTo(spot).findLast(({kind}) => kind !== 'renamed')
    const lastChange = nearby.findLast(({kind}) => kind !== 'restated')
    const cause = history.inOrder([lastWrite, lastChange].filter(edit => edit !== undefined)).at(-1)?.cause
    const inBase = trailOf(spot).findLast(({place}) => place?.source === editor.base.source)?.place ?? editor.base
    return {
      path,
      location: locationOf(cause?.place ?? inBase),
      input: cause && 'input' in cause ? cause.input : undefined
    }
  }
}
