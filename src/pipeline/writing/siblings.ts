import {ignore} from '../../diagnostics/problem.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {quote} from '../../diagnostics/wording.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {settingName} from '../../json/tree/path.js'
import {leavesOf, type Setting} from '../../json/tree/setting.js'
import type {Edit} from '../../transform/editing/change.js'
import type {Context} from '../context.js'
import {below, type DiskPath, inside} from '../files/disk-path.js'
import type {Workspace} from '../files/workspace.js'
import type {Options} from '../options/run-kind.js'
import {nameKey, shorterNames} from '../sources/names.js'
import {type EnvironmentFile, isLayerOf} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {Sources} from '../sources/sources.js'
import {realPathsOf} from './destinations.js'
import type {Output} from '../building/output.js'

/** In place, `prune` deletes the environment files beside each base. The notes say why any is kept. */
export function pruneSiblings(
  sources: Sources,
  outputs: readonly Output[],
  selected: string | undefined,
  {options, workspace, report}: Context
): {files: DiskPath[]; notes: string[]} {
  if (!options.prune) return {files: [], notes: []}
  const families = [...sources.families, ...sources.unbuilt]
  const apart = options['transform-directory'] === '' ? [] : families.flatMap(({transforms}) => transforms)
  const transformFolders = new Set(apart.map(({file}) => file.realFolder))
  const excluded = options['exclude-environments'].map(nameKey)
  const outputFor = new Map(outputs.map(output => [output.base, output]))

  function reasonToKeep(sibling: EnvironmentFile, output: Output): string | undefined {
    const {environment, purpose, file, certainty} = sibling
    const notify = (message: string): void => report({code: 'not-applied', file: file.name, message})
    if (transformFolders.has(file.realFolder)) return 'it is in transform-directory'
    if (isBehindLink(file, workspace)) return 'a wildcard reached its folder through a link'
    if (file.kind === 'folder') return 'it is a folder'
    if (certainty() === 'suspect') return 'it looks like a component'
    if (excluded.includes(nameKey(environment))) return undefined
    if (selected !== undefined && isMeantFor(environment, selected) && !isApplied(file, output)) {
      const fix = isLayerOf(environment, [selected])
        ? 'Move its settings to the transform in transform-directory, and delete it.'
        : `If the app does not need it, list ${quote(environment)} in exclude-environments.`
      notify(`This file is named for ${quote(selected)}, but the run did not apply it, so it is kept. ${fix}`)
      return 'it was not applied'
    }
    if (certainty() === 'guess') {
      return `it may be a component. If ${quote(environment)} is an environment, list it in exclude-environments`
    }
    if (selected === undefined && purpose.stage === 'production') {
      notify(
        `This file is deleted without being applied, so the app loses its settings. ${howToApply(sibling, options)}`
      )
    }
    return undefined
  }

  const reasons = new Map<SettingsFile, string | undefined>()
  for (const {base, siblings} of sources.families) {
    const output = outputFor.get(base)
    if (output) for (const sibling of siblings) reasons.set(sibling.file, reasonToKeep(sibling, output))
  }
  // A file that stays must not lose the file that it links to.
  const needed = realPathsOf(sources.files.filter(file => !reasons.has(file) || reasons.get(file)))
  const files: DiskPath[] = []
  const notes: string[] = []
  for (const [file, own] of reasons) {
    const reason = own ?? (needed.has(inside(file.realFolder, file.fileName)) && 'another settings file links to it')
    if (reason) notes.push(`${quote(file.name)} is not deleted: ${reason}.`)
    else files.push(file.absolute)
  }
  return {files, notes}
}

/** The fix for an environment file that a run in place has passed over. */
export function howToApply({environment, file}: EnvironmentFile, options: Options): string {
  if (options['transform-directory'] !== '') {
    return `Move its settings to transform-directory, and set environments to ${quote(environment)}.`
  }
  const needsOverlay = options['plain-keys'] === 'ignore' && !file.hasDirectives()
  return `To apply it, set environments to ${quote(environment)}${needsOverlay ? ' and plain-keys to overlay' : ''}.`
}

/** "Serilog.PROD" and "PROD.eu.old" are meant for "PROD.eu", but "PROD.us" is not. */
function isMeantFor(environment: string, selected: string): boolean {
  const name = `.${nameKey(environment)}.`
  const wanted = nameKey(selected)
  return name.includes(`.${wanted}.`) || shorterNames(wanted).some(layer => name.endsWith(`.${layer}.`))
}

/** A transform of the same name in transform-directory counts, if it leaves none of the file's settings unwritten. */
function isApplied(file: SettingsFile, {transforms, editor: {edits}}: Output): boolean {
  const namesake = transforms.find(({key}) => key === file.key)
  if (!namesake) return false
  if (namesake.hasTextOf(file)) return true
  const root = file.read(ignore)?.root
  return root !== undefined && findWritten(root, edits).length === leavesOf(root).length
}

/** The settings of `file` that are at or below an edit. */
export function findWritten(file: ParsedContainer, edits: readonly Edit[]): Setting[] {
  const edited = new Set(edits.map(({path}) => settingName(path)))
  return leavesOf(file).filter(({path}) => pathsLeadingTo(settingName(path)).some(name => edited.has(name)))
}

function isBehindLink({folder: {anchor, absolute}, realFolder}: SettingsFile, {files}: Workspace): boolean {
  return realFolder !== inside(files.realPath(anchor), below(anchor, absolute))
}
