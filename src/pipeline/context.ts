import {ProblemLog} from '../diagnostics/problem-log.js'
import type {Report} from '../diagnostics/problem.js'
import type {Workspace} from './files/workspace.js'
import type {ReadOptions} from './options/read-options.js'
import type {Options} from './options/table.js'

/** Where a run takes place. */
export interface Surroundings {
  readonly workspace: Workspace
  /** The process's environment. Only the names listed in `variables` are read. */
  readonly variables: Readonly<Partial<Record<string, string>>>
  /** Whether git may read a repository in the workspace that another user owns, as in a container job. */
  readonly trustsWorkspace?: boolean
}

/** What every stage of a run is given. */
export interface Context extends Surroundings {
  readonly options: Options
  readonly report: Report
}

/** Opens the log of a run, with what was wrong with its options. */
export function begin<Host extends Surroundings>(
  {options, problems}: ReadOptions,
  host: Host
): Host & Context & {readonly log: ProblemLog} {
  const log = new ProblemLog(options)
  problems.forEach(log.report)
  return {...host, options, log, report: log.report}
}

/** The absolute paths that `schema` names. Such a file is no source and no output, whatever it is called. */
export function schemaFiles({options, workspace}: Context): string[] {
  return options.schema.map(({file}) => workspace.resolve(file))
}
