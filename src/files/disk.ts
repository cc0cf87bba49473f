import fs from 'node:fs'
import {attemptSilently} from '../diagnostics/problem.js'
import type {DiskPath} from './disk-path.js'
import type {FileTree} from './file-tree.js'
import {errorCode, systemError} from './io-problem.js'

export const DISK: FileTree = {
  list: folder =>
    fs.readdirSync(folder, {withFileTypes: true}).map(entry => ({
      name: entry.name,
      kind: entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file'
    })),

  isFolder: path => attemptSilently(() => fs.statSync(path, {throwIfNoEntry: false}))?.isDirectory() ?? false,

  realPath(path) {
    try {
      return fs.realpathSync.native(path) as DiskPath
    } catch (error) {
      // The native call fails on some RAM drives of Windows. These failures are the path's own.
      if (['ENOENT', 'ENOTDIR', 'ELOOP'].includes(errorCode(error) ?? '')) throw error
      return fs.realpathSync(path) as DiskPath
    }
  },

  read(file, maxBytes) {
    // Without O_NONBLOCK, opening a pipe would wait for ever.
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
    try {
      const stats = fs.fstatSync(descriptor)
      if (!stats.isFile()) throw systemError('EFTYPE')
      if (stats.size > maxBytes) return undefined
      // The extra byte shows whether the size was right.
      const bytes = Buffer.allocUnsafe(stats.size + 1)
      return fs.readSync(descriptor, bytes, {position: 0}) === stats.size
        ? bytes.subarray(0, -1)
        : fs.readFileSync(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }
  }
}
