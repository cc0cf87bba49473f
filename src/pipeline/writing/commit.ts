import fs from 'node:fs'
import path from 'node:path'
import {outputsOf} from '../build/plan.js'
import type {Context} from '../context.js'
import {planBackup} from './backups.js'
import {Destinations, statusOf, type FileWrite} from './destinations.js'
import type {Placement} from './placement.js'
import {quietly, sweep} from './temporary-files.js'
import {writeAll, type Removal, type Write} from './transaction.js'

/** All that a run does to the disk, worked out beforehand. */
export interface Commit {
  readonly writes: readonly Write[]
  readonly removals: readonly Removal[]
  /** The backups that go once the new ones are there. */
  readonly expired: readonly string[]
  /** The folders that go if the removals leave them empty, the deepest first. */
  readonly emptied: readonly string[]
  /** Where a killed run may have left temporary files. */
  readonly folders: ReadonlySet<string>
  /** A line for each thing that it does besides writing the outputs. */
  readonly notes: readonly string[]
}

export function planCommit(placement: Placement & Context): Commit {
  const {plan, environments, copies, pruned, options, workspace} = placement
  const destinations = new Destinations(workspace)
  const planned = planWrites(
    [...copies, ...outputsOf(environments).map(({write}) => write)],
    pruned.map(file => destinations.toDelete(file)),
    placement
  )
  return {...planned, emptied: options['in-place'] ? [] : foldersBetween(plan.outputFolder, pruned)}
}

/** The files that would change, after a backup of each. */
export function planWrites(
  files: readonly FileWrite[],
  removals: readonly Omit<FileWrite, 'bytes'>[],
  {options, workspace}: Context
): Commit {
  const changed = [
    ...new Map(files.filter(file => statusOf(file) !== 'unchanged').map(file => [file.realPath, file])).values()
  ]
  const now = new Date()
  const backups = [...changed, ...removals].flatMap(
    file => planBackup(file, options.backups ?? 0, now, workspace) ?? []
  )
  return {
    writes: [...backups.map(({write}) => write), ...changed],
    removals,
    expired: backups.flatMap(({expired}) => expired),
    emptied: [],
    folders: new Set(files.map(({realPath}) => path.dirname(realPath))),
    notes: backups.map(({note}) => note)
  }
}

function foldersBetween(top: string, files: readonly string[]): string[] {
  const folders = new Set<string>()
  for (const file of files) {
    for (let folder = path.dirname(file); folder.length > top.length; folder = path.dirname(folder)) folders.add(folder)
  }
  return [...folders].sort((a, b) => b.length - a.length)
}

/** All or nothing. The reports go with the outputs: if they cannot be written, the run must have changed nothing. */
export function commit({writes, removals, expired, emptied, folders}: Commit, reports: readonly FileWrite[]): void {
  finishWritesOnSignal()
  const created = writeAll([...writes, ...reports], removals)
  for (const file of expired) quietly(() => fs.unlinkSync(file))
  for (const folder of emptied) quietly(() => fs.rmdirSync(folder))
  for (const folder of [...folders, ...reports.map(({realPath}) => path.dirname(realPath))]) {
    if (!created.has(folder)) sweep(folder)
  }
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
