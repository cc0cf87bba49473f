import {attempt} from '../diagnostics/problem.js'
import {build, type BuiltOutput} from './building/build.js'
import {outputsOf, type Environment, type Plan} from './building/plan.js'
import {OutputPrinter} from './building/print.js'
import type {Context} from './context.js'
import {Destinations} from './writing/destinations.js'
import {outputOf, type Output} from './building/output.js'
import {checkForEarlierOutputs} from './checks/earlier-outputs.js'
import {checkLocalValues} from './checks/local-values.js'
import {checkPublishing} from './checks/publishing.js'
import {checkSchemas, type Schema} from './checks/schema/schemas.js'
import {checkEnvironmentNames} from './checks/unclear-names.js'
import {checkUnfilledTokens} from './checks/unfilled-tokens.js'
import {UnusedVariables} from './checks/unused-variables.js'

export interface PrintedOutput extends BuiltOutput {
  readonly bytes: Buffer
}

/** Builds and checks every output, and finds where it would go. Nothing is written. */
export function makeOutputs(plan: Plan, schemas: readonly Schema[], context: Context): Environment<Output>[] {
  const {options, workspace, report} = context
  const destinations = new Destinations(workspace, plan.sources.files)
  checkPublishing(plan, context)
  return printAndCheck(plan, schemas, context, output => {
    const write = attempt(report, () =>
      options.kind.target === 'in-place'
        ? destinations.inPlace(output, output.bytes)
        : destinations.below(plan.outputFolder, output.target, output.bytes)
    )
    if (!write) return undefined
    checkUnfilledTokens(output, output.bytes, context)
    return outputOf(output, write)
  })
}

/** These checks hold wherever the settings go. */
export function printAndCheck<Kept>(
  plan: Plan,
  schemas: readonly Schema[],
  context: Context,
  keep: (output: PrintedOutput) => Kept | undefined
): Environment<Kept>[] {
  const printer = new OutputPrinter(context)
  const variables = new UnusedVariables(context)
  checkEnvironmentNames(plan, context)
  checkForEarlierOutputs(plan, context)
  const environments = build(plan.environments, context, output => {
    const bytes = printer.print(output)
    checkSchemas(output, schemas, context)
    checkLocalValues(output, context)
    variables.note(output.editor)
    return keep({...output, bytes})
  })
  printer.reportUnusedRules()
  // A token may be in a file that could not be read.
  if (outputsOf(environments).length === outputsOf(plan.environments).length) variables.report()
  return environments
}
