import {attemptAsync} from '../../diagnostics/problem.js'
import {makePlan, type Environment} from '../building/plan.js'
import {printAndCheck, type PrintedOutput} from '../make-outputs.js'
import {loadSchemas} from '../checks/schema/schemas.js'
import type {Context} from '../context.js'

/** Builds and checks for a command that only looks. Undefined if there is an error. Like a run, it never throws. */
export function inspect(context: Context): Promise<Environment<PrintedOutput>[] | undefined> {
  return attemptAsync(context.report, async () => {
    const plan = await makePlan(context)
    if (!plan) return undefined
    const schemas = await loadSchemas(plan, context)
    const environments = printAndCheck(plan, schemas, context, output => output)
    return context.log.hasErrors() ? undefined : environments
  })
}
