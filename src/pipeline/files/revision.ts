import path from 'node:path'
import {attemptSilently, ProblemError} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import {DISK} from './disk.js'
import type {FileTree, FolderEntry} from './file-tree.js'
import type {Repository, TreeEntry} from './git.js'
import {systemError} from './io-problem.js'
import {below, inside, isWithin} from './workspace.js'

type Directory = Map<string, Directory | Item>
type Item = TreeEntry & {readonly repository: Repository}

const MOST_LINKS = 40

/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
export class RevisionTree implements FileTree {
  private readonly top: Directory
  private readonly blobs = new Map<string, Buffer>()

  constructor(
    private readonly repository: Repository,
    files: readonly TreeEntry[],
    /** Folders as the run names them, each with its real path. The first that leads into the repository is used. */
    private readonly aliases: ReadonlyMap<string, string>
  ) {
    this.top = this.plant(files, repository)
  }

  list(folder: string): FolderEntry[] {
    const {node} = this.resolve(folder)
    if (!(node instanceof Map)) throw systemError('ENOTDIR')
    return Array.from(node, ([name, inner]) => ({
      name,
      kind: inner instanceof Map || inner.kind === 'submodule' ? 'folder' : inner.kind
    }))
  }

  isFolder(absolute: string): boolean {
    return this.find(absolute) instanceof Map
  }

  realPath(absolute: string): string {
    return this.resolve(absolute).real
  }

  read(file: string, mostBytes: number): Buffer | undefined {
    const {node} = this.resolve(file)
    if (node instanceof Map) throw systemError('EFTYPE')
    const bytes = this.contentOf(node)
    return bytes && bytes.length <= mostBytes ? bytes : undefined
  }

  expect(files: readonly string[]): void {
    this.load(files.map(file => this.find(file)).flatMap(node => (!node || node instanceof Map ? [] : node)))
  }

  private load(items: readonly Item[]): void {
    for (const [repository, own] of groupBy(items, item => item.repository)) {
      for (const [id, bytes] of repository.readBlobs([...new Set(own.map(item => item.id))])) this.blobs.set(id, bytes)
    }
  }

  private contentOf(item: Item): Buffer | undefined {
    if (!this.blobs.has(item.id)) this.load([item])
    return this.blobs.get(item.id)
  }

  private plant(files: readonly TreeEntry[], repository: Repository): Directory {
    const top: Directory = new Map()
    const items = files.map(file => ({...file, repository}))
    for (const item of items) {
      const names = item.path.split('/')
      const fileName = names.pop() ?? ''
      let folder = top
      for (const name of names) {
        const known = folder.get(name)
        const inner = known instanceof Map ? known : (new Map() as Directory)
        folder.set(name, inner)
        folder = inner
      }
      folder.set(fileName, item)
    }
    // One process for all links saves one for each. If a partial clone lacks some, each is read when it is needed.
    attemptSilently(() => this.load(items.filter(({kind}) => kind === 'link')))
    return top
  }

  /** The commit that is pinned. A submodule that is not checked out is an empty folder on both sides. */
  private openSubmodule({id, path: name, repository}: Item, folder: string): Directory {
    const submodule = repository.submoduleAt(folder)
    if (!submodule && DISK.isFolder(folder) && DISK.list(folder).length === 0) return new Map()
    const files = submodule?.listFiles(id)?.files
    if (submodule && files) return this.plant(files, submodule)
    const problem = `The submodule ${quote(name)} does not have its earlier commit ${id.slice(0, 7)}, so every environment counts as affected.`
    throw new ProblemError({code: 'no-comparison', message: `${problem} Give actions/checkout fetch-depth: 0.`})
  }

  /** Undefined if nothing is there. What is there but cannot be read must not pass for that. */
  private find(absolute: string): Directory | Item | undefined {
    try {
      return this.resolve(absolute).node
    } catch (error) {
      if (error instanceof ProblemError) throw error
      return undefined
    }
  }

  private resolve(absolute: string, linksFollowed = 0): {node: Directory | Item; real: string} {
    const {top} = this.repository
    const aliases = [...this.aliases].filter(([named]) => isWithin(named, absolute))
    const spellings = [...aliases.map(([named, real]) => real + absolute.slice(named.length)), absolute]
    const wanted = spellings.find(one => isWithin(top, one))
    if (wanted === undefined) {
      // The workspace may be a folder above the repository.
      const above = spellings.find(one => isWithin(one, top))
      if (above === undefined) throw systemError('ENOENT')
      return {node: new Map(), real: above}
    }

    let place: {node: Directory | Item; real: string} = {node: this.top, real: top}
    for (const name of below(top, wanted).split(path.sep).filter(Boolean)) {
      const {node: folder, real} = place
      let node = folder instanceof Map ? folder.get(name) : undefined
      if (!node || !(folder instanceof Map)) throw systemError('ENOENT')
      if (!(node instanceof Map) && node.kind === 'submodule') {
        folder.set(name, (node = this.openSubmodule(node, inside(real, name))))
      }
      if (node instanceof Map || node.kind !== 'link') place = {node, real: inside(real, name)}
      else if (linksFollowed >= MOST_LINKS) throw systemError('ELOOP')
      else place = this.resolve(path.resolve(real, String(this.contentOf(node))), linksFollowed + 1)
    }
    return place
  }
}
