import {attempt} from '../../diagnostics/problem.js'
import {mapOutputs, type Environment, type Plan} from '../build/plan.js'
import type {PrintedOutput} from '../build/print.js'
import type {Context} from '../context.js'
import {Destinations, type FileWrite} from './destinations.js'

export interface PlacedOutput extends PrintedOutput {
  readonly write: FileWrite
}

/** Looks at the disk where each output would go. One that may not go there is reported and left out. */
export function place(
  environments: readonly Environment<PrintedOutput>[],
  plan: Plan,
  {options, workspace, report}: Context
): Environment<PlacedOutput>[] {
  const destinations = new Destinations(workspace)
  return mapOutputs(environments, output => {
    const write = attempt(report, () =>
      options['in-place']
        ? destinations.inPlace(output)
        : destinations.below(plan.outputFolder, output, plan.sources.files)
    )
    return write && {...output, write}
  })
}
