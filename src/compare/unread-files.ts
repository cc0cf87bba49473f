import path from 'node:path'
import {attemptSilently} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import {type DiskPath, inside, isWithin, parentFolder} from '../files/disk-path.js'
import type {Workspace} from '../files/workspace.js'
import {compareOrdinal} from '../json/values/ordinal.js'
import {listInputFiles} from '../pipeline/building/output.js'
import {allOutputs, type Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import type {NamedFile} from '../pipeline/sources/family.js'
import {isJsonName, shorterNames, withoutExtension} from '../pipeline/sources/names.js'
import {guessPurpose, isOtherName, namesDeployment} from '../pipeline/sources/purpose.js'
import {wantedBases} from '../pipeline/sources/roles/bases.js'
import {
  explainNodeConfig,
  findSuffix,
  isOtherFormat,
  isSpelledLike,
  type Lookalike,
  mayHoldSettings,
  NODE_CONFIG_BASE
} from '../pipeline/sources/roles/lookalikes.js'
import {openFile, type SettingsFile} from '../pipeline/sources/settings-file.js'
import type {PreviousRevision} from './previous-revision.js'

/** The changed files that may hold a deployed environment's settings, and that no output is made from. */
export interface UnreadFiles {
  /** Those that are named like transforms, or nearly. */
  readonly uncompared: readonly string[]
  /** Secrets, overrides, other bases and other formats. */
  readonly otherFiles: readonly string[]
  /** Sentences that say how some of them could be compared, or why not. */
  readonly advice: readonly string[]
}

interface Candidate extends Lookalike {
  readonly absolute: DiskPath
  readonly name: string
}

/** What a comparison has found at its two revisions. */
interface Revisions {
  readonly previous: PreviousRevision
  /** The earlier one first, if it has settings. */
  readonly plans: readonly Plan[]
  /** By name, the settings files of those plans. */
  readonly versions: ReadonlyMap<string, readonly SettingsFile[]>
}

export function findUnreadFiles(revisions: Revisions, context: Context): UnreadFiles {
  const {options, workspace} = context
  const {previous, plans} = revisions
  const bases = plans.flatMap(({sources}) => sources.families.map(({base}) => base))
  const baseNames = [...new Set([...wantedBases(options), ...bases.map(({fileName}) => fileName)])]
  const builtBases = new Set(bases.map(({absolute}) => absolute))
  const excluded = plans.flatMap(({sources}) => sources.excluded)
  const outputFolder = workspace.resolve(options['output-directory'])

  /** Another run may build an appsettings.json that this one was not given. */
  function isOfOtherProject({absolute}: Candidate): boolean {
    const folder = parentFolder(absolute)
    const base = wantedBases(options).find(name => findSuffix(path.basename(absolute), [name]) !== undefined)
    const own =
      base === undefined ? [] : [workspace, previous.context.workspace].flatMap(one => findBeside(folder, base, one))
    return own.length > 0 && !own.some(file => builtBases.has(file))
  }

  const isLeftOut = (file: Candidate): boolean =>
    excluded.some(one => isWithin(one, file.absolute)) || isOfOtherProject(file)
  const unread = listCandidates(revisions, context)
    .filter(({absolute}) => !isWithin(outputFolder, absolute))
    .filter(file => mayHoldSettings(file, baseNames, options) && (isOtherFormat(file.path) || !isLeftOut(file)))
    .sort((a, b) => compareOrdinal(a.name, b.name))
  const isLikeTransform = ({path: file, environment}: Candidate): boolean =>
    environment !== undefined || (!isOtherFormat(file) && isNamedLikeTransform(path.posix.basename(file), baseNames))
  const others = unread.filter(file => !isLikeTransform(file))
  return {
    uncompared: unread.filter(isLikeTransform).map(({name}) => name),
    otherFiles: others.map(({name}) => name),
    advice: [...new Set(others.flatMap(file => adviseOn(file, context) ?? []))]
  }
}

/** The changed files that no output uses: those that git names, and those that the run has found, tracked or not. */
function listCandidates({previous, plans, versions}: Revisions, {workspace}: Context): Candidate[] {
  const used = new Set(plans.flatMap(listUsedFiles))
  const unused = plans.flatMap(listTransforms).filter(({file}) => !used.has(file))
  const found = unused.flatMap(({file, environment}): Candidate | [] => {
    const [first = file, second] = versions.get(file.name) ?? []
    const {absolute, name, fileName} = file
    return first.hasSameText(second) ? [] : {absolute, name, path: fileName, environment, hasDirective: () => true}
  })

  const isAccountedFor = new Set([...used, ...unused.map(({file}) => file)].map(({name}) => name))
  const inGit = previous.changedFiles.flatMap(inRepository => {
    const name = workspace.displayReal(workspace.resolve(inRepository, previous.top))
    return isAccountedFor.has(name) ? [] : {absolute: workspace.resolve(name), name, path: inRepository}
  })
  const earlier = previous.context.workspace
  // A partial clone may lack the earlier version of a large file.
  attemptSilently(() => earlier.files.expect?.(inGit.flatMap(({absolute}) => (isJsonName(absolute) ? absolute : []))))
  const hasDirective = (absolute: DiskPath): boolean =>
    [workspace, earlier].some(one => openFile(absolute, previous.top, one)?.hasWellFormedDirective())
  const all = [...found, ...inGit.map(file => ({...file, hasDirective: () => hasDirective(file.absolute)}))]
  return [...new Map(all.map(file => [file.name, file])).values()]
}

/** Every file that is named after a base or is shared, once. */
export function listSettingsFiles({sources}: Plan): SettingsFile[] {
  const files = [...sources.skipped.map(({file}) => file), ...sources.files]
  return [...new Map(files.map(file => [file.name, file])).values()]
}

function listUsedFiles({sources, environments}: Plan): SettingsFile[] {
  return [
    ...sources.families.map(({base}) => base),
    ...sources.shared.files,
    ...allOutputs(environments).flatMap(listInputFiles)
  ]
}

/** The files that have the role of a transform, whether or not they reach an output. */
function listTransforms({sources: {families, skipped}}: Plan): NamedFile[] {
  return [...families.flatMap(family => [...family.transforms, ...family.siblings]), ...skipped]
}

/** True for appsettings-QA.json and appsetting.eu.json, but not for appsettings-shared.json, which an app may load. */
function isNamedLikeTransform(fileName: string, baseNames: readonly string[]): boolean {
  const stem = fileName.replace(/\.[^.]*$/, '')
  const suffix = findSuffix(stem, baseNames)
  if (suffix === undefined || isOtherName(suffix)) return false
  return stem.endsWith(`.${suffix}`) || guessPurpose(suffix).evidence !== 'none'
}

/** The files in the folder that are spelled like the base. */
function findBeside(folder: DiskPath, baseName: string, {files}: Workspace): DiskPath[] {
  const names = attemptSilently(() => files.list(folder))?.map(({name}) => name) ?? []
  return names
    .filter(name => isJsonName(name) && isSpelledLike(withoutExtension(name), baseName))
    .map(name => inside(folder, name))
}

function adviseOn(file: Candidate, {options, workspace}: Context): string | undefined {
  const fileName = path.basename(file.absolute)
  if (!isJsonName(fileName) || isOtherName(fileName)) return undefined
  const folder = parentFolder(file.absolute)
  const stem = withoutExtension(fileName)
  const base = shorterNames(stem)
    .map(name => inside(folder, name + fileName.slice(stem.length)))
    .find(one => workspace.exists(one))
  if (!base && !file.hasDirective() && workspace.exists(inside(folder, NODE_CONFIG_BASE))) {
    return explainNodeConfig(file.name)
  }
  // A plain file for all environments can be a base itself.
  const isBase = !base && !namesDeployment(file.path) && !file.hasDirective() && workspace.exists(file.absolute)
  const line = isBase ? file.absolute : base
  if (!line || options['base-file-name'].length > 0) return undefined
  return `To compare ${quote(fileName)}, add the line ${quote(workspace.display(line))} to source-directory.`
}
