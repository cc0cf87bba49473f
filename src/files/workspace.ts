import path from 'node:path'
import {cached} from '../collections/maps.js'
import {attemptSilently} from '../diagnostics/problem.js'
import {below, type DiskPath, foldersUpFrom, inside, isWithin} from './disk-path.js'
import {DiskSpelling} from './disk-spelling.js'
import type {FileTree} from './file-tree.js'

/** The folder that relative paths start at, and the files that are there. */
export class Workspace {
  readonly root: DiskPath
  readonly spelling: DiskSpelling
  private readonly realRoot: DiskPath
  private readonly hasGit = new Map<DiskPath, boolean>()

  constructor(
    root: string,
    readonly files: FileTree,
    /** A runner's workspace is all that its job owns: git may read it whoever the owner is, and no root is above it. */
    readonly isOnRunner = false,
    /** For an earlier revision, the workspace on the disk. Only that has the .git folders. */
    private readonly onDisk?: Workspace
  ) {
    this.spelling = onDisk?.spelling ?? new DiskSpelling()
    this.root = this.spelling.spell(path.resolve(root))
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

  /** Where a path of `$extends` that starts with "/" starts, for a file in `folder`. */
  findRepositoryRoot(folder: DiskPath): DiskPath {
    if (this.onDisk) return this.onDisk.findRepositoryRoot(folder)
    const isAboveWorkspace = (one: DiskPath): boolean => one !== this.root && isWithin(one, this.root)
    const isTop = (one: DiskPath): boolean =>
      !(this.isOnRunner && isAboveWorkspace(one)) && cached(this.hasGit, one, () => this.exists(inside(one, '.git')))
    return foldersUpFrom(folder).find(isTop) ?? foldersUpFrom(this.root).find(isTop) ?? this.root
  }

  /** Whether the way from `top` down to `folder` leads through a link. */
  isBehindLink(folder: DiskPath, top: DiskPath): boolean {
    return this.files.realPath(folder) !== inside(this.files.realPath(top), below(top, folder))
  }

  contains(realPath: DiskPath): boolean {
    return isWithin(this.realRoot, realPath)
  }
}
