import fs from 'node:fs'
import path from 'node:path'
import type {Workspace} from '../files/workspace.js'
import {planBackup} from './backups.js'
import {statusOf, type FileWrite} from './destinations.js'
import {quietly, sweep} from './temporary-files.js'
import {writeAll} from './transaction.js'

/** Writes the outputs that changed, their backups and `extras`, all or none. Returns a line for each backup. */
export function commit(
  outputs: readonly FileWrite[],
  extras: readonly FileWrite[],
  keep: number,
  workspace: Workspace
): string[] {
  const changed = [
    ...new Map(outputs.filter(file => statusOf(file) !== 'unchanged').map(file => [file.realPath, file])).values()
  ]
  const now = new Date()
  const backups = changed.flatMap(file => {
    const backup = planBackup(file, keep, now, workspace)
    return backup ? [{...backup, of: file.name}] : []
  })

  finishWritesOnSignal()
  const created = writeAll([...backups.map(({write}) => write), ...changed, ...extras])

  const folders = new Set([...outputs, ...extras].map(file => path.dirname(file.realPath)))
  for (const file of backups.flatMap(({expired}) => expired)) quietly(() => fs.unlinkSync(file))
  for (const folder of folders) if (!created.has(folder)) sweep(folder)
  return backups.map(({of, write}) => `The previous ${of} is kept as ${write.name}.`)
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
