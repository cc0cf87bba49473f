import {groupBy} from './maps.js'

/** How much of the larger set the two have in common, from 0 to 1. */
export function overlapRatio(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size > b.size) return overlapRatio(b, a)
  return [...a].filter(member => b.has(member)).length / Math.max(b.size, 1)
}

/** Of those that have more than half in common, the ones that have most. */
export function mostSimilar<T>(candidates: Iterable<T>, similarity: (candidate: T) => number): T[] {
  const bySimilarity = groupBy(candidates, similarity)
  const best = Math.max(0, ...bySimilarity.keys())
  return best > 0.5 ? (bySimilarity.get(best) ?? []) : []
}
