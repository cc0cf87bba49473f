import {attempt, attemptAsync} from '../diagnostics/problem.js'
import {build, type BuiltOutput} from './build/build.js'
import {makePlan, outputsOf, type Environment, type Plan} from './build/plan.js'
import {OutputPrinter} from './build/print.js'
import {checkForEarlierOutputs} from './checks/earlier-outputs.js'
import {checkLocalValues} from './checks/local-values.js'
import {checkPublishing} from './checks/publishing.js'
import {checkSchemas, loadSchemas, type Schema} from './checks/schema/schemas.js'
import {shadowingCheck} from './checks/shadowing.js'
import {checkEnvironmentNames} from './checks/unclear-names.js'
import {checkUnfilledTokens} from './checks/unfilled-tokens.js'
import {UnusedVariables} from './checks/unused-variables.js'
import type {Context} from './context.js'
import {Destinations} from './writing/destinations.js'
import {outputOf, type Output} from './writing/output.js'

export interface PrintedOutput extends BuiltOutput {
  readonly bytes: Buffer
}

/** Builds and checks every output, and finds where it would go. Nothing is written. */
export function makeOutputs(
  plan: Plan,
  schemas: readonly Schema[],
  pruned: readonly string[],
  context: Context
): Environment<Output>[] {
  const {options, workspace, report} = context
  const destinations = new Destinations(workspace, plan.sources.files)
  const checkShadowing = options['in-place'] ? shadowingCheck(plan, pruned, context) : undefined
  if (!options['in-place']) checkPublishing(plan, context)

  const environments = printAndCheck(plan, schemas, context, output => {
    const write = attempt(report, () =>
      options['in-place']
        ? destinations.inPlace(output, output.bytes)
        : destinations.below(plan.outputFolder, output.target, output.bytes)
    )
    if (!write) return undefined
    checkUnfilledTokens(output, output.bytes, context)
    checkShadowing?.(output, write.bytes)
    return outputOf(output, write)
  })
  return environments.map(environment => ({...environment, directory: workspace.display(environment.directory)}))
}

/** The same for a command that only looks. Undefined if there is an error. Like a run, it never throws. */
export function inspect(context: Context): Promise<Environment<PrintedOutput>[] | undefined> {
  return attemptAsync(context.report, async () => {
    const plan = await makePlan(context)
    if (!plan) return undefined
    const schemas = await loadSchemas(plan, context)
    const environments = printAndCheck(plan, schemas, context, output => output)
    return context.log.hasErrors() ? undefined : environments
  })
}

/** These checks hold wherever the settings go. */
function printAndCheck<Kept>(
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
