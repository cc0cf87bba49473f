import {listOf, quote} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {schemaFiles, type Context} from '../context.js'
import {inside} from '../files/workspace.js'
import {chooseBases, wantedBases} from './bases.js'
import {EXTENSIONS, isNamedAfter, nameKey} from './names.js'
import {Classifier, intendedEnvironment, type BaseChoice, type Family, type NamedFile} from './roles.js'
import {listJsonFiles, type SettingsFile} from './settings-file.js'
import {findSourceFolders, type SourceFolder} from './source-folders.js'
import {findStrayTransforms, listTransformFolder} from './transform-directory.js'
import {Walker} from './walker.js'

export interface Sources {
  /** The bases to build, with their transforms. */
  readonly families: readonly Family[]
  readonly unbuilt: readonly Family[]
  /** Schemas, samples and secrets that are named like transforms. */
  readonly others: readonly SettingsFile[]
  /** Every file that is named after a base, whatever its role. No output may overwrite one. */
  readonly files: readonly SettingsFile[]
  /** Files that are named like transforms, but that no base gets. */
  readonly skipped: readonly NamedFile[]
  /** The other JSON files beside the bases, each with the environment that it may be meant for. */
  readonly misnamed: readonly (NamedFile & {readonly base: SettingsFile})[]
  /** The common ancestor of the source folders. */
  readonly root: string
}

/** The files of one folder that are named after its bases of one extension. */
interface Listing {
  readonly choice: BaseChoice
  readonly beside: readonly SettingsFile[]
  readonly apart?: readonly SettingsFile[]
}

/** Undefined if there is no base, which has then been reported. */
export async function findSources(context: Context): Promise<Sources | undefined> {
  const {options, workspace, report} = context
  const closed = [options['output-directory'], options['transform-directory']].filter(Boolean)
  const walker = new Walker(workspace, closed)
  const {folders, ancestor} = await findSourceFolders(walker, context)
  if (folders.length === 0) return undefined

  const contents = folders.map(folder => ({folder, ...listSettings(folder, context)}))
  const listings = contents.flatMap(content => content.listings)
  const files = listings.flatMap(({beside, apart = []}) => [...beside, ...apart])
  workspace.files.expect?.(files.map(({absolute}) => absolute))
  const classifier = new Classifier(context)
  // A schema and an excluded file have no role, whatever they are called.
  const ignored = new Set([...schemaFiles(context), ...folders.flatMap(excludedFiles)])
  const isUsed = (file: SettingsFile): boolean => !ignored.has(file.absolute)
  const all = listings.flatMap(({choice, beside, apart}) =>
    classifier.classify(choice, beside.filter(isUsed), apart?.filter(isUsed))
  )
  const families = all.filter(({isBuilt}) => isBuilt)
  const jsonFiles = contents.flatMap(content => content.jsonFiles)
  reportMissingBases(families, jsonFiles.filter(isUsed), context)
  if (families.length === 0) return undefined

  for (const {folder} of contents.filter(content => content.folder.isNamed && content.listings.length === 0)) {
    const message = `The folder ${quote(workspace.display(folder.absolute))} has no settings. Correct source-directory.`
    report({code: 'skipped-file', message})
  }
  const strays = await findStrayTransforms(families, ancestor, walker, context)
  const related = new Set(files)
  const unrelated = groupBy(
    jsonFiles.filter(file => !related.has(file) && isUsed(file)),
    ({folder}) => folder
  )
  return {
    families,
    unbuilt: all.filter(({isBuilt}) => !isBuilt),
    others: classifier.others.sort((a, b) => compareOrdinal(a.name, b.name)),
    files,
    skipped: [...classifier.skipped, ...strays],
    misnamed: families.flatMap(({base}) =>
      (unrelated.get(base.folder) ?? []).map(file => ({file, base, environment: intendedEnvironment(file, base)}))
    ),
    root: ancestor
  }
}

function excludedFiles({absolute, excluded}: SourceFolder): string[] {
  return Array.from(excluded, name => inside(absolute, name))
}

function listSettings(folder: SourceFolder, context: Context): {jsonFiles: SettingsFile[]; listings: Listing[]} {
  const {options, workspace} = context
  const jsonFiles = listJsonFiles(folder, workspace)
  const schemas = schemaFiles(context)
  const candidates = jsonFiles.filter(file => !folder.excluded.has(file.fileName) && !schemas.includes(file.absolute))
  const apartFiles = listTransformFolder(folder, context)
  const listings = EXTENSIONS.flatMap(extension => {
    const choice = chooseBases(folder, candidates, extension, options)
    const isSettings = (file: SettingsFile): boolean =>
      file.extension === extension && isNamedAfter(file.key, choice.roots)
    const beside = jsonFiles.filter(isSettings)
    const apart = apartFiles?.filter(isSettings)
    return beside.length > 0 || apart?.length ? [{choice, beside, apart}] : []
  })
  return {jsonFiles, listings}
}

function reportMissingBases(
  families: readonly Family[],
  files: readonly SettingsFile[],
  {options, report}: Context
): void {
  // Unless bases are listed, any is enough.
  if (options['base-file-name'].length === 0 && families.length > 0) return
  const found = new Set(families.map(({base}) => nameKey(base.fileName)))
  for (const name of wantedBases(options).filter(one => !found.has(nameKey(one)))) {
    const where = listOf(options['source-directory'].map(quote))
    const there =
      files.length > 0
        ? `The JSON files there are ${listOf(files.map(file => quote(file.name)))}.`
        : 'There is no JSON file there.'
    const fix =
      files.length > 0
        ? 'Name the base file in source-directory.'
        : 'To search subfolders, use a pattern such as src/**.'
    report({code: 'no-files', message: `No ${quote(name)} was found in ${where}. ${there} ${fix}`})
  }
}
