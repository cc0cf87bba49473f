import {LARGEST_FILE, refuseSize} from '../../json/reading/parse.js'
import {withIo} from './io-problem.js'

export interface FolderEntry {
  readonly name: string
  /** What the entry itself is: a link is not followed. */
  readonly kind: 'file' | 'folder' | 'link'
}

/** All that finding and building may do with files. Paths are absolute. A failure is thrown with Node's error code. */
export interface FileTree {
  list(folder: string): readonly FolderEntry[]
  /** Follows links. False if nothing is there. */
  isFolder(path: string): boolean
  /** The path with every link resolved. */
  realPath(path: string): string
  /** Undefined if it has more than `mostBytes`. */
  read(file: string, mostBytes: number): Buffer | undefined
  /** Announces the files that may be read, for a tree that gets many more cheaply than one at a time. */
  expect?(files: readonly string[]): void
}

/** `name` is the file as messages call it. */
export function readBytes(files: FileTree, absolute: string, name: string): Buffer {
  return withIo('read', name, () => files.read(absolute, LARGEST_FILE)) ?? refuseSize(name)
}
