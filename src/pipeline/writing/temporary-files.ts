import fs from 'node:fs'
import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import {errorCode} from '../../files/io-problem.js'

const TEMPORARY_NAME = /^\.settings-transform-(\d+)-\w+\.tmp$/

/** Containers that share a folder can share a process id too. */
const RUN = Math.random().toString(36).slice(2, 10)
let made = 0

/** A new name beside `file`. A rename is atomic only within one file system. */
export function temporaryPathBeside(file: DiskPath): DiskPath {
  return inside(parentFolder(file), `.settings-transform-${process.pid}-${RUN}${made++}.tmp`)
}

/** Removes what killed runs left in a folder. Such files may hold secrets, and would be deployed. */
export function removeAbandonedFiles(folder: string): void {
  attemptSilently(() => {
    for (const name of fs.readdirSync(folder)) {
      const owner = TEMPORARY_NAME.exec(name)?.[1]
      if (owner && !isRunning(Number(owner))) fs.unlinkSync(path.join(folder, name))
    }
  })
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}
