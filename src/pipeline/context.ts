import type {Report} from '../diagnostics/problem.js'
import type {Workspace} from './files/workspace.js'
import type {Options} from './options/table.js'

/** What every stage of a run is given. */
export interface Context {
  readonly options: Options
  readonly workspace: Workspace
  /** The process's environment. Only the names listed in `variables` are read. */
  readonly variables: Readonly<Partial<Record<string, string>>>
  readonly report: Report
}
