import path from 'node:path'
import {cached} from '../../collections/maps.js'
import {formatList} from '../../diagnostics/wording.js'
import {type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import type {FolderEntry} from '../../files/file-tree.js'
import {withIo} from '../../files/io-problem.js'
import {nameKey} from '../../files/name-key.js'
import type {Workspace} from '../../files/workspace.js'
import type {KeyCase} from '../../json/tree/locate.js'
import {compareOrdinal} from '../../json/values/ordinal.js'

const NEVER_ENTERED = /^(\..*|node_modules)$/is
const BUILD_FOLDER = /^(bin|obj)$/i

export function isWildcard(segment: string): boolean {
  return /[*?[]/.test(segment)
}

/** Returns a test of whether a name matches one segment of a pattern. */
export async function matcherFor(segment: string): Promise<(name: string) => boolean> {
  // Loaded late, because the toolkit takes as long to load as a usual run of the CLI.
  const {create} = await import('@actions/glob')
  // The library's own search reads the disk, and a git revision is not there. So only its parsed pattern is used.
  const {patterns} = (await create(path.resolve('/', segment))) as unknown as {
    patterns: [{match(path: string): number}]
  }
  return name => Boolean(patterns[0].match(path.resolve('/', name)))
}

/**
 * Expands a pattern one segment at a time. Given the whole pattern, @actions/glob would walk all of node_modules,
 * even with that excluded.
 */
export class Walker {
  /** Several lines list the same folders, and so does a line that is tried for folders and then for files. */
  private readonly listings = new Map<string, readonly FolderEntry[]>()
  /** Folders that no wildcard enters. */
  private readonly closed: readonly DiskPath[]

  constructor(
    private readonly workspace: Workspace,
    closed: readonly string[],
    private readonly entersBuildFolders = false
  ) {
    this.closed = closed.map(folder => workspace.resolve(folder))
  }

  /** For a message that says why a pattern has no match. */
  enteringBuildFolders(): Walker {
    return new Walker(this.workspace, this.closed, true)
  }

  async expand(anchor: DiskPath, segments: readonly string[], keyCase: KeyCase = 'sensitive'): Promise<DiskPath[]> {
    let folders = this.workspace.files.isFolder(anchor) ? [anchor] : []
    for (const segment of segments) folders = [...new Set(folders.flatMap(await this.stepFor(segment, keyCase)))]
    return folders
  }

  filesIn(folder: DiskPath): string[] {
    return this.list(folder).flatMap(({name, kind}) => (kind === 'folder' ? [] : name))
  }

  /** A sentence that lists the subfolders of the nearest folder that exists. */
  describe(folder: DiskPath): string {
    const parent = parentFolder(folder)
    if (!this.workspace.files.isFolder(folder) && parent !== folder) return this.describe(parent)
    const names = this.subfolders(folder, true).map(inner => path.basename(inner))
    const listing = names.length > 0 ? `the folders ${formatList(names.sort(compareOrdinal))}` : 'no folders to search'
    return `"${this.workspace.display(folder)}" has ${listing}.`
  }

  private async stepFor(segment: string, keyCase: KeyCase): Promise<(folder: DiskPath) => DiskPath[]> {
    if (segment === '**') return folder => this.descendants(folder)
    if (segment === '*') return folder => this.subfolders(folder, true)
    const spell = keyCase === 'insensitive' ? nameKey : String
    const fits = isWildcard(segment) ? await matcherFor(spell(segment)) : undefined
    return folder => {
      const names = keyCase === 'insensitive' ? this.list(folder).map(({name}) => name) : []
      const literals = [segment, ...names.filter(name => spell(name) === spell(segment))]
        .map(name => this.workspace.resolve(name, folder))
        .filter(literal => this.workspace.files.isFolder(literal))
      if (literals.length > 0 || !fits) return literals
      return this.subfolders(folder, true).filter(inner => fits(spell(path.basename(inner))))
    }
  }

  /** As in a shell, "**" follows no link, so it cannot loop. */
  private descendants(folder: DiskPath): DiskPath[] {
    return [folder, ...this.subfolders(folder, false).flatMap(inner => this.descendants(inner))]
  }

  private list(folder: DiskPath): readonly FolderEntry[] {
    const {workspace} = this
    return cached(this.listings, folder, () =>
      withIo('list', workspace.display(folder), () => workspace.files.list(folder))
    )
  }

  private subfolders(folder: DiskPath, followsLinks: boolean): DiskPath[] {
    const {files} = this.workspace
    return this.list(folder).flatMap(({name, kind}) => {
      const inner = inside(folder, name)
      const isFolder = kind === 'folder' || (followsLinks && kind === 'link' && files.isFolder(inner))
      const isSkipped = NEVER_ENTERED.test(name) || (BUILD_FOLDER.test(name) && !this.entersBuildFolders)
      return isFolder && !isSkipped && !this.closed.includes(inner) ? [inner] : []
    })
  }
}
