import path from 'node:path'
import {quote} from '../../diagnostics/wording.js'
import type {Plan} from '../build/plan.js'
import type {Context} from '../context.js'
import {inside, type Workspace} from '../files/workspace.js'
import {isDry} from '../options/table.js'
import {isSurelyForAnEnvironment} from '../sources/bases.js'
import type {TransformFile} from '../sources/families.js'
import {nameKey} from '../sources/names.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {realPathsOf} from './destinations.js'
import {findLeftovers, holdsSources} from './leftovers.js'
import {TWIN_ENDINGS} from './twins.js'

/** What `prune` deletes. */
export interface Pruning {
  /** Absolute paths. One that is a link stands for the link itself. */
  readonly files: readonly string[]
  /** A line for each, and for each file that stays although it might be expected to go. */
  readonly notes: readonly string[]
}

export function planPruning(plan: Plan, context: Context): Pruning {
  const {options, workspace} = context
  if (!options.prune) return {files: [], notes: []}
  const {files, notes} = options['in-place'] ? environmentFiles(plan, context) : leftovers(plan, context)
  const fate = isDry(options) ? 'would be deleted' : 'is deleted'
  return {files, notes: [...files.map(file => `${quote(workspace.display(file))} ${fate}.`), ...notes]}
}

function leftovers(plan: Plan, context: Context): Pruning {
  if (holdsSources(plan.outputFolder, plan.sources, context.workspace)) {
    const problem = 'prune cannot tell outputs from sources, because the output folder holds a source folder.'
    context.report({code: 'input', message: `${problem} Choose an output-directory of its own.`})
  }
  return {files: findLeftovers(plan, context), notes: []}
}

function environmentFiles({sources}: Plan, context: Context): Pruning {
  const {options, workspace} = context
  const families = [...sources.families, ...sources.unbuilt]
  const apart = options['transform-directory'] === '' ? [] : families.flatMap(({transforms}) => transforms)
  // Neither a base nor a kept transform may lose the file that it links to.
  const needed = realPathsOf([...families.map(({base}) => base), ...apart.map(({file}) => file)])
  const keptFolders = new Set(apart.map(({file}) => file.realFolder))
  const named = new Set(
    [...apart.map(({environment}) => environment), ...options.environments, ...options['exclude-environments']].map(
      nameKey
    )
  )

  const reasonToKeep = ({environment, file}: TransformFile): string | undefined => {
    if (keptFolders.has(file.realFolder)) return 'it is in transform-directory'
    if (needed.has(inside(file.realFolder, file.fileName))) return 'a base or a transform links to it'
    if (isBehindLink(file, workspace)) return 'a wildcard has reached its folder through a link'
    if (file.kind === 'folder') return 'it is a folder'
    if (named.has(nameKey(environment)) || isSurelyForAnEnvironment(file, environment)) return undefined
    return `it may be a component. If ${quote(environment)} is an environment, list it in exclude-environments`
  }

  const [files, notes]: [string[], string[]] = [[], []]
  for (const {base, neighbours} of sources.families) {
    const present = new Set(
      workspace.files.list(base.folder.absolute).flatMap(({name, kind}) => (kind === 'folder' ? [] : name))
    )
    for (const neighbour of neighbours) {
      const {name, fileName, absolute} = neighbour.file
      const reason = reasonToKeep(neighbour)
      const twins = TWIN_ENDINGS.filter(ending => present.has(fileName + ending)).map(ending => absolute + ending)
      if (reason) notes.push(`${quote(name)} is not deleted: ${reason}.`)
      else files.push(...twins, absolute)
    }
  }
  return {files, notes}
}

function isBehindLink({folder: {anchor, absolute}, realFolder}: SettingsFile, {files}: Workspace): boolean {
  return realFolder !== path.join(files.realPath(anchor), path.relative(anchor, absolute))
}
