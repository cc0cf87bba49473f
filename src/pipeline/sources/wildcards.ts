import fs from 'node:fs'
import path from 'node:path'
import {listOf} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {asIoProblem, withIo} from '../files/io-problem.js'
import type {Workspace} from '../files/workspace.js'

const NEVER_ENTERED = /^(\..*|node_modules|bin|obj)$/is

export function isWildcard(segment: string): boolean {
  return /[*?[]/.test(segment)
}

export function isFolder(absolute: string): boolean {
  try {
    return fs.statSync(absolute).isDirectory()
  } catch {
    return false
  }
}

/**
 * Expands a pattern one segment at a time. Given the whole pattern, @actions/glob would walk all of node_modules,
 * even with that excluded.
 */
export class Walker {
  constructor(
    private readonly workspace: Workspace,
    private readonly outputFolder: string
  ) {}

  async expand(anchor: string, segments: readonly string[]): Promise<string[]> {
    let folders = [anchor].filter(isFolder)
    for (const segment of segments) {
      const next: string[][] = []
      for (const folder of folders) next.push(await this.step(folder, segment))
      folders = [...new Set(next.flat())]
    }
    return folders
  }

  /** A sentence that lists a folder's subfolders. */
  describe(folder: string): string {
    const names = this.subfolders(folder, true).map(inner => path.basename(inner))
    const listing = names.length > 0 ? `the folders ${listOf(names.sort(compareOrdinal))}` : 'no folders to search'
    return `"${this.workspace.display(folder)}" has ${listing}.`
  }

  private async step(folder: string, segment: string): Promise<string[]> {
    if (segment === '**') return this.descendants(folder)
    if (segment === '*') return this.subfolders(folder, true)
    const literal = path.join(folder, segment)
    if (isFolder(literal)) return [literal]
    return isWildcard(segment) ? this.matching(folder, segment) : []
  }

  /** As in a shell, "**" follows no link, so it cannot go round in a circle. */
  private descendants(folder: string): string[] {
    return [folder, ...this.subfolders(folder, false).flatMap(inner => this.descendants(inner))]
  }

  private subfolders(folder: string, followsLinks: boolean): string[] {
    const entries = withIo('list', this.workspace.display(folder), () => fs.readdirSync(folder, {withFileTypes: true}))
    return entries
      .filter(
        entry =>
          entry.isDirectory() || (followsLinks && entry.isSymbolicLink() && isFolder(path.join(folder, entry.name)))
      )
      .map(entry => path.join(folder, entry.name))
      .filter(inner => this.mayEnter(inner))
  }

  private async matching(folder: string, segment: string): Promise<string[]> {
    // Loaded late: it brings @actions/core along, which doubles the start-up time of the CLI.
    const glob = await import('@actions/glob')
    try {
      // The globber does not start from a link that it may not follow, so it gets the real folder.
      const literal = fs.realpathSync.native(folder).replace(/[*?[]/g, '[$&]')
      const globber = await glob.create(path.join(literal, segment), {
        implicitDescendants: false,
        followSymbolicLinks: false
      })
      const matches = (await globber.glob()).map(match => path.join(folder, path.basename(match)))
      return matches.filter(match => this.mayEnter(match) && isFolder(match))
    } catch (error) {
      throw asIoProblem('search', this.workspace.display(folder), error)
    }
  }

  private mayEnter(folder: string): boolean {
    return !NEVER_ENTERED.test(path.basename(folder)) && folder !== this.outputFolder
  }
}
