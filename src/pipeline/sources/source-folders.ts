import path from 'node:path'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {isWithin, type Workspace} from '../files/workspace.js'
import {isWildcard, Walker} from './wildcards.js'

export interface SourceFolder {
  readonly absolute: string
  /** Its place below the output folder. */
  readonly relative: string
  /** The part of its pattern that has no wildcard. The user named it, so its files may be read wherever it lies. */
  readonly anchor: string
  /** Whether a line names just this folder. */
  readonly isNamed: boolean
}

interface Pattern {
  readonly line: string
  readonly anchor: string
  readonly segments: readonly string[]
}

/** Expands the lines of `source-directory`. As in @actions/glob, "!" takes folders out again and "#" starts a comment. */
export async function findSourceFolders(
  lines: readonly string[],
  workspace: Workspace,
  outputFolder: string,
  report: Report
): Promise<{folders: SourceFolder[]; ancestor: string}> {
  const walker = new Walker(workspace, outputFolder)
  const anchors: string[] = []
  const found = new Map<string, Pattern>()
  const unmatched: Pattern[] = []
  for (const line of lines) {
    const isLiteral = workspace.files.isFolder(workspace.resolve(line))
    if (!isLiteral && line.startsWith('#')) continue
    const excludes = !isLiteral && line.startsWith('!')
    const pattern = splitPattern(excludes ? line.slice(1).trim() : line, workspace)
    const folders = await walker.expand(pattern.anchor, pattern.segments)
    if (excludes) {
      for (const folder of found.keys()) if (folders.some(excluded => isWithin(excluded, folder))) found.delete(folder)
      continue
    }
    if (folders.length === 0) unmatched.push(pattern)
    anchors.push(pattern.anchor)
    for (const folder of folders) if (!found.has(folder)) found.set(folder, pattern)
  }

  for (const pattern of unmatched) {
    // A wildcard may rightly match nothing while other lines do. A plain folder that is not there is a mistake.
    const code = found.size > 0 && pattern.segments.length > 0 ? 'skipped-file' : 'no-files'
    report({code, message: explainNoMatch(pattern, walker)})
  }
  if (found.size === 0 && unmatched.length === 0) {
    report({code: 'no-files', message: 'source-directory leaves no folder to search. Add one, or exclude less.'})
  }
  const ancestor = commonAncestor(anchors)
  const folders = Array.from(found, ([absolute, {anchor, segments}]) => ({
    absolute,
    anchor,
    isNamed: segments.length === 0,
    relative: placeBelow(ancestor, absolute)
  }))
  folders.sort((a, b) => compareOrdinal(workspace.display(a.absolute), workspace.display(b.absolute)))
  return {folders, ancestor}
}

/** A segment that names an existing folder is taken literally, even if it looks like a wildcard. */
function splitPattern(line: string, workspace: Workspace): Pattern {
  const {root} = path.parse(line)
  const segments = line.slice(root.length).split('/').filter(Boolean)
  let anchor = workspace.resolve(root)
  for (let next = segments[0]; next !== undefined; next = segments[0]) {
    if (isWildcard(next) && !workspace.files.isFolder(path.join(anchor, next))) break
    anchor = path.join(anchor, next)
    segments.shift()
  }
  return {line, anchor, segments}
}

function explainNoMatch({line, anchor}: Pattern, walker: Walker): string {
  const problem = `source-directory ${quote(line)} matches no folder.`
  if (/\.json$/i.test(line)) return `${problem} Name the folder that holds the settings files, not a file.`
  if (/[,{]/.test(line)) return `${problem} Commas and braces do not list folders; put each on a line of its own.`
  return `${problem} ${walker.describe(anchor)} Check the spelling and the case, and that the repository is checked out.`
}

function commonAncestor([first = '', ...others]: readonly string[]): string {
  let ancestor = first
  while (!others.every(other => isWithin(ancestor, other)) && ancestor !== path.dirname(ancestor)) {
    ancestor = path.dirname(ancestor)
  }
  return ancestor
}

/** Folders on different drives have no common ancestor, so the drive becomes a folder. */
function placeBelow(ancestor: string, folder: string): string {
  return isWithin(ancestor, folder) ? path.relative(ancestor, folder) : folder.replace(':', '')
}
