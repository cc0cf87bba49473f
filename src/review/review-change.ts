import {listBothSides} from '../compare/compared-outputs.js'
import type {Comparison} from '../compare/comparison.js'
import type {Relevance} from '../diagnostics/problem.js'
import type {Options} from '../options/run-kind.js'
import type {BuiltOutput} from '../pipeline/building/output.js'
import {redactorFor} from '../pipeline/building/redactor.js'
import type {Context} from '../pipeline/context.js'
import type {Redactor} from '../redaction/redactor.js'
import {findMistakes} from './mistakes/index.js'
import {findProjectChanges, type ProjectChange} from './project-changes.js'
import {createRelevanceTest} from './relevance.js'
import {buildReview, type Review} from './review.js'

/** What comparing adds to a run. */
export interface ReviewedChange {
  readonly comparison: Comparison
  readonly review: Review
  readonly redactor: Redactor
  readonly relevance: Relevance
}

/** Finds the mistakes in a change and reports them, and then prepares the change for a reviewer. */
export function reviewChange(
  comparison: Comparison,
  outputs: readonly BuiltOutput[],
  context: Context
): ReviewedChange {
  const {options, log} = context
  const changes = findProjectChanges(comparison)
  const redactor = createRedactor(outputs, changes, options)
  const mistakes = findMistakes(changes, redactor, options)
  mistakes.forEach(context.report)
  const relevance = createRelevanceTest(comparison, changes, log.problems(), mistakes)
  const review = buildReview(comparison, changes, log.findings(relevance), redactor, options)
  return {comparison, review, redactor, relevance}
}

/** What is a credential at either revision, under any of its names, is hidden everywhere in the run. */
function createRedactor(
  outputs: readonly BuiltOutput[],
  changes: readonly ProjectChange[],
  options: Options
): Redactor {
  const rebuilt = changes.flatMap(listBothSides)
  // The environments of a base share these lists.
  const baseDifferences = [...new Set(changes.map(change => change.baseDifferences))].flat()
  const baseRenames = [...new Set(changes.map(change => change.baseRenames))].flat()
  const differences = [...changes.flatMap(change => change.changes), ...baseDifferences]
  const renames = [...baseRenames, ...changes.flatMap(change => change.renames)]
  return redactorFor([...outputs, ...rebuilt], options, differences, renames)
}
