import type {Report} from '../../diagnostics/problem.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import type {Context} from '../context.js'
import type {Options} from '../options/table.js'
import {baseNames, FamilyFinder, isSettingsName, type Family} from './families.js'
import {nameKey} from './names.js'
import {listJsonFiles, type SettingsFile} from './settings-file.js'
import {findSourceFolders} from './source-folders.js'

export interface Sources {
  /** The bases to build, with their transforms. */
  readonly families: readonly Family[]
  readonly unbuilt: readonly Family[]
  /** All bases and transforms, built or not. No output may overwrite one. */
  readonly files: readonly SettingsFile[]
  /** The common ancestor of the source folders. */
  readonly root: string
}

/** Undefined if there is no base, which has then been reported. */
export async function findSources({options, workspace, report}: Context): Promise<Sources | undefined> {
  const outputFolder = workspace.resolve(options['output-directory'])
  const {folders, ancestor} = await findSourceFolders(options['source-directory'], workspace, outputFolder, report)
  if (folders.length === 0) return undefined

  // A schema may well be called appsettings.schema.json.
  const schemas = new Set(options.schema.map(({file}) => workspace.resolve(file)))
  const listings = folders.map(folder => {
    const jsonFiles = listJsonFiles(folder, workspace).filter(file => !schemas.has(file.absolute))
    return {folder, jsonFiles, settings: jsonFiles.filter(file => isSettingsName(file.key, options))}
  })
  const files = listings.flatMap(({settings}) => settings)
  workspace.files.expect?.(files.map(({absolute}) => absolute))
  const finder = new FamilyFinder(options, report)
  const all = listings.flatMap(({settings}) => finder.find(settings))
  const families = all.filter(({isBuilt}) => isBuilt)
  reportMissingBases(
    families,
    listings.flatMap(({jsonFiles}) => jsonFiles),
    options,
    report
  )
  if (families.length === 0) return undefined

  for (const {folder, settings} of listings) {
    if (settings.length > 0 || !folder.isNamed) continue
    const name = quote(workspace.display(folder.absolute))
    report({
      code: 'skipped-file',
      message: `The folder ${name} holds no settings. Correct source-directory, or delete the line.`
    })
  }
  return {
    families,
    unbuilt: all.filter(({isBuilt}) => !isBuilt),
    files,
    root: ancestor
  }
}

function reportMissingBases(
  families: readonly Family[],
  files: readonly SettingsFile[],
  options: Options,
  report: Report
): void {
  // Unless bases are listed, a component alone is enough.
  if (options['base-file-name'].length === 0 && families.length > 0) return
  const found = new Set(families.map(({base}) => base.key))
  for (const name of baseNames(options).filter(one => !found.has(nameKey(one)))) {
    const where = listOf(options['source-directory'].map(quote))
    const there =
      files.length > 0
        ? `The JSON files there are ${listOf(files.map(file => quote(file.name)))}.`
        : 'There is no JSON file there.'
    const cure = 'Check base-file-name and source-directory; subfolders need a pattern, such as src/**.'
    report({code: 'no-files', message: `No ${quote(`${name}.json`)} was found in ${where}. ${there} ${cure}`})
  }
}
