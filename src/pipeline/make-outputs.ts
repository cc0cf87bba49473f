import {build} from './building/build.js'
import type {Output} from './building/output.js'
import {allOutputs, type Plan} from './building/plan.js'
import {printOutputs} from './building/print.js'
import {checkOutputs} from './checks/check-outputs.js'
import {checkPublishing} from './checks/publishing.js'
import type {Schema} from './checks/schema/schemas.js'
import type {Context} from './context.js'
import {placeOutputs} from './writing/destinations.js'

/** Builds, prints and checks every output, and finds where it would go. Nothing is written. */
export function makeOutputs(plan: Plan, schemas: readonly Schema[], context: Context): Output[] {
  checkPublishing(plan, context)
  const built = build(allOutputs(plan.environments), context)
  const printed = printOutputs(built, context)
  checkOutputs(plan, built, schemas, context)
  return placeOutputs(printed, plan, context)
}
