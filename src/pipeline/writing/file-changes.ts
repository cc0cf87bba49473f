import {quote} from '../../diagnostics/wording.js'
import {type ExtraWrite, type FileWrite, isChanging} from '../../files/file-write.js'
import type {Output} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {MissedFile} from '../checks/delivery/unapplied-files.js'
import type {Context} from '../context.js'
import {planCompressedCopies} from './compressed-copies.js'
import type {ManifestFile} from './manifest-file.js'
import {planManifests} from './manifests.js'
import {planPruning, type Pruning} from './pruning.js'

/** All that a run does to the settings folders. */
export interface FileChanges {
  /** In the order of writing. */
  readonly writes: readonly FileWrite[]
  /** The writes that are not outputs, if they change their file. */
  readonly extraWrites: readonly ExtraWrite[]
  readonly pruning: Pruning
  readonly notes: readonly string[]
}

/** Adds to the outputs what `prune` does, and the files that must change with them. */
export function planFileChanges(
  plan: Plan,
  outputs: readonly Output[],
  missedFiles: readonly MissedFile[],
  manifests: readonly ManifestFile[],
  context: Context
): FileChanges {
  const pruning = planPruning(plan, outputs, missedFiles, manifests, context)
  // A transform is emptied only after its result is written.
  const settings = [...outputs.map(({write}) => write), ...pruning.emptied]
  const copies = planCompressedCopies(settings, context)
  const hashes = planManifests(manifests, [...settings, ...copies], context)
  const extraWrites = [...pruning.emptied, ...copies, ...hashes].filter(isChanging)
  const verb = context.options.kind.effect === 'write' ? 'is' : 'would be'
  return {
    writes: [...copies, ...settings, ...hashes],
    extraWrites,
    pruning,
    notes: [...extraWrites.map(({name, action}) => `${quote(name)} ${verb} ${action}.`), ...pruning.notes]
  }
}
