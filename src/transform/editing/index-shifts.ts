import type {Draft} from '../../json/tree/draft.js'
import type {Found, Section, Target} from '../../json/tree/locate.js'
import type {Path} from '../../json/tree/path.js'
import type {Source} from '../../json/tree/source.js'
import type {Cause} from './edit.js'

/** Remembers where arrays have lost items, so that a later index into them can be doubted. */
export class IndexShifts {
  private readonly gaps = new Map<Draft, {author: Source | 'option'; lowest: number}>()

  noteRemoval({parent, path}: Found, cause: Cause): void {
    const index = path.at(-1)
    if (typeof index !== 'number') return
    const author = findAuthor(cause)
    const earlier = this.gaps.get(parent.value)
    this.gaps.set(parent.value, {author, lowest: earlier?.author === author ? Math.min(earlier.lowest, index) : index})
  }

  /**
   * The path of the step between `from` and `target` that counts items at or after one that the same author has
   * removed.
   */
  findShifted(from: Section, target: Target | Section, cause: Cause): Path | undefined {
    const {parent, path} = target
    if (!parent || path.length <= from.path.length) return undefined
    const gap = this.gaps.get(parent.value)
    const index = path.at(-1)
    const isShifted = gap?.author === findAuthor(cause) && typeof index === 'number' && index >= gap.lowest
    return isShifted ? path : this.findShifted(from, parent, cause)
  }
}

function findAuthor(cause: Cause): Source | 'option' {
  return 'input' in cause ? 'option' : cause.source
}
