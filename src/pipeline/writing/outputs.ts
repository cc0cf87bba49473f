import {attempt, type Report} from '../../diagnostics/problem.js'
import {Builder, type BuiltOutput} from '../build/build.js'
import {describeStaleness} from '../checks/out-of-date.js'
import type {Options} from '../options/table.js'
import type {Plan} from '../build/plan.js'
import type {EnvironmentResult, FileResult} from '../result.js'
import type {Schema} from '../checks/schema/schemas.js'
import type {Workspace} from '../files/workspace.js'
import {Destinations, statusOf, type FileWrite} from './destinations.js'

export interface Context {
  readonly options: Options
  readonly workspace: Workspace
  readonly variables: Readonly<Partial<Record<string, string>>>
  readonly report: Report
}

export interface Outputs {
  readonly environments: readonly EnvironmentResult[]
  readonly writes: readonly {write: FileWrite; file: FileResult}[]
}

/** Works out all that a run would write, and finds all that is wrong with it, without changing anything. */
export function prepareOutputs(
  plan: Plan,
  schemas: readonly Schema[],
  {options, workspace, variables, report}: Context
): Outputs {
  const builder = new Builder(options, variables, schemas, report)
  const destinations = new Destinations(workspace)
  const writes: {write: FileWrite; file: FileResult}[] = []

  const environments = plan.environments.map(environment => {
    const files = builder.build(environment).flatMap(built => {
      const write = attempt(report, () =>
        options['in-place'] ? destinations.inPlace(built) : destinations.below(plan.outputFolder, built, plan.sourceSet)
      )
      if (!write) return []
      const file = toFileResult(built, write)
      writes.push({write, file})
      return [file]
    })
    return {name: environment.name, directory: workspace.display(environment.directory), files}
  })
  builder.reportUnusedSortRules()
  return {environments, writes}
}

export function reportStaleOutputs({writes}: Outputs, report: Report): void {
  for (const {write, file} of writes) if (file.status !== 'unchanged') report(describeStaleness(write, file.secrets))
}

function toFileResult({planned, editor}: BuiltOutput, write: FileWrite): FileResult {
  return {
    base: planned.base.name,
    transforms: planned.transforms.map(file => file.name),
    output: write.name,
    status: statusOf(write),
    bytes: write.bytes,
    changes: editor.changes,
    before: editor.base,
    after: editor.root.draft,
    secrets: editor.secrets
  }
}
