import path from 'node:path'
import {attemptSilently} from '../diagnostics/problem.js'
import {below, type DiskPath, inside, isWithin} from './disk-path.js'
import {DiskSpelling} from './disk-spelling.js'
import type {FileTree} from './file-tree.js'

/** The folder that relative paths start at, and the files that are there. */
export class Workspace {
  readonly root: DiskPath
  private readonly realRoot: DiskPath

  constructor(
    root: string,
    readonly files: FileTree,
    /** Whether git may read a repository in the workspace that another user owns, as in a container job. */
    readonly isTrusted = false,
    readonly spelling = new DiskSpelling()
  ) {
    this.root = spelling.spell(path.resolve(root))
    this.realRoot = files.isFolder(this.root) ? files.realPath(this.root) : this.root
  }

  /** Every path that a user has typed must go through here. */
  resolve(typed: string, from: DiskPath = this.root): DiskPath {
    return this.spelling.spell(path.resolve(from, typed))
  }

  /** A path as it is shown: relative where it is in the workspace, and with forward slashes. */
  display(absolute: DiskPath): string {
    const shown = isWithin(this.root, absolute) ? below(this.root, absolute) || '.' : absolute
    return path.sep === '/' ? shown : shown.replaceAll(path.sep, '/')
  }

  /** The same for a path whose links are resolved, as the workspace's own may have been. */
  displayReal(realPath: DiskPath): string {
    return this.display(this.contains(realPath) ? inside(this.root, below(this.realRoot, realPath)) : realPath)
  }

  exists(absolute: DiskPath): boolean {
    return attemptSilently(() => this.files.realPath(absolute)) !== undefined
  }

  /** Whether the way from `top` down to `folder` leads through a link. */
  isBehindLink(folder: DiskPath, top: DiskPath): boolean {
    return this.files.realPath(folder) !== inside(this.files.realPath(top), below(top, folder))
  }

  contains(realPath: DiskPath): boolean {
    return isWithin(this.realRoot, realPath)
  }
}
