import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {ProblemError} from '../diagnostics/problem.js'
import {clip, quote} from '../diagnostics/wording.js'
import {checkoutWords, howToFetchHistory} from './checkout-advice.js'
import {below, type DiskPath, foldersUpFrom, parentFolder} from './disk-path.js'
import {errorCode} from './io-problem.js'
import type {Workspace} from './workspace.js'

export interface TreeEntry {
  /** From the top of the repository, with forward slashes. */
  readonly path: string
  readonly id: string
  readonly kind: 'file' | 'link' | 'submodule'
  /** Whether git still has the file in this spelling. */
  readonly isTracked: boolean
}

const KINDS: Partial<Record<string, TreeEntry['kind']>> = {'120000': 'link', '160000': 'submodule'}

/** A git repository on the disk. It is only read: nothing is checked out, fetched or written. */
export class Repository {
  constructor(
    /** The real path of the repository's top folder. */
    readonly top: DiskPath,
    /** Whether the repository is read even if another user owns it. */
    private readonly isTrusted: boolean
  ) {}

  /** The repository that has `folder` in it. For a submodule in the workspace, that is the one around it. */
  static around(folder: DiskPath, workspace: Workspace): Repository {
    const open = (top: DiskPath): Repository => new Repository(top, workspace.isOnRunner && workspace.contains(top))
    const outermost = (top: DiskPath): Repository => {
      const outer = workspace.contains(parentFolder(top)) && findTop(parentFolder(top))
      const isSubmodule =
        outer &&
        open(outer)
          .runForText(['ls-files', '--stage', '--', `:(literal,icase)${below(outer, top).replaceAll(path.sep, '/')}`])
          .startsWith('160000')
      return isSubmodule ? outermost(outer) : open(top)
    }
    const top = process.env.GIT_WORK_TREE
      ? workspace.files.realPath(workspace.spelling.spell(path.resolve(process.env.GIT_WORK_TREE)))
      : findTop(folder)
    if (top) return outermost(top)
    const {step, depth} = checkoutWords()
    throw inputError(`needs the settings to be in a git repository. Run ${step} first, with ${depth}: 2.`)
  }

  /**
   * The commit's id. As in git diff, "main..." is the merge base of main and HEAD. `revision` must not start with "-".
   */
  resolve(revision: string): string {
    const [left = '', right] = revision.split('...')
    if (right === undefined) return this.findCommit(revision)
    const mergeBase = this.runForText(['merge-base', this.findCommit(left || 'HEAD'), this.findCommit(right || 'HEAD')])
    if (mergeBase === '') throw inputError(`finds no merge base for ${quote(revision)}. ${howToFetchHistory()}`)
    return mergeBase
  }

  /** Undefined if the submodule is not checked out. */
  submoduleAt(folder: DiskPath): Repository | undefined {
    return findTop(folder) === folder ? new Repository(folder, this.isTrusted) : undefined
  }

