import fs from 'node:fs'
import {attemptSilently} from '../../diagnostics/problem.js'
import {type DiskPath, parentFolder} from '../../files/disk-path.js'
import {type FileWrite, isChanging} from '../../files/file-write.js'
import type {Context} from '../context.js'
import {planBackups} from './backups.js'
import {Destinations} from './destinations.js'
import {removeAbandonedFiles} from './temporary-files.js'
import {type Removal, writeAll} from './transaction.js'

/** All that a run does to the disk, worked out beforehand. */
export interface Writes {
  /** Every file that the run has content for. */
  readonly files: readonly FileWrite[]
  /** The backups, and then the files whose content changes. */
  readonly changed: readonly FileWrite[]
  readonly removals: readonly Removal[]
  /** The backups that go once the new ones are there. */
  readonly expired: readonly string[]
  readonly notes: readonly string[]
}

export function planWrites(
  files: readonly FileWrite[],
  toDelete: readonly DiskPath[],
  {options, workspace}: Context
): Writes {
  if (options.kind.effect !== 'write') return {files, changed: [], removals: [], expired: [], notes: []}
  const destinations = new Destinations(workspace)
  const removals = toDelete.map(file => destinations.toDelete(file))
  const changed = new Map(files.filter(isChanging).map(file => [file.realPath, file]))
  const backups = options.backups ? planBackups([...changed.values(), ...removals], options.backups, workspace) : []
  return {
    files,
    changed: [...backups.map(backup => backup.write), ...changed.values()],
    removals,
    expired: backups.flatMap(({expired}) => expired),
    notes: backups.map(({note}) => note)
  }
}

/** All or nothing. The reports go with the outputs: if they cannot be written, the run must have changed nothing. */
export function write(
  {files, changed, removals, expired}: Writes,
  reports: readonly FileWrite[] = [],
  foldersToPrune: readonly string[] = []
): void {
  finishWritesOnSignal()
  const created = writeAll([...changed, ...reports], removals)
  for (const file of expired) attemptSilently(() => fs.unlinkSync(file))
  for (const folder of foldersToPrune) attemptSilently(() => fs.rmdirSync(folder))
  const folders = new Set([...files, ...reports].map(({realPath}) => parentFolder(realPath)))
  for (const folder of folders) if (!created.has(folder)) removeAbandonedFiles(folder)
}

/** Writing is synchronous, so a handler puts off a cancelled job's signal until the files are whole. */
function finishWritesOnSignal(): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    if (!process.listeners(signal).includes(raiseAgain)) process.once(signal, raiseAgain)
  }
}

function raiseAgain(signal: NodeJS.Signals): void {
  process.kill(process.pid, signal)
}
