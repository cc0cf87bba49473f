import {attempt} from '../../diagnostics/problem.js'
import {mapOutputs, type Environment, type Plan} from '../build/plan.js'
import type {PrintedOutput} from '../build/print.js'
import type {Context} from '../context.js'
import {Destinations, type FileWrite} from './destinations.js'
import {planPruning} from './pruning.js'

export interface PlacedOutput extends PrintedOutput {
  readonly write: FileWrite
}

/** All that a run would do to the disk. */
export interface Placement {
  readonly plan: Plan
  readonly environments: readonly Environment<PlacedOutput>[]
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
  const {files, notes} = planPruning(plan, context)
  return {plan, environments, pruned: files, notes: [...plan.notes, ...notes]}
}
