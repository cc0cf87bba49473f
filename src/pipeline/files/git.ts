import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {ProblemError} from '../../diagnostics/problem.js'
import {clip, quote} from '../../diagnostics/wording.js'
import {errorCode} from './io-problem.js'

export interface TreeEntry {
  /** From the top of the repository, with forward slashes. */
  readonly path: string
  readonly id: string
  readonly isLink: boolean
}

const FETCH_CURE =
  'For a pull request, give actions/checkout fetch-depth: 2 and set compare-to: HEAD^; for any other revision, fetch-depth: 0.'

/** One commit, read from git's objects. Nothing is checked out, fetched or written. */
export class GitCommit {
  readonly id: string
  /** The real path of the repository's top folder. */
  readonly top: string

  /** `folder` is any folder in the repository. `revision` must not start with a dash. */
  constructor(revision: string, folder: string) {
    const {output, hasFailed, complaint} = git(folder, [
      'rev-parse',
      '--show-toplevel',
      '--verify',
      '--quiet',
      `${revision}^{commit}`
    ])
    const [top, id = ''] = output.toString().split(/\r?\n/)
    if (!top) {
      throw refusal(
        `needs the settings to be in a git repository, but git says: ${complaint}. Check one out first. ${FETCH_CURE}`
      )
    }
    if (hasFailed || !/^[\da-f]{40,}$/.test(id)) {
      throw refusal(`names ${quote(revision)}, which is no commit of this clone. ${FETCH_CURE}`)
    }
    this.top = path.resolve(top)
    this.id = id
  }

  listFiles(): TreeEntry[] {
    const {output, hasFailed, complaint} = git(this.top, ['ls-tree', '-r', '-z', this.id])
    if (hasFailed) throw this.incomplete(complaint)
    return output
      .toString()
      .split('\0')
      .flatMap(record => {
        const [, mode, id, file] = /^(\d+) blob (\w+)\t(.*)$/s.exec(record) ?? []
        return id && file ? [{path: file, id, isLink: mode === '120000'}] : []
      })
  }

  /** Any number of files in one process. */
  readBlobs(ids: readonly string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>()
    if (ids.length === 0) return blobs
    const {output, complaint} = git(this.top, ['cat-file', '--batch', '--buffer'], ids.join('\n') + '\n')
    let at = 0
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1
      const [, type, size] = output.toString('latin1', at, start).split(' ')
      if (type !== 'blob') throw this.incomplete(complaint)
      at = start + Number(size) + 1
      blobs.set(id, output.subarray(start, at - 1))
    }
    return blobs
  }

  private incomplete(complaint: string): ProblemError {
    const cure = 'Clone without a filter: in actions/checkout, leave out filter and sparse-checkout.'
    return refusal(
      `needs files of ${this.id.slice(0, 7)} that this clone lacks${complaint && ` (${complaint})`}. ${cure}`
    )
  }
}

function git(
  folder: string,
  args: readonly string[],
  input?: string
): {output: Buffer; hasFailed: boolean; complaint: string} {
  const {error, status, stdout, stderr} = spawnSync('git', ['-C', folder, ...args], {
    input,
    maxBuffer: Infinity,
    // Windows looks for the program in this folder first, so it must not be one of the repository's.
    cwd: path.dirname(process.execPath),
    env: {
      ...process.env,
      // A hook is given GIT_DIR alone, with which git would take any folder for the top.
      GIT_DIR: process.env.GIT_WORK_TREE && process.env.GIT_DIR,
      // A partial clone would fetch what it lacks. Older versions know only the second way to forbid that.
      GIT_NO_LAZY_FETCH: '1',
      GIT_ALLOW_PROTOCOL: 'none'
    }
  })
  // A git that gives up early leaves its input unread, which is no failure to start.
  if (error && errorCode(error) !== 'EPIPE') {
    throw refusal(
      `needs git, which could not be started (${errorCode(error) ?? ''}). Install it before the checkout, and put it on the PATH.`
    )
  }
  const lines = stderr.toString().trim().split(/\r?\n/)
  const complaint = clip(lines.find(line => line.startsWith('fatal: ')) ?? lines[0] ?? '', 200).replace(/^fatal: /, '')
  return {output: stdout, hasFailed: status !== 0, complaint}
}

function refusal(reason: string): ProblemError {
  return new ProblemError({code: 'input', message: `compare-to ${reason}`})
}
