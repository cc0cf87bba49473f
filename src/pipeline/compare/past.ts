import path from 'node:path'
import {ProblemLog} from '../../diagnostics/problem-log.js'
import type {Report} from '../../diagnostics/problem.js'
import {makePlan, type Environment, type Plan, type PlannedOutput} from '../build/plan.js'
import type {Context} from '../context.js'
import {GitCommit} from '../files/git.js'
import {RevisionTree} from '../files/revision.js'
import {Workspace} from '../files/workspace.js'

/** The revision that `compare-to` names, with the same options applied to it. */
export interface Past {
  readonly commit: string
  readonly environments: readonly Environment<PlannedOutput>[]
  /** Its own problems go to `log`, and never into the run's. */
  readonly context: Context
  readonly log: ProblemLog
}

export async function findPast(present: Plan, context: Context): Promise<Past> {
  const {options, workspace} = context
  const {files} = workspace
  // The repository is the one that holds the settings, which may be checked out below the workspace.
  let home = present.sources.root
  while (!files.isFolder(home)) home = path.dirname(home)
  const commit = new GitCommit(options['compare-to'], home)
  const tree = new RevisionTree(
    commit,
    [workspace.root, home].filter(folder => files.isFolder(folder)).map(folder => [folder, files.realPath(folder)])
  )

  const log = new ProblemLog(options)
  const report: Report = problem => {
    // That a folder, a base or an environment was not there yet is a result, not a fault.
    if (problem.code !== 'no-files' && problem.code !== 'skipped-file') log.report(problem)
  }
  const pastContext = {...context, workspace: new Workspace(workspace.root, tree), report}
  const plan = await makePlan(pastContext)
  return {commit: commit.id, environments: plan?.environments ?? [], context: pastContext, log}
}
