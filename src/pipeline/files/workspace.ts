import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import type {FileTree} from './file-tree.js'

/** The folder that relative paths start at, and the files that are there. */
export class Workspace {
  readonly root: string
  private readonly realRoot: string

  constructor(
    root: string,
    readonly files: FileTree,
    /** Whether git may read a repository in it that another user owns, as in a container job. */
    readonly isTrusted = false
  ) {
    this.root = path.resolve(root)
    this.realRoot = files.isFolder(this.root) ? files.realPath(this.root) : this.root
  }

  resolve(given: string): string {
    return path.resolve(this.root, given)
  }

  /** A path as it is shown: relative where it is in the workspace, and with forward slashes. */
  display(absolute: string): string {
    const shown = isWithin(this.root, absolute) ? below(this.root, absolute) || '.' : absolute
    return path.sep === '/' ? shown : shown.replaceAll(path.sep, '/')
  }

  /** The same for a path whose links are resolved, as the workspace's own may have been. */
  displayReal(realPath: string): string {
    return this.display(this.holds(realPath) ? this.resolve(below(this.realRoot, realPath)) : realPath)
  }

  has(absolute: string): boolean {
    return attemptSilently(() => this.files.realPath(absolute)) !== undefined
  }

  holds(realPath: string): boolean {
    return isWithin(this.realRoot, realPath)
  }
}

// The paths below are absolute and normalised already. node:path would do that again, for each of thousands.

/** A folder is within itself. */
export function isWithin(folder: string, candidate: string): boolean {
  if (!candidate.startsWith(folder)) return false
  return candidate.length === folder.length || candidate[folder.length] === path.sep || folder.endsWith(path.sep)
}

export function inside(folder: string, name: string): string {
  if (name === '') return folder
  return folder.endsWith(path.sep) ? folder + name : folder + path.sep + name
}

/** The way from `folder` to a path within it. */
export function below(folder: string, within: string): string {
  return within.slice(folder.length + Number(!folder.endsWith(path.sep)))
}
