import fs from 'node:fs'
import path from 'node:path'
import {attemptSilently, ProblemError} from '../../diagnostics/problem.js'
import {formatList} from '../../diagnostics/wording.js'
import type {FileWrite} from '../../files/file-write.js'
import {errorCode, ioProblem, withIo} from '../../files/io-problem.js'
import {temporaryPathBeside} from './temporary-files.js'

/** Virus scanners and indexers on Windows hold a new file for a moment. */
const BRIEF_LOCKS = ['EPERM', 'EACCES', 'EBUSY']
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640]

/** A file to delete. For a link, `realPath` is the link itself. */
export type Removal = Pick<FileWrite, 'name' | 'realPath'>

interface Staged {
  readonly write: Removal & Pick<FileWrite, 'existing'>
  /** The new content; none for a removal. */
  readonly temporary?: string
  /** A second name for the file that is replaced or deleted, by which it can be put back even on a full disk. */
  readonly original?: string
  isRenamed: boolean
}

/**
 * Writes and deletes all files or none. Each is complete under a temporary name before the first takes its place, and
 * a file is deleted by moving it aside, last, since a write may have been made from it.
 * Returns the folders that it created.
 */
export function writeAll(writes: readonly FileWrite[], removals: readonly Removal[] = []): ReadonlySet<string> {
  const staged: Staged[] = []
  const folders = new Folders()
  try {
    for (const write of writes) {
      const {name, realPath, existing} = write
      const temporary = temporaryPathBeside(realPath)
      const original = existing && temporaryPathBeside(realPath)
      staged.push({write, temporary, original, isRenamed: false})
      withIo('write', name, () => {
        folders.ensure(path.dirname(realPath))
        stage(write, temporary, original)
      })
    }
    for (const write of removals) staged.push({write, original: temporaryPathBeside(write.realPath), isRenamed: false})
    for (const file of staged) {
      const {write, temporary, original} = file
      if (temporary) withIo('write', write.name, () => rename(temporary, write.realPath))
      else if (original) withIo('delete', write.name, () => rename(write.realPath, original))
      file.isRenamed = true
    }
  } catch (error) {
    throw rollBack(staged, folders, error)
  }
  for (const {original} of staged) if (original) attemptSilently(() => fs.unlinkSync(original))
  return folders.created
}

/** Returns the error to throw, which names the files that could not be put back. */
function rollBack(staged: readonly Staged[], folders: Folders, error: unknown): unknown {
  const stillChanged = staged.filter(file => !undo(file))
  folders.removeCreated()
  if (stillChanged.length === 0 || !(error instanceof ProblemError)) return error
  const names = stillChanged.map(({write, original}) =>
    original ? `${write.name} (the original is ${path.basename(original)})` : write.name
  )
  const message = `${error.message} These were already changed and could not be put back: ${formatList(names, Infinity)}. Restore them before the next run.`
  return new ProblemError({...error.problem, message})
}

function stage(write: FileWrite, temporary: string, original: string | undefined): void {
  const {name, realPath, bytes, existing, isIrreplaceable} = write
  const like = write.like ?? existing?.stats
  const descriptor = fs.openSync(temporary, 'wx', like ? 0o600 : 0o666)
  try {
    fs.writeFileSync(descriptor, bytes)
    if (like) {
      // Only the superuser may give a file away, and some file systems have no owners.
      attemptSilently(() => fs.fchownSync(descriptor, like.uid, like.gid))
      if (fs.fstatSync(descriptor).mode !== like.mode) fs.fchmodSync(descriptor, like.mode & 0o7777)
    }
    if (isIrreplaceable) fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
  if (!existing || !original) return
  // The lock binds only runs of this tool, and only as long as it is kept fresh.
  if (isIrreplaceable && !fs.readFileSync(realPath).equals(existing.bytes)) {
    throw ioProblem(name, 'Another program changed the file during this run. Run again.')
  }
  // Windows deletes no name of a file that another process has open, so a link could not be taken away again.
  if (process.platform === 'win32' || !tryToLink(realPath, original)) fs.copyFileSync(realPath, original)
}

function tryToLink(file: string, link: string): boolean {
  try {
    fs.linkSync(file, link)
    return true
  } catch {
    return false
  }
}

/**
 * False if a file that was already replaced could not be put back. Its original then stays under the temporary name.
 */
function undo({write: {realPath, existing}, temporary, original, isRenamed}: Staged): boolean {
  try {
    if (!isRenamed) for (const file of [temporary, original]) attemptSilently(() => file && fs.unlinkSync(file))
    else if (original) rename(original, realPath)
    else fs.unlinkSync(realPath)
  } catch {
    return false
  }
  if (existing && isReadOnly(existing.stats)) attemptSilently(() => fs.chmodSync(realPath, existing.stats.mode))
  return true
}

function isReadOnly({mode}: fs.Stats): boolean {
  return (mode & 0o200) === 0
}

function rename(from: string, to: string, delays: readonly number[] = RETRY_DELAYS_MS): void {
  try {
    fs.renameSync(from, to)
  } catch (error) {
    const [delay, ...later] = delays
    if (delay === undefined || !BRIEF_LOCKS.includes(errorCode(error) ?? '')) throw error
    // Windows replaces no read-only file. The new one has the old one's mode already.
    const target = attemptSilently(() => fs.statSync(to))
    if (target && isReadOnly(target)) attemptSilently(() => fs.chmodSync(to, target.mode | 0o200))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay)
    rename(from, to, later)
  }
}

/** Creates folders, and remembers which, so that a failed run can take them away again. */
class Folders {
  private readonly present = new Set<string>()
  readonly created = new Set<string>()

  ensure(folder: string): void {
    if (this.present.has(folder)) return
    const parent = path.dirname(folder)
    if (parent !== folder) this.ensure(parent)
    if (this.created.has(parent) || !fs.existsSync(folder)) {
      // Recursive, because that is no error if another run has just made the same folder.
      if (fs.mkdirSync(folder, {recursive: true}) !== undefined) this.created.add(folder)
    }
    this.present.add(folder)
  }

  removeCreated(): void {
    for (const folder of [...this.created].reverse()) attemptSilently(() => fs.rmdirSync(folder))
  }
}
