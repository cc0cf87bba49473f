import {attemptAsync} from '../diagnostics/problem.js'
import {build} from '../pipeline/building/build.js'
import type {BuiltOutput} from '../pipeline/building/output.js'
import {allOutputs, makePlan} from '../pipeline/building/plan.js'
import {printOutputs} from '../pipeline/building/print.js'
import {checkOutputs} from '../pipeline/checks/check-outputs.js'
import {loadSchemas} from '../pipeline/checks/schema/schemas.js'
import type {Context} from '../pipeline/context.js'

/**
 * Builds and checks for a command that only looks, and returns each output with its bytes. Undefined if there is an
 * error. Like a run, it never throws.
 */
export function inspect(context: Context): Promise<Map<BuiltOutput, Buffer> | undefined> {
  return attemptAsync(context.report, async () => {
    const plan = await makePlan(context)
    if (!plan) return undefined
    const schemas = await loadSchemas(plan, context)
    const built = build(allOutputs(plan.environments), context)
    const printed = printOutputs(built, context)
    checkOutputs(plan, built, schemas, context)
    return context.log.hasErrors() ? undefined : printed
  })
}
