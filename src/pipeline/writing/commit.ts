import fs from 'node:fs'
import path from 'node:path'
import type {Environment} from '../build/plan.js'
import type {Context} from '../context.js'
import {planBackup} from './backups.js'
import {statusOf, type FileWrite} from './destinations.js'
import type {PlacedOutput} from './placement.js'
import {quietly, sweep} from './temporary-files.js'
import {writeAll} from './transaction.js'

/** Writes the outputs that changed, their backups and `extras`, all or none. Returns a line for each backup. */
export function commit(
  environments: readonly Environment<PlacedOutput>[],
  extras: readonly FileWrite[],
  {options, workspace}: Context
): string[] {
  const outputs = environments.flatMap(environment => environment.outputs.map(({write}) => write))
  const changed = [
    ...new Map(outputs.filter(file => statusOf(file) !== 'unchanged').map(file => [file.realPath, file])).values()
  ]
  const now = new Date()
  const backups = changed.flatMap(file => {
    const backup = planBackup(file, options.backups ?? 0, now, workspace)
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
