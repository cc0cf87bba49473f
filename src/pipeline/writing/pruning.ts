import {quote} from '../../diagnostics/wording.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {type DiskPath, isWithin, parentOf} from '../files/disk-path.js'
import {compressedCopiesOf} from './compressed-copies.js'
import {findLeftovers} from './leftovers.js'
import type {Output} from '../building/output.js'
import {pruneSiblings} from './siblings.js'

/** What `prune` deletes. */
export interface Pruning {
  /** For a link, the link itself is meant. */
  readonly files: readonly DiskPath[]
  /** The folders that go if this leaves them empty, the deepest first. */
  readonly folders: readonly string[]
  /** A line for each file, and for each environment file that is kept. */
  readonly notes: readonly string[]
}

/** Without `prune`, it only reports the leftovers. */
export function planPruning(plan: Plan, outputs: readonly Output[], context: Context): Pruning {
  const {options, workspace} = context
  const {kind} = options
  const found =
    kind.target === 'in-place'
      ? {...pruneSiblings(plan.sources, outputs, kind.environment, context), folders: []}
      : pruneLeftovers(plan, context)
  const files = found.files.flatMap(file => [...compressedCopiesOf(file), file])
  const fate = kind.effect === 'write' ? 'is deleted' : 'would be deleted'
  return {...found, files, notes: [...files.map(file => `${quote(workspace.display(file))} ${fate}.`), ...found.notes]}
}

function pruneLeftovers(plan: Plan, context: Context): Pruning {
  const {options, workspace, report} = context
  const nothing = {files: [], folders: [], notes: []}
  if (!workspace.files.isFolder(plan.outputFolder)) return nothing
  const realFolder = workspace.files.realPath(plan.outputFolder)
  if (plan.sources.files.some(file => isWithin(realFolder, file.realFolder))) {
    const problem = 'prune cannot distinguish outputs from sources, because the output folder contains a source folder.'
    if (options.prune) report({code: 'input', message: `${problem} Choose another output-directory.`})
    return nothing
  }
  const files = findLeftovers(plan, context)
  if (options.prune) return {files, folders: files.flatMap(file => foldersBetween(plan.outputFolder, file)), notes: []}
  const message = 'The environment or component of this output no longer exists. Set prune to delete it.'
  for (const file of files) report({code: 'leftover', file: workspace.display(file), message})
  return nothing
}

function foldersBetween(top: DiskPath, file: DiskPath): string[] {
  const folder = parentOf(file)
  return folder.length > top.length ? [folder, ...foldersBetween(top, folder)] : []
}
