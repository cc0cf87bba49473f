import path from 'node:path'
import type {DiskPath} from '../../files/disk-path.js'
import {nameKey} from '../../files/name-key.js'
import type {Workspace} from '../../files/workspace.js'
import type {KeyCase} from '../../json/tree/locate.js'
import {isJsonName} from './names.js'
import {isWildcard, matcherFor, type Walker} from './walker.js'

/** What one line of `source-directory` stands for. */
export interface Expansion {
  readonly line: string
  /** The folder that the line names before any wildcard. */
  readonly anchor: DiskPath
  readonly hasWildcard: boolean
  readonly matches: readonly {folder: DiskPath; file?: {name: string; how: 'named' | 'fitted'}}[]
  /** A file that the line matches, although the line does not end in .json. */
  readonly unusable?: string
}

/** A folder that the user meant to exclude is never built or pruned, however its name was typed. */
export async function expandExclusion(line: string, walker: Walker, workspace: Workspace): Promise<Expansion> {
  const exact = await expandLine(line, walker, workspace)
  return exact.matches.length > 0 ? exact : expandLine(line, walker, workspace, 'insensitive')
}

/** A line that ends in .json names files, unless it fits a folder such as "Newtonsoft.Json". */
export async function expandLine(
  line: string,
  walker: Walker,
  workspace: Workspace,
  keyCase: KeyCase = 'sensitive'
): Promise<Expansion> {
  const {anchor, segments} = splitPattern(line, workspace, keyCase)
  const folders = await walker.expand(anchor, segments, keyCase)
  const asFolders = {line, anchor, hasWildcard: segments.length > 0, matches: folders.map(folder => ({folder}))}
  if (folders.length > 0) return asFolders

  const last = path.posix.basename(line)
  const parent = splitPattern(line.slice(0, line.lastIndexOf(last)), workspace, keyCase)
  // As everywhere in the names of settings files, case is ignored.
  const wanted = nameKey(last)
  const fits = isWildcard(last) ? await matcherFor(wanted) : undefined
  const matches = (await walker.expand(parent.anchor, parent.segments, keyCase)).flatMap(folder =>
    walker.filesIn(folder).flatMap(name => {
      const how =
        nameKey(name) === wanted ? ('named' as const) : fits?.(nameKey(name)) ? ('fitted' as const) : undefined
      return how ? [{folder, file: {name, how}}] : []
    })
  )
  if (!isJsonName(line)) return {...asFolders, unusable: matches[0]?.file.name}
  return {line, anchor: parent.anchor, hasWildcard: parent.segments.length > 0 || fits !== undefined, matches}
}

/** A segment that names an existing folder is taken literally, even if it looks like a wildcard. */
function splitPattern(line: string, workspace: Workspace, keyCase: KeyCase): {anchor: DiskPath; segments: string[]} {
  const {root} = path.parse(line)
  const segments = line.slice(root.length).split('/').filter(Boolean)
  let anchor = workspace.resolve(root)
  for (let next = segments[0]; next !== undefined; next = segments[0]) {
    if (keyCase === 'insensitive' || (isWildcard(next) && !workspace.files.isFolder(workspace.resolve(next, anchor)))) {
      break
    }
    anchor = workspace.resolve(next, anchor)
    segments.shift()
  }
  return {anchor, segments}
}
