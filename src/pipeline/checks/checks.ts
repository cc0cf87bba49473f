import type {BuiltOutput} from '../build/build.js'
import type {Environment, Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import type {Placement} from '../writing/placement.js'
import {checkForEarlierOutputs} from './earlier-outputs.js'
import {checkLeftovers} from './leftovers.js'
import {checkLocalValues} from './local-values.js'
import {checkPublishing} from './publishing.js'
import {checkSchemas, type Schema} from './schema/schemas.js'
import {checkShadowing} from './shadowing.js'
import {checkEnvironmentNames} from './unclear-names.js'
import {checkUnfilledTokens} from './unfilled-tokens.js'
import {checkUnusedVariables} from './unused-variables.js'

/** A finished build. Each check looks at it for one thing, and reports what it finds. */
export interface Inspection<Output> extends Context {
  readonly plan: Plan
  readonly environments: readonly Environment<Output>[]
}

/** These hold wherever the settings go. */
const OF_SETTINGS = [checkLocalValues, checkUnusedVariables, checkEnvironmentNames, checkForEarlierOutputs]

/** These are about the files and what lies around them. */
const OF_FILES = [checkUnfilledTokens, checkShadowing, checkLeftovers, checkPublishing]

export function checkSettings(inspection: Inspection<BuiltOutput>, schemas: readonly Schema[]): void {
  checkSchemas(inspection, schemas)
  for (const check of OF_SETTINGS) check(inspection)
}

export function checkFiles(inspection: Placement & Context): void {
  for (const check of OF_FILES) check(inspection)
}
