import type {BuiltOutput} from '../build/build.js'
import type {Environment, Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import type {Placement} from '../writing/placement.js'
import {checkForEarlierOutputs} from './earlier-outputs.js'
import {checkLocalValues} from './local-values.js'
import {checkPublishing} from './publishing.js'
import {checkSchemas, type Schema} from './schema/schemas.js'
import {checkEnvironmentNames} from './unclear-names.js'
import {checkUnfilledTokens} from './unfilled-tokens.js'
import {checkUnusedVariables} from './unused-variables.js'

/** A finished build. Each check looks at it for one thing, and reports what it finds. */
export interface Inspection<Output> extends Context {
  readonly plan: Plan
  readonly environments: readonly Environment<Output>[]
}

/** These checks hold wherever the settings go. */
export function checkSettings(inspection: Inspection<BuiltOutput>, schemas: readonly Schema[]): void {
  checkSchemas(inspection, schemas)
  checkLocalValues(inspection)
  checkUnusedVariables(inspection)
  checkEnvironmentNames(inspection)
  checkForEarlierOutputs(inspection)
}

/** These are about the files, and what lies around them. */
export async function checkFiles(inspection: Placement & Context): Promise<void> {
  checkUnfilledTokens(inspection)
  if (inspection.options['in-place']) {
    // Loaded late, for the hashing that it needs.
    const {checkShadowing} = await import('./shadowing.js')
    checkShadowing(inspection)
  } else {
    checkPublishing(inspection)
  }
}

/** For `check`. Loaded late, for the comparing that it needs. */
export async function checkAgainstDisk(inspection: Placement & Context): Promise<void> {
  const {checkUpToDate} = await import('./out-of-date.js')
  checkUpToDate(inspection)
}
