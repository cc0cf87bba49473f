import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, inside, isWithin, parentFolder} from '../../files/disk-path.js'
import type {ExtraWrite} from '../../files/file-write.js'
import type {Output} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {MissedFile} from '../checks/delivery/unapplied-files.js'
import type {Context} from '../context.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {findCompressedCopies} from './compressed-copies.js'
import {Destinations} from './destinations.js'
import {findListedAssets} from './endpoints-files.js'
import {findLeftovers} from './leftovers.js'
import {pruneSiblings} from './siblings.js'

const EMPTIED = 'emptied to {}, because a browser asks for it'

/** What `prune` does. */
export interface Pruning {
  /** The files to delete. For a link, the link itself is deleted. */
  readonly files: readonly DiskPath[]
  /** The files that become {}, because a browser asks for them. */
  readonly emptied: readonly ExtraWrite[]
  /** The settings files that are deleted or emptied. */
  readonly cleared: ReadonlySet<DiskPath>
  /** The folders that go if this leaves them empty, the deepest first. */
  readonly folders: readonly string[]
  /** A line for each file, and for each environment file that is kept. */
  readonly notes: readonly string[]
}

/** Without `prune`, leftovers are only reported. */
export function planPruning(
  plan: Plan,
  outputs: readonly Output[],
  missedFiles: readonly MissedFile[],
  context: Context
): Pruning {
  const {options, workspace} = context
  const {kind} = options
  const found =
    kind.target === 'in-place' ? pruneInPlace(plan, outputs, missedFiles, context) : pruneLeftovers(plan, context)
  const {emptied = [], folders = [], notes = []} = found
  const files = found.files.flatMap(file => [...findCompressedCopies(file), file])
  const verb = kind.effect === 'write' ? 'is' : 'would be'
  return {
    files,
    emptied,
    cleared: new Set([...found.files, ...emptied.map(({name}) => workspace.resolve(name))]),
    folders,
    notes: [...files.map(file => `${quote(workspace.display(file))} ${verb} deleted.`), ...notes]
  }
}

type PruningPart = Pick<Pruning, 'files'> & Partial<Pruning>

function pruneInPlace(
  plan: Plan,
  outputs: readonly Output[],
  missedFiles: readonly MissedFile[],
  context: Context
): PruningPart {
  const {workspace} = context
  const {files, notes} = pruneSiblings(plan, outputs, missedFiles, context)
  const listed = findListedAssets(
    files.map(({absolute}) => absolute),
    workspace
  )
  // Blazor WebAssembly does not start if a file that it has listed is missing.
  const isRequested = ({absolute, folder}: SettingsFile): boolean =>
    listed.has(absolute) || workspace.files.isFolder(inside(folder.absolute, '_framework'))
  const requested = files.filter(isRequested)
  const links = requested.filter(({kind}) => kind === 'link')
  const destinations = new Destinations(workspace)
  return {
    files: files.filter(file => !isRequested(file)).map(({absolute}) => absolute),
    emptied: requested
      .filter(file => !links.includes(file))
      .map(file => ({...destinations.at(file.absolute, Buffer.from('{}')), isIrreplaceable: true, action: EMPTIED})),
    notes: [...notes, ...links.map(({name}) => `${quote(name)} is not emptied: it is a link.`)]
  }
}

function pruneLeftovers(plan: Plan, context: Context): PruningPart {
  const {options, workspace, report} = context
  const nothing = {files: []}
  if (!workspace.files.isFolder(plan.outputFolder)) return nothing
  const realFolder = workspace.files.realPath(plan.outputFolder)
  if (plan.sources.files.some(file => isWithin(realFolder, file.realFolder))) {
    const problem = 'prune cannot distinguish outputs from sources, because the output folder contains a source folder.'
    if (options.prune) report({code: 'input', message: `${problem} Choose another output-directory.`})
    return nothing
  }
  const files = findLeftovers(plan, context)
  if (options.prune) return {files, folders: files.flatMap(file => foldersBetween(plan.outputFolder, file))}
  const message = 'The environment or component of this output no longer exists. Set prune to delete it.'
  for (const file of files) report({code: 'leftover', file: workspace.display(file), message})
  return nothing
}

function foldersBetween(top: DiskPath, file: DiskPath): string[] {
  const folder = parentFolder(file)
  return folder.length > top.length ? [folder, ...foldersBetween(top, folder)] : []
}
