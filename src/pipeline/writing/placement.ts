import {attempt} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {mapOutputs, outputsOf, type Environment, type Plan} from '../build/plan.js'
import type {PrintedOutput} from '../build/print.js'
import type {Context} from '../context.js'
import {isDry} from '../options/table.js'
import {refreshCopies} from './compressed-copies.js'
import {Destinations, type FileWrite} from './destinations.js'
import {planPruning} from './pruning.js'

export interface PlacedOutput extends PrintedOutput {
  readonly write: FileWrite
}

/** All that a run would do to the disk. */
export interface Placement {
  readonly plan: Plan
  readonly environments: readonly Environment<PlacedOutput>[]
  /** The compressed copies that must be rewritten. */
  readonly copies: readonly FileWrite[]
  /** The files that `prune` deletes. */
  readonly pruned: readonly string[]
  readonly notes: readonly string[]
}

/** Looks at the disk where each output would go. One that may not go there is reported and left out. */
export function place(printed: readonly Environment<PrintedOutput>[], plan: Plan, context: Context): Placement {
  const {options, workspace, report} = context
  const destinations = new Destinations(workspace)
  const environments = mapOutputs(printed, output => {
    const write = attempt(report, () =>
      options['in-place']
        ? destinations.inPlace(output)
        : destinations.below(plan.outputFolder, output, plan.sources.files)
    )
    return write && {...output, write}
  })
  const copies = outputsOf(environments).flatMap(({target, write}) => refreshCopies(target, write, destinations))
  const {files, notes} = planPruning(plan, context)
  const updates = copies.map(({name}) => `${quote(name)} ${isDry(options) ? 'would be' : 'is'} compressed again.`)
  return {plan, environments, copies, pruned: files, notes: [...plan.notes, ...updates, ...notes]}
}
