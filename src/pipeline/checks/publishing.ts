import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {inside, type Workspace} from '../files/workspace.js'
import {isReview} from '../options/table.js'
import type {Inspection} from './checks.js'

const PROJECT = /\.(cs|fs|vb)proj$/i
const NEVER_PUBLISHED = /^(\..*|bin|obj)$/is

/** `would-publish`: a .NET project would take the output folder for content of its own. */
export function checkPublishing({plan, options, workspace, report}: Inspection<unknown>): void {
  // A review of a pull request publishes nothing, and neither is an env file ever published.
  if (options.format === 'env' || isReview(options)) return
  const project = findProject(plan.outputFolder, workspace)
  if (!project) return
  const [folder, file] = [workspace.display(plan.outputFolder), workspace.display(project)]
  const problem = `${quote(folder)} lies inside this project, so dotnet publish would ship every environment's settings.`
  const cure = 'Set output-directory to a folder outside it, or to one such as obj/settings.'
  report({code: 'would-publish', file, message: `${problem} ${cure}`})
}

function findProject(folder: string, workspace: Workspace): string | undefined {
  const entries = workspace.files.isFolder(folder) ? attemptSilently(() => workspace.files.list(folder)) : undefined
  const project = entries?.find(({name, kind}) => kind !== 'folder' && PROJECT.test(name))
  if (project) return inside(folder, project.name)
  const parent = path.dirname(folder)
  const isLast = folder === workspace.root || parent === folder || NEVER_PUBLISHED.test(path.basename(folder))
  return isLast ? undefined : findProject(parent, workspace)
}
