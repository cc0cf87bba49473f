import type {Draft} from '../../json/tree/draft.js'
import type {Found, Scope, Target} from '../../json/tree/locate.js'
import type {Source} from '../../json/tree/source.js'
import type {Cause} from './change.js'

/** Remembers where arrays have lost items, so that a later index into them can be doubted. */
export class IndexShifts {
  private readonly gaps = new Map<Draft, {author: Source | 'option'; lowest: number}>()

  noteRemoval({parent, path}: Found, cause: Cause): void {
    const index = path.at(-1)
    if (typeof index !== 'number') return
    const author = authorOf(cause)
    const earlier = this.gaps.get(parent.draft)
    this.gaps.set(parent.draft, {author, lowest: earlier?.author === author ? Math.min(earlier.lowest, index) : index})
  }

  /** The step between `from` and `target` that counts items at or after one that the same author has removed. */
  findShifted(from: Scope, target: Target, cause: Cause): Target | undefined {
    for (let step: Target | undefined = target; step && step !== from.owner; step = step.parent.owner) {
      const [gap, index] = [this.gaps.get(step.parent.draft), step.path.at(-1)]
      if (gap?.author === authorOf(cause) && typeof index === 'number' && index >= gap.lowest) return step
    }
    return undefined
  }
}

function authorOf(cause: Cause): Source | 'option' {
  return 'input' in cause ? 'option' : cause.source
}
