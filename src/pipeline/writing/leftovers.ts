import path from 'node:path'
import {attemptSilently} from '../../diagnostics/problem.js'
import {FORMATS} from '../../json/printing/formats.js'
import {groupBy} from '../../json/values/grouping.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {outputExtension, type Plan} from '../build/plan.js'
import {schemaFiles, type Context} from '../context.js'
import type {FolderEntry} from '../files/file-tree.js'
import {inside, isWithin, type Workspace} from '../files/workspace.js'
import type {Options} from '../options/table.js'
import {isValidEnvironment, soundsLikeEnvironment} from '../sources/environment-names.js'
import type {Family} from '../sources/families.js'
import {extendsName, nameKey, suffixOf} from '../sources/names.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {Folder} from '../sources/source-folders.js'
import type {Sources} from '../sources/sources.js'
import {realPathsOf} from './destinations.js'

/** Outputs of earlier runs whose environment or component is gone. A file of which that is not sure is none. */
export function findLeftovers(plan: Plan, context: Context): string[] {
  const {options, workspace} = context
  const {outputFolder, sources} = plan
  // Among sources, no name shows that a file is an output.
  if (!workspace.files.isFolder(outputFolder) || holdsSources(outputFolder, sources, workspace)) return []
  const finder = new Finder(plan, options, workspace)
  const schemas = schemaFiles(context)
  const found = [...groupBy(sources.families, ({base}) => base.folder).keys()].flatMap(folder =>
    options.layout === 'flat' ? finder.inFlatLayout(folder) : finder.inFolders(folder)
  )
  if (found.length === 0) return []
  const linked = realPathsOf(sources.files)
  return found.filter(file => !schemas.includes(file) && !linked.has(workspace.files.realPath(file)))
}

export function holdsSources(folder: string, sources: Sources, {files}: Workspace): boolean {
  if (!files.isFolder(folder)) return false
  const real = files.realPath(folder)
  return sources.files.some(file => isWithin(real, file.realFolder))
}

class Finder {
  /** All as `nameKey`s. An environment is known if any base has a transform for it, selected or not. */
  private readonly known: ReadonlySet<string>
  private readonly selected: ReadonlySet<string>
  private readonly families: ReadonlyMap<Folder, readonly Family[]>
  private readonly environmentFolders: readonly string[]

  constructor(
    private readonly plan: Plan,
    private readonly options: Options,
    private readonly workspace: Workspace
  ) {
    const {families, unbuilt} = plan.sources
    const all = [...families, ...unbuilt]
    const named = [
      ...all.flatMap(({transforms, neighbours}) => [...transforms, ...neighbours].map(one => one.environment)),
      ...options['exclude-environments']
    ]
    this.known = new Set(named.map(nameKey))
    this.selected = new Set(plan.environments.map(({name}) => nameKey(name)))
    this.families = groupBy(all, ({base}) => base.folder)
    this.environmentFolders = this.list(plan.outputFolder, 'folder').filter(isValidEnvironment)
  }

  inFolders(folder: Folder): string[] {
    return this.environmentFolders.flatMap(environment => {
      const isGone = !this.known.has(nameKey(environment))
      if (!isGone && !this.selected.has(nameKey(environment))) return []
      const files = this.outputsIn(path.join(environment, folder.relative), folder)
      // Environment files show that this is some other project's folder, or a published one.
      if (files.some(({suffix}) => this.namesEnvironment(suffix))) return []
      const isLeftover = ({family, suffix}: Output): boolean =>
        suffix === '' ? isGone && family.isBuilt : family.hasOpenComponents
      return files.filter(isLeftover).map(({file}) => file)
    })
  }

  inFlatLayout(folder: Folder): string[] {
    const isLeftover = ({family, suffix}: Output): boolean => {
      const endings = suffix.split('.').map((_, index, parts) => nameKey(parts.slice(index).join('.')))
      const environment = endings.find(ending => this.known.has(ending))
      if (suffix === '' || environment === nameKey(suffix) || !family.isBuilt) return false
      return environment === undefined || this.selected.has(environment)
    }
    return this.outputsIn(folder.relative, folder)
      .filter(isLeftover)
      .map(({file}) => file)
  }

  private namesEnvironment(suffix: string): boolean {
    return this.known.has(nameKey(suffix)) || soundsLikeEnvironment(suffix)
  }

  /** The files at `place`, below the output folder, that are named after a base of `folder`. None behind a link. */
  private outputsIn(place: string, folder: Folder): Output[] {
    const {files} = this.workspace
    const absolute = path.join(this.plan.outputFolder, place)
    const families = (this.families.get(folder) ?? []).toSorted((a, b) => b.base.key.length - a.base.key.length)
    const outputs = this.list(absolute, 'file').flatMap(name => {
      for (const family of families) {
        const suffix = suffixIn(name, family.base, this.options)
        if (suffix !== undefined) return [{file: inside(absolute, name), family, suffix}]
      }
      return []
    })
    const isDirect = (): boolean =>
      files.realPath(absolute) === path.join(files.realPath(this.plan.outputFolder), place)
    return outputs.length > 0 && isDirect() ? outputs : []
  }

  private list(folder: string, kind: FolderEntry['kind']): string[] {
    const entries = attemptSilently(() => this.workspace.files.list(folder)) ?? []
    return entries.flatMap(entry => (entry.kind === kind ? [entry.name] : [])).sort(compareOrdinal)
  }
}

interface Output {
  readonly file: string
  /** The base with the longest name that fits, and what the file's name has between that and its extension. */
  readonly family: Family
  readonly suffix: string
}

function suffixIn(fileName: string, base: SettingsFile, options: Options): string | undefined {
  const extension = outputExtension(base, options)
  const endsIn = (ending: string): boolean => fileName.toLowerCase().endsWith(ending.toLowerCase())
  // What a run in another format has written is no component.
  const isExport = Object.values(FORMATS).some(
    ({variables}) => variables && variables.extension !== extension && endsIn(variables.extension)
  )
  if (!endsIn(extension) || isExport) return undefined
  const stem = fileName.slice(0, -extension.length)
  if (nameKey(stem) === base.key) return ''
  const suffix = suffixOf(stem, base.key)
  return extendsName(nameKey(stem), base.key) && isValidEnvironment(suffix) ? suffix : undefined
}
