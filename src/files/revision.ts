import path from 'node:path'
import {groupBy} from '../collections/maps.js'
import {attemptSilently, ProblemError} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import {howToFetchHistory} from './checkout-advice.js'
import {below, type DiskPath, inside, isWithin} from './disk-path.js'
import type {DiskSpelling} from './disk-spelling.js'
import {DISK} from './disk.js'
import type {FileTree, FolderEntry} from './file-tree.js'
import type {Repository, TreeEntry} from './git.js'
import {systemError} from './io-problem.js'

type Item = TreeEntry & {readonly repository: Repository}

/** A folder with all the files below it. Their paths have `depth` names before those of its entries. */
interface Directory {
  readonly kind: 'folder'
  readonly items: readonly Item[]
  readonly depth: number
  entries?: Map<string, Directory | Item>
}

interface ResolvedPath {
  readonly node: Directory | Item
  readonly real: DiskPath
}

const MAX_LINKS = 40

/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
export class RevisionTree implements FileTree {
  private readonly top: Directory
  private readonly blobs = new Map<string, Buffer>()

  constructor(
    private readonly repository: Repository,
    files: readonly TreeEntry[],
    /** Folders as the run names them, each with its real path. The first that leads into the repository is used. */
    private readonly aliases: ReadonlyMap<DiskPath, DiskPath>,
    private readonly spelling: DiskSpelling
  ) {
    this.top = this.createDirectory(files, repository)
  }

  list(folder: DiskPath): FolderEntry[] {
    const {node, real} = this.resolve(folder)
    if (node.kind !== 'folder') throw systemError('ENOTDIR')
    return Array.from(this.listEntries(node, real), ([name, {kind}]) => ({
      name,
      kind: kind === 'submodule' ? 'folder' : kind
    }))
  }

  isFolder(absolute: DiskPath): boolean {
    return this.find(absolute)?.kind === 'folder'
  }

  realPath(absolute: DiskPath): DiskPath {
    return this.resolve(absolute).real
  }

  read(file: DiskPath, maxBytes: number): Buffer | undefined {
    const {node} = this.resolve(file)
    if (node.kind === 'folder') throw systemError('EFTYPE')
    const bytes = this.readContent(node)
    return bytes && bytes.length <= maxBytes ? bytes : undefined
  }

  expect(files: readonly DiskPath[]): void {
    this.load(files.map(file => this.find(file)).flatMap(node => (!node || node.kind === 'folder' ? [] : node)))
  }

  private load(items: readonly Item[]): void {
    for (const [repository, own] of groupBy(items, item => item.repository)) {
      for (const [id, bytes] of repository.readBlobs([...new Set(own.map(item => item.id))])) this.blobs.set(id, bytes)
    }
  }

  private readContent(item: Item): Buffer | undefined {
    if (!this.blobs.has(item.id)) this.load([item])
    return this.blobs.get(item.id)
  }

  private createDirectory(files: readonly TreeEntry[], repository: Repository): Directory {
    const items = files.map(file => ({...file, repository}))
    // All links are read in one git process. If a partial clone lacks some, each is read when it is needed.
    attemptSilently(() => this.load(items.filter(({kind}) => kind === 'link')))
    return {kind: 'folder', items, depth: 0}
  }

  /** Git may spell a name otherwise than a disk that ignores case. A file that git has renamed keeps its old name. */
  private listEntries(directory: Directory, real: DiskPath): Map<string, Directory | Item> {
    if (directory.entries) return directory.entries
    const {items, depth} = directory
    const entryName = (item: Item): string => item.path.split('/')[depth] ?? ''
    const isEntry = (item: Item): boolean => item.path.split('/').length === depth + 1
    const byName = groupBy(items, item =>
      isEntry(item) && !item.isTracked ? entryName(item) : this.spelling.nameIn(real, entryName(item))
    )
    return (directory.entries = new Map(
      Array.from(byName, ([name, own]) => [
        name,
        isEntry(own[0]) ? own[0] : {kind: 'folder', items: own, depth: depth + 1}
      ])
    ))
  }

  /** The commit that is pinned. A submodule that is not checked out is an empty folder on both sides. */
  private openSubmodule({id, path: name, repository}: Item, folder: DiskPath): Directory {
    const submodule = repository.submoduleAt(folder)
    if (!submodule && DISK.isFolder(folder) && DISK.list(folder).length === 0) {
      return this.createDirectory([], repository)
    }
    const files = submodule?.listFiles(id)?.files
    if (submodule && files) return this.createDirectory(files, submodule)
    const problem = `The submodule ${quote(name)} does not have its earlier commit ${id.slice(0, 7)}, so every environment counts as affected.`
    throw new ProblemError({code: 'no-comparison', message: `${problem} ${howToFetchHistory()}`})
  }

  /** Undefined if nothing is there. What is there but cannot be read must not pass for that. */
  private find(absolute: DiskPath): Directory | Item | undefined {
    try {
      return this.resolve(absolute).node
    } catch (error) {
      if (error instanceof ProblemError) throw error
      return undefined
    }
  }

  private resolve(absolute: DiskPath, linksFollowed = 0): ResolvedPath {
    const {top} = this.repository
    const aliases = [...this.aliases].filter(([named]) => isWithin(named, absolute))
    const candidates = [...aliases.map(([named, real]) => inside(real, below(named, absolute))), absolute]
    const wanted = candidates.find(one => isWithin(top, one))
    if (wanted === undefined) {
      // The workspace may be a folder above the repository.
      const above = candidates.find(one => isWithin(one, top))
      if (above === undefined) throw systemError('ENOENT')
      return {node: this.createDirectory([], this.repository), real: above}
    }

    let place: ResolvedPath = {node: this.top, real: top}
    for (const name of below(top, wanted).split(path.sep).filter(Boolean)) {
      const {real} = place
      const entries = place.node.kind === 'folder' ? this.listEntries(place.node, real) : undefined
      let node = entries?.get(name)
      if (!node || !entries) throw systemError('ENOENT')
      if (node.kind === 'submodule') entries.set(name, (node = this.openSubmodule(node, inside(real, name))))
      if (node.kind === 'link') {
        if (linksFollowed >= MAX_LINKS) throw systemError('ELOOP')
        const target = this.spelling.spell(path.resolve(real, String(this.readContent(node))))
        place = this.resolve(target, linksFollowed + 1)
      } else {
        place = {node, real: inside(real, name)}
      }
    }
    return place
  }
}
