import {attemptAsync} from '../diagnostics/problem.js'
import type {PrintedOutput} from '../pipeline/building/output.js'
import {makePlan} from '../pipeline/building/plan.js'
import {loadSchemas} from '../pipeline/checks/schema/schemas.js'
import type {Context} from '../pipeline/context.js'
import {makeOutputs} from '../pipeline/make-outputs.js'

/** The outputs, for a command that only looks. Undefined if there is an error. Like a run, it never throws. */
export function inspect(context: Context): Promise<PrintedOutput[] | undefined> {
  return attemptAsync(context.report, async () => {
    const plan = await makePlan(context)
    if (!plan) return undefined
    const outputs = makeOutputs(plan, await loadSchemas(plan, context), context)
    return context.log.hasErrors() ? undefined : outputs
  })
}
