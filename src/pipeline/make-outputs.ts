import {build} from './building/build.js'
import type {PrintedOutput} from './building/output.js'
import {allOutputs, type Plan} from './building/plan.js'
import {printOutputs} from './building/print.js'
import {checkOutputs} from './checks/check-outputs.js'
import type {Schema} from './checks/schema/schemas.js'
import type {Context} from './context.js'

/** Builds, prints and checks every output of a plan. Nothing is written. */
export function makeOutputs(plan: Plan, schemas: readonly Schema[], context: Context): PrintedOutput[] {
  const built = build(allOutputs(plan.environments), context)
  const printed = printOutputs(built, context)
  checkOutputs(plan, built, schemas, context)
  return printed
}
