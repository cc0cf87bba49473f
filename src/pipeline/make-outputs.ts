import {build} from './building/build.js'
import type {BuiltOutput, Output} from './building/output.js'
import {outputsOf, type Plan} from './building/plan.js'
import {printOutputs} from './building/print.js'
import {checkForEarlierOutputs} from './checks/earlier-outputs.js'
import {checkLocalValues} from './checks/local-values.js'
import {checkPublishing} from './checks/publishing.js'
import {checkSchemas, type Schema} from './checks/schema/schemas.js'
import {checkEnvironmentNames} from './checks/unclear-names.js'
import type {Context} from './context.js'
import {placeOutputs} from './writing/destinations.js'

/** Builds, prints and checks every output, and finds where it would go. Nothing is written. */
export function makeOutputs(plan: Plan, schemas: readonly Schema[], context: Context): Output[] {
  checkPublishing(plan, context)
  const built = build(outputsOf(plan.environments), context)
  const printed = printOutputs(built, context)
  checkOutputs(plan, built, schemas, context)
  return placeOutputs(printed, plan, context)
}

/** The checks that hold wherever the settings go. */
export function checkOutputs(
  plan: Plan,
  outputs: readonly BuiltOutput[],
  schemas: readonly Schema[],
  context: Context
): void {
  checkEnvironmentNames(plan, context)
  checkForEarlierOutputs(plan, context)
  for (const output of outputs) checkSchemas(output, schemas, context)
  for (const output of outputs) checkLocalValues(output, context)
}
