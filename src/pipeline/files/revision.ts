import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import type {FileTree, FolderEntry} from './file-tree.js'
import type {GitCommit, TreeEntry} from './git.js'
import {systemError} from './io-problem.js'
import {below, inside, isWithin} from './workspace.js'

type Folder = Map<string, Folder | TreeEntry>

const MOST_LINKS = 40

/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
export class RevisionTree implements FileTree {
  private readonly top: Folder = new Map()
  private readonly blobs: Map<string, Buffer>

  /** `aliases` are folders as the run names them, each with its real path. The first that leads into the repository is used. */
  constructor(
    private readonly commit: GitCommit,
    private readonly aliases: readonly (readonly [named: string, real: string])[]
  ) {
    const files = commit.listFiles()
    for (const file of files) this.plant(file)
    this.blobs = commit.readBlobs(files.filter(({isLink}) => isLink).map(({id}) => id))
  }

  list(folder: string): FolderEntry[] {
    const {node} = this.resolve(folder)
    if (!(node instanceof Map)) throw systemError('ENOTDIR')
    return Array.from(node, ([name, inner]) => ({
      name,
      kind: inner instanceof Map ? 'folder' : inner.isLink ? 'link' : 'file'
    }))
  }

  isFolder(absolute: string): boolean {
    return attemptSilently(() => this.resolve(absolute))?.node instanceof Map
  }

  realPath(absolute: string): string {
    return this.resolve(absolute).real
  }

  read(file: string, mostBytes: number): Buffer | undefined {
    const {node} = this.resolve(file)
    if (node instanceof Map) throw systemError('EFTYPE')
    const bytes = this.blobs.get(node.id) ?? this.commit.readBlobs([node.id]).get(node.id)
    return bytes && bytes.length <= mostBytes ? bytes : undefined
  }

  expect(files: readonly string[]): void {
    const nodes = files.map(file => attemptSilently(() => this.resolve(file))?.node)
    const ids = new Set(nodes.flatMap(node => (node && !(node instanceof Map) ? [node.id] : [])))
    for (const [id, bytes] of this.commit.readBlobs([...ids])) this.blobs.set(id, bytes)
  }

  private plant(file: TreeEntry): void {
    const names = file.path.split('/')
    const fileName = names.pop() ?? ''
    let folder = this.top
    for (const name of names) {
      const known = folder.get(name)
      const inner = known instanceof Map ? known : (new Map() as Folder)
      folder.set(name, inner)
      folder = inner
    }
    folder.set(fileName, file)
  }

  private resolve(absolute: string, linksFollowed = 0): {node: Folder | TreeEntry; real: string} {
    const {top} = this.commit
    const spellings = this.aliases.flatMap(([named, real]) =>
      isWithin(named, absolute) ? [real + absolute.slice(named.length)] : []
    )
    const wanted = [...spellings, absolute].find(one => isWithin(top, one))
    // The workspace may be a folder above the repository.
    if (wanted === undefined) return this.above([...spellings, absolute])

    let [node, real]: [Folder | TreeEntry, string] = [this.top, top]
    for (const name of below(top, wanted).split(path.sep).filter(Boolean)) {
      const inner: Folder | TreeEntry | undefined = node instanceof Map ? node.get(name) : undefined
      if (!inner) throw systemError('ENOENT')
      if (inner instanceof Map || !inner.isLink) [node, real] = [inner, inside(real, name)]
      else if (linksFollowed >= MOST_LINKS) throw systemError('ELOOP')
      else ({node, real} = this.resolve(path.resolve(real, String(this.blobs.get(inner.id))), linksFollowed + 1))
    }
    return {node, real}
  }

  private above(spellings: readonly string[]): {node: Folder; real: string} {
    const real = spellings.find(one => isWithin(one, this.commit.top))
    if (real === undefined) throw systemError('ENOENT')
    return {node: new Map(), real}
  }
}
