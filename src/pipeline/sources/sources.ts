import {listOf, quote} from '../../diagnostics/wording.js'
import {schemaFiles, type Context} from '../context.js'
import {chooseBases, isNamedAfter, wantedBases, type BaseChoice} from './bases.js'
import {FamilyFinder, type Family} from './families.js'
import {EXTENSIONS, nameKey} from './names.js'
import {listJsonFiles, type SettingsFile} from './settings-file.js'
import {findSourceFolders, type Folder, type SourceFolder} from './source-folders.js'
import {checkTransformDirectory, transformFolderOf} from './transform-directory.js'
import {Walker} from './wildcards.js'

export interface Sources {
  /** The bases to build, with their transforms. */
  readonly families: readonly Family[]
  readonly unbuilt: readonly Family[]
  /** All bases and transforms, built or not. No output may overwrite one. */
  readonly files: readonly SettingsFile[]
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
  const walker = new Walker(
    workspace,
    closed.map(folder => workspace.resolve(folder))
  )
  const {folders, ancestor} = await findSourceFolders(walker, context)
  if (folders.length === 0) return undefined

  const contents = folders.map(folder => ({folder, ...listSettings(folder, context)}))
  const listings = contents.flatMap(content => content.listings)
  const files = listings.flatMap(({beside, apart = []}) => [...beside, ...apart])
  workspace.files.expect?.(files.map(({absolute}) => absolute))
  const all = listings.flatMap(({choice, beside, apart}) => new FamilyFinder(choice, context).find(beside, apart))
  const families = all.filter(({isBuilt}) => isBuilt)
  reportMissingBases(
    families,
    contents.flatMap(({jsonFiles}) => jsonFiles),
    context
  )
  if (families.length === 0) return undefined

  for (const {folder} of contents.filter(content => content.folder.isNamed && content.listings.length === 0)) {
    const name = quote(workspace.display(folder.absolute))
    report({
      code: 'skipped-file',
      message: `The folder ${name} holds no settings. Correct source-directory, or delete the line.`
    })
  }
  const sources = {families, unbuilt: all.filter(({isBuilt}) => !isBuilt), files, root: ancestor}
  await checkTransformDirectory(sources, walker, context)
  return sources
}

function listSettings(folder: SourceFolder, context: Context): {jsonFiles: SettingsFile[]; listings: Listing[]} {
  const {options, workspace} = context
  // A schema may well be called appsettings.schema.json.
  const schemas = schemaFiles(context)
  const list = (one: Folder): SettingsFile[] =>
    listJsonFiles(one, workspace).filter(file => !schemas.includes(file.absolute))
  const jsonFiles = list(folder).filter(file => !folder.excluded.has(file.fileName))
  const apartFolder = transformFolderOf(folder, context)
  const apartFiles = apartFolder && (workspace.files.isFolder(apartFolder.absolute) ? list(apartFolder) : [])
  const listings = EXTENSIONS.flatMap(extension => {
    const choice = chooseBases(folder, jsonFiles, extension, options)
    const isSettings = (file: SettingsFile): boolean =>
      file.extension === extension && isNamedAfter(file.key, choice.roots)
    const [beside, apart] = [jsonFiles.filter(isSettings), apartFiles?.filter(isSettings)]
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
    const cure = 'Name the base file in source-directory or base-file-name; subfolders need a pattern, such as src/**.'
    report({code: 'no-files', message: `No ${quote(name)} was found in ${where}. ${there} ${cure}`})
  }
}
