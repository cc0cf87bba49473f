import {createHash} from 'node:crypto'
import path from 'node:path'
import {attemptSilently} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {below, type DiskPath, inside, isWithin, parentFolder} from '../../../files/disk-path.js'
import type {FileWrite} from '../../../files/file-write.js'
import type {Workspace} from '../../../files/workspace.js'
import type {HashManifest} from '../../../hosts/host.js'
import {HASH_MANIFESTS} from '../../../hosts/index.js'
import {MAX_FILE_BYTES} from '../../../json/reading/parse.js'
import {toForwardSlashes} from '../../../options/readers.js'
import type {Context} from '../../context.js'

/** `shadowed`: a service worker has the hash of a file that is rewritten in place, and would reject the new content. */
export function checkServiceWorkers(writes: readonly FileWrite[], {workspace, report}: Context): void {
  for (const write of writes) {
    const file = workspace.resolve(write.name)
    for (const manifest of HASH_MANIFESTS) {
      const stale = findStaleManifest(manifest, parentFolder(file), write, workspace)
      if (!stale) continue
      const problem = `The service worker has the hash of the old ${quote(path.basename(file))}, and would reject the new one.`
      report({code: 'shadowed', file: workspace.display(stale), message: `${problem} ${manifest.fix}`})
    }
  }
}

function findStaleManifest(
  manifest: HashManifest,
  folder: DiskPath,
  write: FileWrite,
  workspace: Workspace
): DiskPath | undefined {
  const file = inside(folder, manifest.fileName)
  const text = attemptSilently(() => workspace.files.read(file, MAX_FILE_BYTES))
    ?.toString()
    .replaceAll('\\/', '/')
  const listsHash = (content: Buffer): boolean =>
    text?.includes(createHash(manifest.algorithm).update(content).digest(manifest.encoding)) ?? false
  const entry = manifest.entryFor(toForwardSlashes(below(folder, workspace.resolve(write.name))))
  const listsFile = text?.includes(entry) === true || listsHash(write.existing?.bytes ?? write.bytes)
  if (listsFile && !listsHash(write.bytes)) return file
  const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && isWithin(workspace.root, folder)
  return mayGoUp ? findStaleManifest(manifest, parentFolder(folder), write, workspace) : undefined
}
