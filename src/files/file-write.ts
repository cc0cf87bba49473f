import {createHash} from 'node:crypto'
import type {Stats} from 'node:fs'
import type {DiskPath} from './disk-path.js'

export interface ExistingFile {
  readonly bytes: Buffer
  readonly stats: Stats
  readonly isLinked?: boolean
}

/** A planned write: the new content of a file, and what is there now. */
export interface FileWrite {
  /** The path as it is shown, as the run has reached it, and with every link resolved. */
  readonly name: string
  readonly absolute: DiskPath
  readonly realPath: DiskPath
  readonly bytes: Buffer
  readonly existing?: ExistingFile
  /** Whether the file's folder does not exist yet, so that no other file can be beside it. */
  readonly isInNewFolder?: boolean
  /** The permissions and owner for the file, if not those of the file that it replaces. */
  readonly like?: Stats
  /** A source file, which no later run could make again. */
  readonly isIrreplaceable?: boolean
}

/** A write that goes with the outputs, such as a compressed copy. */
export interface ExtraWrite extends FileWrite {
  /** Completes the sentence "The file is …". */
  readonly action: string
}

export function writeStatus({bytes, existing}: FileWrite): 'created' | 'updated' | 'unchanged' {
  if (!existing) return 'created'
  return existing.bytes.equals(bytes) ? 'unchanged' : 'updated'
}

export function isChanging(write: FileWrite): boolean {
  return writeStatus(write) !== 'unchanged'
}

export function sha256({bytes}: FileWrite): string {
  return createHash('sha256').update(bytes).digest('hex')
}
