import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import {inside, type Workspace} from '../files/workspace.js'
import {isReview} from '../options/table.js'

const PROJECT = /\.(cs|fs|vb)proj$/i
const NEVER_PUBLISHED = /^(\..*|bin|obj)$/is

/** `would-publish`: a .NET project would take the output folder for content of its own. */
export function checkPublishing(plan: Plan, {options, workspace, report}: Context): void {
  // A review of a pull request publishes nothing, and neither is an env file ever published.
  if (options.format === 'env' || isReview(options)) return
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

function findProject(folder: string, workspace: Workspace): string | undefined {
  const entries = workspace.files.isFolder(folder) ? attemptSilently(() => workspace.files.list(folder)) : undefined
  const project = entries?.find(({name, kind}) => kind !== 'folder' && PROJECT.test(name))
  if (project) return inside(folder, project.name)
  const parent = path.dirname(folder)
  const isLast = folder === workspace.root || parent === folder || NEVER_PUBLISHED.test(path.basename(folder))
  return isLast ? undefined : findProject(parent, workspace)
}
