import {ProblemError} from '../diagnostics/problem.js'

const NO_PERMISSION = 'permission is denied. Check the owner and the permissions of the file and its folder'
const IN_THE_WAY = 'a file is where a folder is needed. Move that file'

const CAUSES: Partial<Record<string, string>> = {
  EACCES: NO_PERMISSION,
  EPERM: `${NO_PERMISSION}, and that no other program has it open`,
  EBUSY: 'another program has it open. Close that program, and run again',
  EROFS: 'the disk is read-only. Choose a folder that can be written',
  ENOSPC: 'the disk is full. Free some space, and run again',
  EDQUOT: 'the disk quota is used up. Free some space, and run again',
  EFBIG: 'the file is larger than this system allows. Raise the limit',
  ENOENT: 'it is not there, or is a link that leads nowhere. Check the path',
  EEXIST: IN_THE_WAY,
  ENOTDIR: IN_THE_WAY,
  EISDIR: 'a folder has that name. Move the folder away',
  EFTYPE: 'it is not a regular file. Rename it',
  ELOOP: 'its links form a loop. Fix the link',
  ENAMETOOLONG: 'the path is too long. Use shorter names'
}

/** A failure as Node would throw it. */
export function systemError(code: string): Error {
  return Object.assign(new Error(code), {code})
}

export function errorCode(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined
}

/** Runs file system calls, and explains their failure for the user. `doing` completes "Cannot …". */
export function withIo<T>(doing: string, file: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw asIoProblem(doing, file, error)
  }
}

export function asIoProblem(doing: string, file: string, error: unknown): unknown {
  const code = errorCode(error)
  // Node has codes for wrong arguments too. Those are our bugs, except for a path with a zero byte.
  const isBug = code === undefined || /^ERR_(?!FS_|INVALID_ARG_VALUE)/.test(code)
  if (isBug) return error
  const cause = CAUSES[code] ?? 'the system refuses. Check the disk, and run again'
  return ioProblem(file, `Cannot ${doing} this path: ${cause} (${code}).`)
}

export function ioProblem(file: string, message: string): ProblemError {
  return new ProblemError({code: 'io', file, message})
}
