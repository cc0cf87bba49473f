import {diffArrays} from 'diff'

/** Positions in two arrays. A position is missing for an item that only the other array has. */
export interface Pairing {
  readonly before?: number
  readonly after?: number
}

/** Above these limits the search would be quadratic, so items are paired by position. */
const MAX_EDITS = 1000
const MAX_COMPARISONS = 10_000

/**
 * The items in which two arrays differ, given a text for each that equal items share. An item that is put into the
 * middle is one difference. `similarity` says how much two unequal items have in common.
 */
export function align(
  before: string[],
  after: string[],
  similarity: (before: number, after: number) => number
): Pairing[] {
  // Items that only one side has cannot be kept, and leaving them out keeps the search short.
  const inBefore = new Set(before)
  const inAfter = new Set(after)
  const left = [...before.keys()].filter(index => inAfter.has(before[index] ?? ''))
  const right = [...after.keys()].filter(index => inBefore.has(after[index] ?? ''))
  const runs = diffArrays(
    left.map(index => before[index]),
    right.map(index => after[index]),
    {maxEditLength: MAX_EDITS}
  )

  const pairings: Pairing[] = []
  let i = 0
  let j = 0
  let nextBefore = 0
  let nextAfter = 0
  const closeGap = (keptBefore: number, keptAfter: number): void => {
    for (const pairing of pairUp(range(nextBefore, keptBefore), range(nextAfter, keptAfter), similarity)) {
      pairings.push(pairing)
    }
    nextBefore = keptBefore + 1
    nextAfter = keptAfter + 1
  }
  for (const {added, removed, count} of runs ?? []) {
    if (removed) i += count
    else if (added) j += count
    else for (let kept = 0; kept < count; kept++) closeGap(left[i++] ?? 0, right[j++] ?? 0)
  }
  closeGap(before.length, after.length)
  return pairings.filter(
    one => one.before === undefined || one.after === undefined || before[one.before] !== after[one.after]
  )
}

/** Gives each item of the shorter list a partner in the longer, in order, so that the pairs have most in common. */
function pairUp(before: number[], after: number[], similarity: (before: number, after: number) => number): Pairing[] {
  if (before.length < after.length) {
    return pairUp(after, before, (a, b) => similarity(b, a)).map(one => ({before: one.after, after: one.before}))
  }
  if (before.length === after.length || before.length * after.length > MAX_COMPARISONS || after.length === 0) {
    return before.map((item, index) => ({before: item, after: after[index]}))
  }
  // best[i][j] is the most that before[i…] and after[j…] can have in common.
  const best = [...before, 0].map(() => [...after.map(() => -Infinity), 0])
  const bestScore = (i: number, j: number): number => best[i]?.[j] ?? -Infinity
  const ifPaired = (i: number, j: number): number =>
    j < after.length ? similarity(before[i] ?? 0, after[j] ?? 0) + bestScore(i + 1, j + 1) : -Infinity
  for (let i = before.length - 1; i >= 0; i--) {
    best[i] = [...after, 0].map((_, j) => Math.max(ifPaired(i, j), bestScore(i + 1, j)))
  }
  let j = 0
  return before.map((item, i) => ({
    before: item,
    after: ifPaired(i, j) >= bestScore(i + 1, j) ? after[j++] : undefined
  }))
}

function range(from: number, to: number): number[] {
  return Array.from({length: to - from}, (_, index) => from + index)
}
