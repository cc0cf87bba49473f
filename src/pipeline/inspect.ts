import type {Findings} from '../diagnostics/problem-log.js'
import {attemptLater} from '../diagnostics/problem.js'
import {build} from './build/build.js'
import {makePlan, type Environment} from './build/plan.js'
import {print, type PrintedOutput} from './build/print.js'
import {checkSettings} from './checks/checks.js'
import {loadSchemas} from './checks/schema/schemas.js'
import {begin, type Context, type Surroundings} from './context.js'
import type {ReadOptions} from './options/read-options.js'

/**
 * Builds and checks in memory, for a command that only looks. `look` gets the outputs unless there is an error, and
 * may report problems of its own. Like a run, it prints nothing and never throws.
 */
export async function inspect(
  given: ReadOptions,
  host: Surroundings,
  look: (environments: readonly Environment<PrintedOutput>[], context: Context) => void
): Promise<Findings> {
  const context = begin(given, host)
  const {log} = context
  await attemptLater(log.report, async () => {
    const plan = log.hasErrors() ? undefined : await makePlan(context)
    if (!plan) return
    const environments = print(build(plan.environments, context), context)
    checkSettings({...context, plan, environments}, await loadSchemas(plan, context))
    if (!log.hasErrors()) look(environments, context)
  })
  return log.findings()
}
