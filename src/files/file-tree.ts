import {MAX_FILE_BYTES, refuseSize} from '../json/reading/parse.js'
import type {DiskPath} from './disk-path.js'
import {withIo} from './io-problem.js'

export interface FolderEntry {
  readonly name: string
  /** What the entry itself is: a link is not followed. */
  readonly kind: 'file' | 'folder' | 'link'
}

/** All that finding and building may do with files. A failure is thrown with Node's error code. */
export interface FileTree {
  list(folder: DiskPath): readonly FolderEntry[]
  /** Follows links. False if nothing is there. */
  isFolder(path: DiskPath): boolean
  /** The path with every link resolved. */
  realPath(path: DiskPath): DiskPath
  /** Undefined if the file has more than `maxBytes`. */
  read(file: DiskPath, maxBytes: number): Buffer | undefined
  /** Announces the files that may be read, for a tree that gets many more cheaply than one at a time. */
  expect?(files: readonly DiskPath[]): void
}

/** `name` is the file as messages call it. */
export function readBytes(files: FileTree, absolute: DiskPath, name: string): Buffer {
  return withIo('read', name, () => files.read(absolute, MAX_FILE_BYTES)) ?? refuseSize(name)
}
