import fs from 'node:fs'
import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, foldersUpFrom, inside, isWithin, parentFolder} from '../../files/disk-path.js'
import type {ExtraWrite} from '../../files/file-write.js'
import type {Output} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {MissedFile} from '../checks/delivery/unapplied-files.js'
import type {Context} from '../context.js'
import {findCompressedCopies} from './compressed-copies.js'
import {Destinations} from './destinations.js'
import {findLeftovers} from './leftovers.js'
import type {ManifestFile} from './manifest-file.js'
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
  manifests: readonly ManifestFile[],
  context: Context
): Pruning {
  const {options, workspace} = context
  const isInPlace = options.kind.target === 'in-place'
  const {files: unwanted, notes} = isInPlace
    ? pruneSiblings(plan, outputs, missedFiles, context)
    : {files: pruneLeftovers(plan, context), notes: []}

  // Neither Blazor WebAssembly nor a service worker starts if a file that it has listed is missing.
  const isRequested = (file: DiskPath): boolean =>
    manifests.some(manifest => manifest.lists(file)) ||
    workspace.files.isFolder(inside(parentFolder(file), '_framework'))
  const requested = new Set(unwanted.filter(isRequested))
  const deleted = unwanted.filter(file => !requested.has(file))
  const links = [...requested].filter(file => fs.lstatSync(file).isSymbolicLink())
  const toEmpty = [...requested].filter(file => !links.includes(file))

  const destinations = new Destinations(workspace)
  const files = deleted.flatMap(file => [...findCompressedCopies(file), file])
  const verb = options.kind.effect === 'write' ? 'is' : 'would be'
  return {
    files,
    emptied: toEmpty.map(file => ({
      ...destinations.at(file, Buffer.from('{}')),
      isIrreplaceable: true,
      action: EMPTIED
    })),
    cleared: new Set([...deleted, ...toEmpty]),
    folders: isInPlace ? [] : deleted.flatMap(file => foldersBetween(plan.outputFolder, file)),
    notes: [
      ...files.map(file => `${quote(workspace.display(file))} ${verb} deleted.`),
      ...notes,
      ...links.map(link => `${quote(workspace.display(link))} is not emptied: it is a link.`)
    ]
  }
}

function pruneLeftovers(plan: Plan, context: Context): DiskPath[] {
  const {options, workspace, report} = context
  if (!workspace.files.isFolder(plan.outputFolder)) return []
  const realFolder = workspace.files.realPath(plan.outputFolder)
  if (plan.sources.files.some(file => isWithin(realFolder, file.realFolder))) {
    const problem = 'prune cannot distinguish outputs from sources, because the output folder contains a source folder.'
    if (options.prune) report({code: 'input', message: `${problem} Choose another output-directory.`})
    return []
  }
  const files = findLeftovers(plan, context)
  if (options.prune) return files
  const message = 'The environment or component of this output no longer exists. Set prune to delete it.'
  for (const file of files) report({code: 'leftover', file: workspace.display(file), message})
  return []
}

function foldersBetween(top: DiskPath, file: DiskPath): string[] {
  return foldersUpFrom(parentFolder(file)).filter(folder => folder !== top && isWithin(top, folder))
}