  /**
   * The commit's files, without those that a sparse checkout leaves out, and the paths at which the work tree differs.
   * Undefined if the clone lacks the commit.
   */
  listFiles(commit: string): {files: TreeEntry[]; changed: string[]} | undefined {
    const {output, hasFailed} = this.git(['ls-tree', '-r', '-z', commit])
    if (hasFailed) return undefined
    const {ids, absent} = this.readWorkTree()
    const files = Array.from(
      output.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g),
      ([, mode = '', id = '', file = '']) => ({
        path: file,
        id,
        kind: KINDS[mode] ?? 'file',
        isTracked: ids.has(file)
      })
    )
    for (const {path: file, id} of files) {
      if (ids.get(file) === id) ids.delete(file)
      else ids.set(file, id)
    }
    return {files: files.filter(file => !absent.has(file.path)), changed: [...ids.keys()]}
  }

  /** Any number of files in one process. */
  readBlobs(ids: readonly string[]): Map<string, Buffer> {
    const blobs = new Map<string, Buffer>()
    const {output} = this.git(['cat-file', '--batch', '--buffer'], ids.join('\n') + '\n')
    let at = 0
    for (const id of ids) {
      const start = output.indexOf('\n', at) + 1
      const [, type, size] = output.toString('latin1', at, start).split(' ')
      if (type !== 'blob') throw incompleteClone()
      at = start + Number(size) + 1
      blobs.set(id, output.subarray(start, at - 1))
    }
    return blobs
  }

  /**
   * Each file with its id, which is empty if it is edited or untracked. Unlike git status, this never writes the index.
   */
  private readWorkTree(): {ids: Map<string, string>; absent: Set<string>} {
    const {output} = this.git(['ls-files', '-z', '-t', '--stage', '--modified', '--others', '--exclude-standard'])
    const ids = new Map<string, string>()
    const absent = new Set<string>()
    for (const [, tag, id = '', file = ''] of output.toString().matchAll(/(\S) (?:\d+ (\w+) \d\t)?([^\0]+)\0/g)) {
      ids.set(file, tag === 'C' ? '' : id)
      if (tag === 'S' && !fs.existsSync(path.join(this.top, file))) absent.add(file)
    }
    return {ids, absent}
  }

  private findCommit(revision: string): string {
    const find = (name: string): string => this.runForText(['rev-parse', '--verify', '--quiet', `${name}^{commit}`])
    const id = revision.startsWith('-') ? '' : find(revision)
    if (/^[\da-f]{40,}$/.test(id)) return id
    const {hasFailed, errorText} = this.git(['rev-parse', '--git-dir'])
    if (hasFailed) {
      const fix = errorText.includes('safe.directory')
        ? "If you trust it, add it to git's safe.directory."
        : 'Clone it again.'
      throw inputError(
        `cannot read the git repository: ${clip(errorText.replace(/^fatal: |\r?\n.*/gs, ''), 200)}. ${fix}`
      )
    }
    const remote = `origin/${revision.replace(/^refs\/heads\//, '')}`
    const {step, depth} = checkoutWords()
    const fix = find(`refs/remotes/${remote}`)
      ? `Write ${quote(remote)}.`
      : `Give ${step} ${depth}: 2 for HEAD~1 or HEAD^, or ${depth}: 0 for any other revision.`
    throw inputError(`names ${quote(revision)}, which is not a commit in this clone. ${fix}`)
  }

  /** Empty if git fails. */
  private runForText(args: readonly string[]): string {
    const {output, hasFailed} = this.git(args)
    return hasFailed ? '' : output.toString().trim()
  }

  private git(args: readonly string[], input?: string): {output: Buffer; hasFailed: boolean; errorText: string} {
    // Git checks the owner only of a repository that it has searched for. That is so in every version.
    const place = this.isTrusted ? [`--git-dir=${path.join(this.top, '.git')}`, `--work-tree=${this.top}`] : []
    const flags = ['-C', this.top, ...place, '-c', 'core.fsmonitor=']
    const {error, status, stdout, stderr} = spawnSync('git', [...flags, ...args], {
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
    // A git that gives up early leaves its input unread, which is not a failure to start.
    if (error && errorCode(error) !== 'EPIPE') {
      throw inputError(`needs git, which cannot start (${errorCode(error) ?? ''}). Install it before the checkout.`)
    }
    return {output: stdout, hasFailed: status !== 0, errorText: stderr.toString()}
  }
}

export function incompleteClone(): ProblemError {
  const {step, filter} = checkoutWords()
  return inputError(`needs files that are missing from this partial clone. Give ${step} ${filter}: blob:limit=1m.`)
}

function findTop(folder: DiskPath): DiskPath | undefined {
  return foldersUpFrom(folder).find(one => fs.existsSync(path.join(one, '.git')))
}

function inputError(reason: string): ProblemError {
  return new ProblemError({code: 'input', message: `compare-to ${reason}`})
}
