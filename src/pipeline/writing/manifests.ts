import path from 'node:path'
import {cached} from '../../collections/maps.js'
import {attemptSilently} from '../../diagnostics/problem.js'
import {type DiskPath, foldersUpFrom, inside, parentFolder} from '../../files/disk-path.js'
import type {ExtraWrite, FileWrite} from '../../files/file-write.js'
import type {Workspace} from '../../files/workspace.js'
import {MANIFEST_FORMATS} from '../../hosts/index.js'
import {allOutputs, type Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {planCompressedCopies} from './compressed-copies.js'
import {ManifestFile} from './manifest-file.js'

/** The files that may record the hash of an output or of a file beside it, in the order in which they are updated. */
export function findManifests(plan: Plan, context: Context): ManifestFile[] {
  const {workspace} = context
  if (!workspace.files.isFolder(plan.outputFolder)) return []
  const targetFolders = new Set(allOutputs(plan.environments).map(({target}) => parentFolder(target)))
  const folders = [...targetFolders].filter(folder => workspace.files.isFolder(folder))
  const listings = new Map<DiskPath, string[]>()

  return MANIFEST_FORMATS.flatMap(format => {
    const {webRoot, fileName} = format
    const findRoots = (folder: DiskPath): DiskPath[] =>
      webRoot
        ? foldersUpFrom(folder).filter(one => path.basename(one).toLowerCase() === webRoot)
        : foldersUpFrom(folder, workspace.root)
    return [...new Set(folders.flatMap(findRoots))].flatMap(root => {
      const folder = webRoot ? parentFolder(root) : root
      return cached(listings, folder, () => listFileNames(folder, workspace))
        .filter(name => fileName.test(name))
        .map(name => new ManifestFile(inside(folder, name), format, root, context))
    })
  })
}

/** The manifests that must change because of `files`, each with its compressed copies. */
export function planManifests(
  manifests: readonly ManifestFile[],
  files: readonly FileWrite[],
  context: Context
): ExtraWrite[] {
  const writes: ExtraWrite[] = []
  for (const manifest of manifests) {
    const write = manifest.update([...files, ...writes])
    if (write) writes.push(...planCompressedCopies([write], context), write)
  }
  return writes
}

function listFileNames(folder: DiskPath, {files}: Workspace): string[] {
  return (attemptSilently(() => files.list(folder)) ?? []).flatMap(({name, kind}) => (kind === 'folder' ? [] : name))
}
