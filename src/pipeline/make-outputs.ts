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
  const printed = buildAndCheck(plan, schemas, context)
  return placeOutputs(printed, plan, context)
}

/** The stages that are the same wherever the settings go. It returns each output with its bytes. */
export function buildAndCheck(plan: Plan, schemas: readonly Schema[], context: Context): Map<BuiltOutput, Buffer> {
  checkEnvironmentNames(plan, context)
  checkForEarlierOutputs(plan, context)
  const built = build(outputsOf(plan.environments), context)
  const printed = printOutputs(built, context)
  for (const output of built) checkSchemas(output, schemas, context)
  for (const output of built) checkLocalValues(output, context)
  return printed
}
