import fs from 'node:fs'
import {attemptSilently} from '../../diagnostics/problem.js'
import type {FileTree} from './file-tree.js'
import {errorCode, systemError} from './io-problem.js'

export const DISK: FileTree = {
  list: folder =>
    fs.readdirSync(folder, {withFileTypes: true}).map(entry => ({
      name: entry.name,
      kind: entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file'
    })),

  isFolder(path) {
    try {
      return fs.statSync(path, {throwIfNoEntry: false})?.isDirectory() ?? false
    } catch {
      return false
    }
  },

  realPath(path) {
    try {
      return fs.realpathSync.native(path)
    } catch (error) {
      // The native call fails on some RAM drives of Windows. These failures are the path's own.
      if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? '')) throw error
      return fs.realpathSync(path)
    }
  },

  read(file, mostBytes) {
    // Without O_NONBLOCK, opening a pipe would wait for ever.
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
    try {
      const small = attemptSilently(() => readIfSmall(descriptor))
      if (small) return small
      const stats = fs.fstatSync(descriptor)
      if (!stats.isFile()) throw systemError('EFTYPE')
      return stats.size > mostBytes ? undefined : fs.readFileSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  }
}

const scratch = Buffer.allocUnsafe(2 ** 16)

/** Asking for a file's size and kind costs as much as reading a usual one. Reading at a position fails for a pipe. */
function readIfSmall(descriptor: number): Buffer | undefined {
  const size = fs.readSync(descriptor, scratch, 0, scratch.length, 0)
  const isAll = size > 0 && size < scratch.length && fs.readSync(descriptor, scratch, size, 1, size) === 0
  return isAll ? Buffer.from(scratch.subarray(0, size)) : undefined
}
