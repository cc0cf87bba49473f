import type {BuiltOutput} from '../building/output.js'
import {allOutputs, type Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {checkForEarlierOutputs} from './earlier-outputs.js'
import {checkLocalValues} from './local-values.js'
import {checkRequiredSettings} from './required-settings.js'
import {checkSchemas, type Schema} from './schema/schemas.js'
import {checkEnvironmentNames} from './unclear-names.js'
import {checkDefinitions} from './unused-definitions.js'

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
  checkRequiredSettings(plan, outputs, context)
  // The variable may be used by an output that could not be built.
  if (outputs.length === allOutputs(plan.environments).length) checkDefinitions(outputs, context)
}
