import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import type {Workspace} from '../../files/workspace.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {isProjectName} from '../sources/names.js'

const NEVER_PUBLISHED = /^(\..*|bin|obj)$/is

/** `would-publish`: a .NET project would take the output folder for content of its own. */
export function checkPublishing(plan: Plan, {options, workspace, report}: Context): void {
  // A review of a pull request publishes nothing, and neither is an env file ever published.
  if (options.kind.target === 'in-place' || options.kind.isReview || options.format === 'env') return
  const project = findProject(plan.outputFolder, workspace)
  if (!project) return
  const folder = workspace.display(plan.outputFolder)
  const problem = `${quote(folder)} is inside this project, so dotnet publish would include every environment's settings.`
  report({
    code: 'would-publish',
    file: workspace.display(project),
    message: `${problem} Move output-directory out of it.`
  })
}

export function projectIn(folder: DiskPath, {files}: Workspace): DiskPath | undefined {
  const entries = files.isFolder(folder) ? attemptSilently(() => files.list(folder)) : undefined
  const project = entries?.find(({name, kind}) => kind !== 'folder' && isProjectName(name))
  return project && inside(folder, project.name)
}

function findProject(folder: DiskPath, workspace: Workspace): DiskPath | undefined {
  const project = projectIn(folder, workspace)
  if (project) return project
  const parent = parentFolder(folder)
  const isLast = folder === workspace.root || parent === folder || NEVER_PUBLISHED.test(path.basename(folder))
  return isLast ? undefined : findProject(parent, workspace)
}
