import path from 'node:path'
import {attemptAsync, ignore} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {below, type DiskPath, inside, isWithin, parentFolder} from '../../files/disk-path.js'
import type {Workspace} from '../../files/workspace.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import type {Context} from '../context.js'
import {isJsonName, isProjectName} from './names.js'
import type {Folder} from './settings-file.js'
import {expandExclusion, expandLine, type Expansion} from './source-lines.js'
import type {Walker} from './walker.js'

export interface SourceFolder extends Folder {
  /** Whether a source line names this folder without a wildcard. */
  readonly isNamed: boolean
  /** Whether a source line matches the folder itself, and not only files in it. */
  isWhole: boolean
  /** The folder's files that source lines name or match, and the files that "!" lines exclude. */
  readonly picked: Map<string, 'named' | 'fitted'>
  readonly excluded: Set<string>
}

/** The folders by their paths, before it is known where their outputs go. */
type Folders = Map<DiskPath, Omit<SourceFolder, 'absolute' | 'relative'>>

/** Expands the lines of `source-directory`. As in @actions/glob, "!" excludes and "#" starts a comment. */
export async function findSourceFolders(
  walker: Walker,
  {options, workspace, report}: Context
): Promise<{folders: SourceFolder[]; ancestor: DiskPath; excluded: DiskPath[]}> {
  const anchors: DiskPath[] = []
  const found: Folders = new Map()
  const unmatched: Expansion[] = []
  const exclusions: DiskPath[][] = []
  for (const line of options['source-directory']) {
    const isLiteral = workspace.files.isFolder(workspace.resolve(line))
    if (!isLiteral && line.startsWith('#')) continue
    const excludes = !isLiteral && line.startsWith('!')
    if (excludes) {
      exclusions.push(exclude(found, await expandExclusion(line.slice(1).trim(), walker, workspace)))
      continue
    }
    const expansion = await expandLine(line, walker, workspace)
    if (expansion.matches.length === 0) unmatched.push(expansion)
    anchors.push(expansion.anchor)
    include(found, expansion)
  }

  for (const expansion of unmatched) {
    // A wildcard may rightly match nothing while other lines do. A plain name that is not there is a mistake.
    const code = found.size > 0 && expansion.hasWildcard ? 'skipped-file' : 'no-files'
    report({code, message: await explainNoMatch(expansion, walker, workspace)})
  }
  if (found.size === 0 && unmatched.length === 0) {
    report({code: 'no-files', message: 'source-directory leaves no folder to search. Exclude less.'})
  }
  const ancestor = commonAncestor(anchors, anchors[0] ?? workspace.root)
  const folders = [...found].map(([absolute, one]) => ({...one, absolute, relative: placeBelow(ancestor, absolute)}))
  folders.sort((a, b) => compareOrdinal(workspace.display(a.absolute), workspace.display(b.absolute)))
  return {folders, ancestor, excluded: exclusions.flat()}
}

function include(found: Folders, {anchor, hasWildcard, matches}: Expansion): void {
  for (const {folder, file} of matches) {
    const isNamed = !hasWildcard && !file
    const selection = found.get(folder) ?? {anchor, isNamed, isWhole: false, picked: new Map(), excluded: new Set()}
    found.set(folder, selection)
    selection.isWhole ||= !file
    if (file && selection.picked.get(file.name) !== 'named') selection.picked.set(file.name, file.how)
    if (file) selection.excluded.delete(file.name)
  }
}

/** Returns the paths that the line names. */
function exclude(found: Folders, {matches}: Expansion): DiskPath[] {
  for (const {folder, file} of matches) {
    if (file) found.get(folder)?.excluded.add(file.name)
    else for (const other of found.keys()) if (isWithin(folder, other)) found.delete(other)
  }
  return matches.map(({folder, file}) => inside(folder, file?.name ?? ''))
}

async function explainNoMatch(expansion: Expansion, walker: Walker, workspace: Workspace): Promise<string> {
  const {line, anchor, hasWildcard, unusable} = expansion
  const subject = `source-directory ${quote(line)}`
  if (unusable) return `${subject} matches the file ${quote(unusable)}, ${explainUnusable(unusable, line)}`
  const problem = `${subject} matches no ${isJsonName(line) ? 'file' : 'folder'}.`
  if (/[,{]/.test(line)) return `${problem} Commas and braces do not make a list. Put each entry on its own line.`
  const retry = (): Promise<Expansion> => expandLine(line, walker.enteringBuildFolders(), workspace)
  const skipped = hasWildcard ? (await attemptAsync(ignore, retry))?.matches[0] : undefined
  if (skipped) {
    const fix = `Name such a folder in the line, as in ${quote(workspace.display(skipped.folder))}.`
    return `${problem} Wildcards skip the folders bin and obj. ${fix}`
  }
  return `${problem} ${walker.describe(anchor)} Check the spelling and the case.`
}

function explainUnusable(fileName: string, line: string): string {
  const folder = path.posix.dirname(line)
  if (isProjectName(fileName)) return `which is a project. Name its folder: ${quote(folder)}.`
  if (/\.sln[xf]?$/i.test(fileName)) {
    return `which is a solution. Name the folders of its projects: ${quote(path.posix.join(folder, '**'))}.`
  }
  if (isJsonName(fileName)) return 'but a pattern for files must end in .json. Add that.'
  if (/\.(zip|nupkg|tar|gz|tgz|7z)$/i.test(fileName)) {
    return 'which is an archive. Extract it first, and name that folder.'
  }
  const fix = /\.(config|xml)$/i.test(fileName) ? 'Use XDT for XML files.' : 'Move its settings into a .json file.'
  return `which is not a JSON file. ${fix}`
}

function commonAncestor(folders: readonly DiskPath[], candidate: DiskPath): DiskPath {
  const isFound = candidate === parentFolder(candidate) || folders.every(folder => isWithin(candidate, folder))
  return isFound ? candidate : commonAncestor(folders, parentFolder(candidate))
}

/** Folders on different drives have no common ancestor, so the drive becomes a folder. */
function placeBelow(ancestor: DiskPath, folder: DiskPath): string {
  return isWithin(ancestor, folder) ? below(ancestor, folder) : folder.replace(':', '')
}
