import path from 'node:path'
import {groupBy} from '../../collections/maps.js'
import {attemptSilently} from '../../diagnostics/problem.js'
import {type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import type {FolderEntry} from '../../files/file-tree.js'
import {nameKey} from '../../files/name-key.js'
import type {Workspace} from '../../files/workspace.js'
import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {isFlat, type Options} from '../../options/run-kind.js'
import {listEnvironmentNames, outputExtension, type Plan} from '../building/plan.js'
import {type Context, schemaFiles} from '../context.js'
import type {Family} from '../sources/family.js'
import {extendsName, isValidEnvironment, nameEndings, nameSuffix} from '../sources/names.js'
import {guessPurpose, isOtherName} from '../sources/purpose.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {resolveRealPaths} from './destinations.js'

/** Settings, exports, their compressed copies and backups, and notes. */
const FITS_OUTPUT_FOLDER = /\.(jsonc?|env)(\.gz|\.br)?(\.bak\.[\d-]+)?$|\.(md|txt)$/i

/** A file in the output folder that is named after a base. */
interface OldOutput {
  readonly file: DiskPath
  /** The base with the longest name that fits, and what the file's name adds to that. */
  readonly family: Family
  readonly suffix: string
}

interface Leftover {
  readonly file: DiskPath
  readonly environment: string
}

/** Names of environments, as `nameKey`s. */
interface EnvironmentNames {
  /** All that the sources still have. */
  readonly known: ReadonlySet<string>
  /** Those that this run builds. */
  readonly selected: ReadonlySet<string>
}

/** Outputs of earlier runs whose environment or component is gone. A file that could be something else is not one. */
export function findLeftovers(plan: Plan, context: Context): DiskPath[] {
  const {options, workspace} = context
  const {sources, outputFolder} = plan
  const families = [...sources.families, ...sources.unbuilt].sort((a, b) => b.base.key.length - a.base.key.length)
  const names = collectNames(families, plan, options)
  const environmentFolders = list(outputFolder, 'folder', workspace)
    .filter(isValidEnvironment)
    .filter(name => !names.known.has(nameKey(name)) || names.selected.has(nameKey(name)))

  const found = [...groupBy(families, ({base}) => base.folder)].flatMap(([{relative}, own]) => {
    const findOutputs = (folder: string): OldOutput[] => outputsAt(folder, own, plan, context)
    if (isFlat(options.kind)) return findInFlatLayout(findOutputs(relative), names)
    return environmentFolders.flatMap(name =>
      findInEnvironmentFolder(name, findOutputs(path.join(name, relative)), names)
    )
  })
  if (found.length === 0) return []

  const hasOnlyOutputs = containsOnlySettings(outputFolder, workspace)
  const kept = new Set([...resolveRealPaths(sources.files), ...schemaFiles(context)])
  // Beside an app's own files, both the name and the folder must leave no doubt.
  const isCertain = ({file, environment}: Leftover): boolean => {
    const folder = isFlat(options.kind) ? parentFolder(file) : inside(outputFolder, environment)
    return guessPurpose(environment).evidence === 'strong' && containsOnlySettings(folder, workspace)
  }
  return found
    .filter(leftover => hasOnlyOutputs || isCertain(leftover))
    .map(({file}) => file)
    .filter(file => !kept.has(file) && !kept.has(workspace.files.realPath(file)))
    .sort(compareOrdinal)
}

function collectNames(families: readonly Family[], plan: Plan, options: Options): EnvironmentNames {
  const names = families.flatMap(family => [...family.transforms, ...family.siblings].map(one => one.environment))
  // A run with other options may build a component's file as an environment, so that name is not gone either.
  const components = families.map(({base}) => base.stem.slice(base.stem.indexOf('.') + 1))
  return {
    known: new Set([...names, ...components, ...options['exclude-environments']].map(nameKey)),
    selected: new Set(listEnvironmentNames(plan).map(nameKey))
  }
}

/** A file's name has the component and the environment in it, as appsettings.Serilog.QA.json has. */
function findInFlatLayout(outputs: readonly OldOutput[], {known, selected}: EnvironmentNames): Leftover[] {
  return outputs.flatMap(({file, family, suffix}) => {
    const environment = nameEndings(suffix).find(ending => known.has(nameKey(ending)))
    const isOfGoneComponent = environment !== undefined && environment !== suffix && selected.has(nameKey(environment))
    const isGone = environment === undefined || isOfGoneComponent
    return isGone && suffix !== '' && family.isBuilt ? {file, environment: environment ?? suffix} : []
  })
}

function findInEnvironmentFolder(
  environment: string,
  outputs: readonly OldOutput[],
  {known}: EnvironmentNames
): Leftover[] {
  // Environment files show that this is another project's folder, or a published one.
  if (outputs.some(({suffix}) => known.has(nameKey(suffix)) || guessPurpose(suffix).evidence !== 'none')) return []
  const isGone = !known.has(nameKey(environment))
  return outputs
    .filter(({family, suffix}) => (suffix === '' ? isGone && family.isBuilt : family.hasOpenComponents))
    .map(({file}) => ({file, environment}))
}

/** The files at `place`, below the output folder, that are named after one of `families`. None behind a link. */
function outputsAt(
  place: string,
  families: readonly Family[],
  {outputFolder}: Plan,
  {options, workspace}: Context
): OldOutput[] {
  const folder = workspace.resolve(place, outputFolder)
  const outputs = list(folder, 'file', workspace).flatMap(name => {
    for (const family of families) {
      const suffix = suffixIn(name, family.base, options)
      if (suffix !== undefined) return isOtherName(suffix) ? [] : [{file: inside(folder, name), family, suffix}]
    }
    return []
  })
  return outputs.length === 0 || workspace.isBehindLink(folder, outputFolder) ? [] : outputs
}

function suffixIn(fileName: string, base: SettingsFile, options: Options): string | undefined {
  const extension = outputExtension(base, options)
  const endsIn = (ending: string): boolean => fileName.toLowerCase().endsWith(ending.toLowerCase())
  // What a run in another format has written is not a component.
  const isExport = [...VARIABLE_HOSTS.values()].some(host => host.extension !== extension && endsIn(host.extension))
  if (!endsIn(extension) || isExport) return undefined
  const stem = fileName.slice(0, -extension.length)
  if (nameKey(stem) === base.key) return ''
  const suffix = nameSuffix(stem, base.key)
  return extendsName(nameKey(stem), base.key) && isValidEnvironment(suffix) ? suffix : undefined
}

/** False for a folder that also has an app's binaries or code, and for one that cannot be listed. */
function containsOnlySettings(folder: DiskPath, workspace: Workspace): boolean {
  const fits = ({name, kind}: FolderEntry): boolean =>
    name.startsWith('.') ||
    (kind === 'folder' ? containsOnlySettings(inside(folder, name), workspace) : FITS_OUTPUT_FOLDER.test(name))
  return attemptSilently(() => workspace.files.list(folder))?.every(fits) ?? false
}

function list(folder: DiskPath, kind: FolderEntry['kind'], {files}: Workspace): string[] {
  const entries = attemptSilently(() => files.list(folder)) ?? []
  return entries.filter(entry => entry.kind === kind).map(({name}) => name)
}
