import type {Code} from '../diagnostics/codes.js'
import type {Diagnostic} from '../diagnostics/problem.js'

/** The limit is per code, so that a flood of one kind buries no other. */
const MOST_OF_A_KIND = 100

export interface ProblemList {
  readonly shown: readonly Diagnostic[]
  /** A sentence for each code of which there are more. */
  readonly overflow: readonly string[]
}

export function shortlist(diagnostics: readonly Diagnostic[]): ProblemList {
  const totals = new Map<Code, number>()
  const shown = diagnostics.filter(({code}) => {
    const total = (totals.get(code) ?? 0) + 1
    totals.set(code, total)
    return total <= MOST_OF_A_KIND
  })
  const overflow = [...totals]
    .filter(([, total]) => total > MOST_OF_A_KIND)
    .map(([code, total]) => `${total - MOST_OF_A_KIND} more of ${code} are not shown; report-file lists them all.`)
  return {shown, overflow}
}
