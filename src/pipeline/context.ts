import {ProblemLog} from '../diagnostics/problem-log.js'
import type {Report} from '../diagnostics/problem.js'
import type {DiskPath} from '../files/disk-path.js'
import type {Workspace} from '../files/workspace.js'
import type {ReadOptions} from '../options/read-options.js'
import type {Options} from '../options/run-kind.js'

/** What every stage of a run is given. */
export interface Context {
  readonly options: Options
  readonly workspace: Workspace
  /** The process's environment. Only the names listed in `variables` fill tokens. */
  readonly variables: Readonly<Partial<Record<string, string>>>
  readonly log: ProblemLog
  /** Adds a problem to the log. */
  readonly report: Report
}

/** The log starts with what was wrong with the options. */
export function createContext(
  {options, problems}: ReadOptions,
  workspace: Workspace,
  variables: Context['variables']
): Context {
  const log = new ProblemLog(options)
  problems.forEach(log.report)
  return {options, workspace, variables, log, report: log.report}
}

/** A context for work whose problems are not the run's own, such as building an earlier revision. */
export function withOwnLog(context: Context, workspace = context.workspace): Context {
  const log = new ProblemLog(context.options)
  return {...context, workspace, log, report: log.report}
}

/** The absolute paths that `schema` names. Such a file is neither a source nor an output, whatever it is called. */
export function schemaFiles({options, workspace}: Context): DiskPath[] {
  return options.schema.map(({file}) => workspace.resolve(file))
}
