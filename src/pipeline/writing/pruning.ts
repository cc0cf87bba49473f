import path from 'node:path'
import {quote} from '../../diagnostics/wording.js'
import type {Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import {inside, isWithin, type Workspace} from '../files/workspace.js'
import {isDry} from '../options/table.js'
import {nameKey} from '../sources/names.js'
import type {EnvironmentFile} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {compressedCopiesOf} from './compressed-copies.js'
import {realPathsOf} from './destinations.js'
import {findLeftovers} from './leftovers.js'

/** What `prune` deletes. */
export interface Pruning {
  /** Absolute paths. For a link, the link itself is meant. */
  readonly files: readonly string[]
  /** The folders that go if this leaves them empty, the deepest first. */
  readonly folders: readonly string[]
  /** A line for each file, and for each environment file that is kept. */
  readonly notes: readonly string[]
}

/** Without `prune`, it only reports the leftovers. */
export function planPruning(plan: Plan, context: Context): Pruning {
  const {options, workspace} = context
  const found = options['in-place'] ? environmentFiles(plan, context) : {files: leftovers(plan, context), notes: []}
  const files = found.files.flatMap(file => [...compressedCopiesOf(file), file])
  const fate = isDry(options) ? 'would be deleted' : 'is deleted'
  const folders = options['in-place'] ? [] : files.flatMap(file => foldersBetween(plan.outputFolder, file))
  return {files, folders, notes: [...files.map(file => `${quote(workspace.display(file))} ${fate}.`), ...found.notes]}
}

function foldersBetween(top: string, file: string): string[] {
  const folder = path.dirname(file)
  return folder.length > top.length ? [folder, ...foldersBetween(top, folder)] : []
}

function leftovers(plan: Plan, context: Context): string[] {
  const {options, workspace, report} = context
  if (!workspace.files.isFolder(plan.outputFolder)) return []
  const realFolder = workspace.files.realPath(plan.outputFolder)
  if (plan.sources.files.some(file => isWithin(realFolder, file.realFolder))) {
    const problem = 'prune cannot distinguish outputs from sources, because the output folder contains a source folder.'
    if (options.prune) report({code: 'input', message: `${problem} Choose another output-directory.`})
    return []
  }
  const files = findLeftovers(plan, context)
  if (options.prune) return files
  const message = 'The environment or component of this output no longer exists. Set prune to delete it.'
  for (const file of files) report({code: 'leftover', file: workspace.display(file), message})
  return []
}

function environmentFiles({sources}: Plan, {options, workspace}: Context): Omit<Pruning, 'folders'> {
  if (!options.prune) return {files: [], notes: []}
  const families = [...sources.families, ...sources.unbuilt]
  const apart = options['transform-directory'] === '' ? [] : families.flatMap(({transforms}) => transforms)
  const transformFolders = new Set(apart.map(({file}) => file.realFolder))
  const excluded = options['exclude-environments'].map(nameKey)

  const reasonToKeep = ({environment, file, certainty}: EnvironmentFile): string | undefined => {
    if (transformFolders.has(file.realFolder)) return 'it is in transform-directory'
    if (isBehindLink(file, workspace)) return 'a wildcard reached its folder through a link'
    if (file.kind === 'folder') return 'it is a folder'
    if (certainty() === 'suspect') return 'it looks like a component'
    if (certainty() === 'certain' || excluded.includes(nameKey(environment))) return undefined
    return `it may be a component. If ${quote(environment)} is an environment, list it in exclude-environments`
  }
  const reasons = new Map(sources.families.flatMap(({siblings}) => siblings.map(one => [one.file, reasonToKeep(one)])))

  // A file that stays must not lose the file that it links to.
  const needed = realPathsOf(sources.files.filter(file => !reasons.has(file) || reasons.get(file)))
  const files: string[] = []
  const notes: string[] = []
  for (const [file, own] of reasons) {
    const reason = own ?? (needed.has(inside(file.realFolder, file.fileName)) && 'another settings file links to it')
    if (reason) notes.push(`${quote(file.name)} is not deleted: ${reason}.`)
    else files.push(file.absolute)
  }
  return {files, notes}
}

function isBehindLink({folder: {anchor, absolute}, realFolder}: SettingsFile, {files}: Workspace): boolean {
  return realFolder !== path.join(files.realPath(anchor), path.relative(anchor, absolute))
}
