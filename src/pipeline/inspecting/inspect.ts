import {attemptAsync} from '../../diagnostics/problem.js'
import type {BuiltOutput} from '../building/output.js'
import {makePlan} from '../building/plan.js'
import {loadSchemas} from '../checks/schema/schemas.js'
import type {Context} from '../context.js'
import {buildAndCheck} from '../make-outputs.js'

/**
 * Builds and checks for a command that only looks, and returns each output with its bytes. Undefined if there is an
 * error. Like a run, it never throws.
 */
export function inspect(context: Context): Promise<Map<BuiltOutput, Buffer> | undefined> {
  return attemptAsync(context.report, async () => {
    const plan = await makePlan(context)
    if (!plan) return undefined
    const schemas = await loadSchemas(plan, context)
    const printed = buildAndCheck(plan, schemas, context)
    return context.log.hasErrors() ? undefined : printed
  })
}
