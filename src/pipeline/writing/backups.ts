import fs from 'node:fs'
import path from 'node:path'
import {type DiskPath, parentFolder, withEnding} from '../../files/disk-path.js'
import type {FileWrite} from '../../files/file-write.js'
import {withIo} from '../../files/io-problem.js'
import type {Workspace} from '../../files/workspace.js'
import {compareOrdinal} from '../../json/values/ordinal.js'

export interface Backup {
  readonly write: FileWrite
  /** The older backups that go once this one is written. */
  readonly expired: readonly string[]
  readonly note: string
}

type OldFile = Omit<FileWrite, 'bytes'>

/** A backup of each file that exists. `keep` is how many of a file's backups stay, the new one included. */
export function planBackups(files: readonly OldFile[], keep: number, workspace: Workspace): Backup[] {
  const stamp = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-')
  return files.flatMap(file => planBackup(file, keep, stamp, workspace) ?? [])
}

/** `<file>.bak.<yyyyMMdd-HHmmss>` in UTC, with a counter if that second already has one. */
function planBackup(file: OldFile, keep: number, stamp: string, workspace: Workspace): Backup | undefined {
  if (!file.existing) return undefined
  const earlier = withIo('back up', file.name, () => listBackups(file.realPath))
  const counter = (earlier.findLast(backup => backup.stamp === stamp)?.counter ?? -1) + 1
  const realPath = withEnding(file.realPath, `.bak.${stamp}${counter > 0 ? `-${counter}` : ''}`)
  const {bytes, stats} = file.existing
  const name = workspace.displayReal(realPath)
  return {
    note: `The previous ${file.name} is kept as ${name}.`,
    write: {name, absolute: realPath, realPath, bytes, like: stats, isIrreplaceable: file.isIrreplaceable},
    expired: earlier.slice(0, Math.max(earlier.length - (keep - 1), 0)).map(backup => backup.path)
  }
}

/** Oldest first. Files that only look similar are someone else's. */
function listBackups(file: DiskPath): {path: string; stamp: string; counter: number}[] {
  const prefix = `${path.basename(file)}.bak.`
  return fs
    .readdirSync(parentFolder(file))
    .flatMap(name => {
      if (!name.startsWith(prefix)) return []
      const [, stamp, counter = 0] = /^(\d{8}-\d{6})(?:-(\d+))?$/.exec(name.slice(prefix.length)) ?? []
      return stamp ? [{path: path.join(parentFolder(file), name), stamp, counter: Number(counter)}] : []
    })
    .sort((a, b) => compareOrdinal(a.stamp, b.stamp) || a.counter - b.counter)
}
