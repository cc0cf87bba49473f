import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, inside} from '../../files/disk-path.js'
import type {Output} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {MissedFile} from '../checks/delivery/unapplied-files.js'
import type {Context} from '../context.js'
import {isExcluded} from '../sources/excluded-environments.js'
import type {EnvironmentFile} from '../sources/family.js'
import {resolveRealPaths} from './destinations.js'

/** In place, the environment files beside the bases that `prune` clears. The notes say why any is kept. */
export function pruneSiblings(
  {sources}: Plan,
  outputs: readonly Output[],
  missedFiles: readonly MissedFile[],
  {options, workspace}: Context
): {files: DiskPath[]; notes: string[]} {
  if (!options.prune) return {files: [], notes: []}
  const families = [...sources.families, ...sources.unbuilt]
  const inTransformDirectory =
    options['transform-directory'] === '' ? [] : families.flatMap(({transforms}) => transforms)
  const transformFolders = new Set(inTransformDirectory.map(({file}) => file.realFolder))
  const edited = new Set(outputs.map(({base}) => base))
  const missed = new Set(missedFiles.map(({file}) => file))

  function reasonToKeep({environment, file, certainty}: EnvironmentFile): string | undefined {
    if (edited.has(file)) return 'source-directory names it'
    if (transformFolders.has(file.realFolder)) return 'it is in transform-directory'
    if (workspace.isBehindLink(file.folder.absolute, file.folder.anchor)) {
      return 'a wildcard reached its folder through a link'
    }
    if (file.kind === 'folder') return 'it is a folder'
    if (missed.has(file)) return 'it was not applied'
    if (certainty() === 'suspect') return 'it looks like a component'
    if (certainty() === 'guess' && !isExcluded(environment, options)) {
      return `it may be a component. If ${quote(environment)} is an environment, list it in exclude-environments`
    }
    return undefined
  }

  const siblings = sources.families.filter(({base}) => edited.has(base)).flatMap(family => family.siblings)
  const reasons = new Map(siblings.map(sibling => [sibling.file, reasonToKeep(sibling)]))
  // A file that stays must not lose the file that it links to.
  const needed = resolveRealPaths(sources.files.filter(file => !reasons.has(file) || reasons.get(file)))
  const files: DiskPath[] = []
  const notes: string[] = []
  for (const [file, ownReason] of reasons) {
    const isLinkTarget = needed.has(inside(file.realFolder, file.fileName))
    const reason = ownReason ?? (isLinkTarget ? 'another settings file links to it' : undefined)
    if (reason) notes.push(`${quote(file.name)} is not deleted: ${reason}.`)
    else files.push(file.absolute)
  }
  return {files, notes}
}
