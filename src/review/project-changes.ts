import {cached} from '../collections/maps.js'
import type {ComparedOutput} from '../compare/compared-outputs.js'
import type {Comparison} from '../compare/comparison.js'
import {compareOutputs} from '../compare/setting-changes.js'
import {pathsLeadingTo} from '../diagnostics/colon-paths.js'
import {settingAt} from '../json/tree/locate.js'
import {settingName} from '../json/tree/path.js'
import {type Difference, findDifferences, type Sides} from '../json/values/differences.js'
import type {BuiltOutput} from '../pipeline/building/output.js'
import {isDeployed} from '../pipeline/sources/purpose.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import {type Change, splitBySetting} from '../redaction/changes.js'
import {splitIntoChildren} from '../redaction/redactor.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import {findProjects, type Project, projectFolder} from './projects.js'
import {findRenames} from './renames.js'

/** What a change does to one base in one environment, with the renames found and the project named. */
export interface ProjectChange extends ComparedOutput {
  readonly project: Project
  /** Whether the whole project is new or gone. */
  readonly projectStatus?: 'added' | 'removed'
  /** The environment, or `THE_BASE` if it is not one of this project's. */
  readonly affectedEnvironment: string
  /** How the base files differ, and the renames among that, whether this environment has followed them or not. */
  readonly baseDifferences: readonly Difference[]
  readonly baseRenames: readonly Sides[]
  /** The renames that this environment gets. A value that differs under its new name is in `changedSettings` too. */
  readonly renames: readonly Sides[]
  /** The changes that no rename explains. */
  readonly changedSettings: readonly Change[]
}

export const THE_BASE = 'the base'

type BaseChanges = Pick<ProjectChange, 'baseDifferences' | 'baseRenames'>

/** Production comes first. */
export function findProjectChanges(comparison: Comparison): ProjectChange[] {
  const {outputs, plan} = comparison
  const projects = findProjects(comparison)
  const compared = new Set(outputs.map(({base}) => base))
  const onBothSides = outputs.flatMap(({before, after}) => (before && after ? [before.base, after.base] : []))
  const untouched = plan.sources.families.flatMap(({base}) => (compared.has(base) ? [] : base))
  const lastingFolders = new Set([...onBothSides, ...untouched].map(projectFolder))
  const changesByBase = new Map<SettingsFile, BaseChanges>()

  const changes = outputs.flatMap((output): ProjectChange | [] => {
    const {before, after, base, status, secrets} = output
    const project = projects.get(projectFolder(base))
    if (!project) return []
    const baseChanges =
      before && after && !status
        ? cached(changesByBase, base, () => compareBases(before, after, secrets))
        : {baseDifferences: [], baseRenames: []}
    const inherited = applyRenames(output, output.changes, baseChanges.baseRenames)
    const own = applyRenames(output, inherited.changedSettings, findRenames(inherited.changedSettings, secrets))
    const wholeProject = after ? 'added' : 'removed'
    return {
      ...output,
      ...baseChanges,
      project,
      projectStatus: lastingFolders.has(project.folder) ? undefined : wholeProject,
      affectedEnvironment: nameForReviewer(output, project),
      renames: [...inherited.renames, ...own.renames],
      changedSettings: own.changedSettings
    }
  })
  return changes.sort((a, b) => Number(isProduction(b)) - Number(isProduction(a)))
}

export function isProduction({purpose, affectedEnvironment}: ProjectChange): boolean {
  return purpose.stage === 'production' && affectedEnvironment !== THE_BASE
}

/** Whether a value that points at a developer's machine is a mistake there. */
export function reachesDeployment({purpose, affectedEnvironment, status, project}: ProjectChange): boolean {
  return isDeployed(purpose) && affectedEnvironment !== THE_BASE && status !== 'removed' && !project.isTool
}

/** The base is named only if no environment is. */
export function listAffectedEnvironments(changes: readonly ProjectChange[]): string[] {
  const names = [...new Set(changes.map(({affectedEnvironment}) => affectedEnvironment))]
  return names.length > 1 ? names.filter(name => name !== THE_BASE) : names
}

/** Every environment gets every base, but a name such as "sharepoint" means something only where it has a file. */
function nameForReviewer({environment, purpose, before, after}: ComparedOutput, {isTool}: Project): string {
  const hasFile = [before, after].some(output => output?.layers.length)
  const isInEveryProject = !isTool && purpose.isWellKnown
  return environment !== undefined && (hasFile || isInEveryProject) ? environment : THE_BASE
}

function compareBases(before: BuiltOutput, after: BuiltOutput, secrets: SecretPaths): BaseChanges {
  const baseDifferences = findDifferences(before.editor.base, after.editor.base, after.editor.keyCase)
  return {baseDifferences, baseRenames: findRenames(baseDifferences, secrets)}
}

/** Takes out the changes that renames explain, and puts in how the renamed values differ in this environment. */
function applyRenames(
  {before, after, secrets}: ComparedOutput,
  changes: readonly Change[],
  candidates: readonly Sides[]
): Pick<ProjectChange, 'renames' | 'changedSettings'> {
  if (!before || !after || candidates.length === 0) return {renames: [], changedSettings: changes}
  const renames = candidates.flatMap(rename => {
    const oldSetting = settingAt(before.editor.root.value, rename.before.path)
    const newSetting = settingAt(after.editor.root.value, rename.after.path)
    const hadNewPath = settingAt(before.editor.root.value, rename.after.path) !== undefined
    return oldSetting && newSetting && !hadNewPath ? {before: oldSetting, after: newSetting} : []
  })
  const oldNames = new Set(renames.map(rename => settingName(rename.before.path)))
  const newNames = new Set(renames.map(rename => settingName(rename.after.path)))
  const sections = new Set([...oldNames, ...newNames].flatMap(pathsLeadingTo))

  function withoutRenamed(change: Change): Change[] {
    if (change.kind === 'replaced') return [change]
    const name = settingName(change.path)
    const renamed = change.kind === 'added' ? newNames : oldNames
    if (pathsLeadingTo(name).some(section => renamed.has(section))) return []
    const parts = sections.has(name) ? splitBySetting(change, splitIntoChildren) : []
    return parts.length > 0 ? parts.flatMap(withoutRenamed) : [change]
  }

  const renamedValues = renames.flatMap(rename => compareOutputs(before, after, secrets, rename))
  return {renames, changedSettings: [...renamedValues, ...changes.flatMap(withoutRenamed)]}
}
