import {formatList, quote} from '../../diagnostics/wording.js'
import type {DiskPath} from '../../files/disk-path.js'
import {nameKey} from '../../files/name-key.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {editsBasesAlone} from '../../options/run-kind.js'
import {type Context, schemaFiles} from '../context.js'
import {type Family, namedFile, type NamedFile} from './family.js'
import {EXTENSIONS, isNamedAfter, shorterNames} from './names.js'
import {chooseBases, wantedBases} from './roles/bases.js'
import {Classifier, type Listing} from './roles/classifier.js'
import {intendedEnvironment} from './roles/lookalikes.js'
import {findNamedOverlays, type NamedOverlay} from './roles/named-overlays.js'
import {type Folder, listJsonFiles, type SettingsFile} from './settings-file.js'
import {SharedFiles} from './shared-files.js'
import {findSourceFolders, type SourceFolder} from './source-folders.js'
import {findStrayTransforms, listTransformFolder} from './transform-directory.js'
import {Walker} from './walker.js'

export interface Sources {
  /** The bases to build, with their transforms. */
  readonly families: readonly Family[]
  readonly unbuilt: readonly Family[]
  readonly namedOverlays: readonly NamedOverlay[]
  /** Schemas, samples and secrets that are named like transforms. */
  readonly others: readonly NamedFile[]
  readonly shared: SharedFiles
  /** Every file that is named after a base, whatever its role, and every shared file. No output may overwrite one. */
  readonly files: readonly SettingsFile[]
  /** Files that are named like transforms, but that no base gets. */
  readonly skipped: readonly NamedFile[]
  /** The other JSON files beside the bases, each with the environment that it may be meant for. */
  readonly misnamed: readonly (NamedFile & {readonly base: SettingsFile})[]
  /** The folders and files that "!" lines name. */
  readonly excluded: readonly DiskPath[]
  /** The common ancestor of the source folders. */
  readonly root: DiskPath
}

/** Undefined if there is no base, which has then been reported. */
export async function findSources(context: Context): Promise<Sources | undefined> {
  const {options, workspace, report} = context
  const closed = [options['output-directory'], options['transform-directory']].filter(Boolean)
  const walker = new Walker(workspace, closed)
  const {folders, ancestor, excluded} = await findSourceFolders(walker, context)
  if (folders.length === 0) return undefined

  const contents = folders.map(folder => listSettings(folder, context))
  const files = contents.flatMap(({related}) => related)
  workspace.files.expect?.(files.map(({absolute}) => absolute))
  const jsonFiles = contents.flatMap(content => content.jsonFiles)
  const listings = contents.flatMap(content => content.listings)
  const shared = new SharedFiles(listings.flatMap(linkToBases), [...jsonFiles, ...files], context)
  const classifier = new Classifier(shared, context)
  const all = listings.flatMap(listing => classifier.classify(listing))
  const families = all.filter(({isBuilt}) => isBuilt)
  const hasOrphans = classifier.skipped.length > 0
  // A review of environment files without a base passes, and lists them as not compared.
  const isReviewOfOrphans = options.kind.isReview && families.length === 0 && hasOrphans
  // Unless bases are listed, any is enough.
  const mayLackBase = families.length === 0 || options['base-file-name'].length > 0
  if (mayLackBase && !isReviewOfOrphans) reportMissingBases(families, jsonFiles, hasOrphans, context)
  if (families.length === 0 && !isReviewOfOrphans) return undefined

  for (const {folder} of contents.filter(content => content.folder.isNamed && content.related.length === 0)) {
    const message = `The folder ${quote(workspace.display(folder.absolute))} has no settings. Correct source-directory.`
    report({code: 'skipped-file', message})
  }
  const strays = options['transform-directory']
    ? await findStrayTransforms({families, shared, root: ancestor}, walker, context)
    : []
  const unrelated = new Map<Folder, SettingsFile[]>(
    contents.map(content => [content.folder, content.unrelated.filter(file => !shared.has(file))])
  )
  return {
    families,
    unbuilt: all.filter(({isBuilt}) => !isBuilt),
    namedOverlays: editsBasesAlone(options.kind) ? findNamedOverlays(contents, families) : [],
    others: classifier.others.sort((a, b) => compareOrdinal(a.file.name, b.file.name)),
    shared,
    files: [...new Set([...files, ...shared.files])],
    skipped: [...classifier.skipped, ...strays],
    misnamed: families.flatMap(({base}) =>
      (unrelated.get(base.folder) ?? []).map(file => ({...namedFile(file, intendedEnvironment(file, base)), base}))
    ),
    excluded,
    root: ancestor
  }
}

/** Tells each file that may be a transform which base it is named after, and returns those files. */
function linkToBases({beside, inTransformDirectory = [], roots}: Listing): SettingsFile[] {
  const bases = new Map(beside.filter(({key}) => roots.includes(key)).map(file => [file.key, file]))
  const transforms = [...beside, ...inTransformDirectory].filter(({key}) => !roots.includes(key))
  for (const file of transforms) {
    file.namedAfter = bases.get(shorterNames(file.key).findLast(name => bases.has(name)) ?? '')
  }
  return transforms
}

/** `related` are the files that are named after a base, and `listings` those of them that get a role. */
function listSettings(
  folder: SourceFolder,
  context: Context
): {folder: SourceFolder; listings: Listing[]} & Record<'jsonFiles' | 'related' | 'unrelated', SettingsFile[]> {
  const schemas = schemaFiles(context)
  // A schema and an excluded file have no role, whatever they are called.
  const isUsed = (file: SettingsFile): boolean =>
    !schemas.includes(file.absolute) && !(file.folder === folder && folder.excluded.has(file.fileName))
  const present = listJsonFiles(folder, context.workspace)
  const inTransformDirectory = context.options['transform-directory'] ? listTransformFolder(folder, context) : undefined
  const jsonFiles = present.filter(isUsed)
  const related = new Set<SettingsFile>()
  const listings = EXTENSIONS.map(extension => {
    const choice = chooseBases(folder, jsonFiles, extension, context.options)
    const isRelated = (file: SettingsFile): boolean =>
      file.extension === extension && isNamedAfter(file.key, choice.roots)
    for (const file of [...present, ...(inTransformDirectory ?? [])].filter(isRelated)) related.add(file)
    return {
      ...choice,
      beside: jsonFiles.filter(isRelated),
      inTransformDirectory: inTransformDirectory?.filter(isRelated).filter(isUsed)
    }
  })
  return {folder, listings, jsonFiles, related: [...related], unrelated: jsonFiles.filter(file => !related.has(file))}
}

function reportMissingBases(
  families: readonly Family[],
  files: readonly SettingsFile[],
  hasOrphans: boolean,
  context: Context
): void {
  const {options, report} = context
  const found = new Set(families.map(({base}) => nameKey(base.fileName)))
  const where = formatList(options['source-directory'].map(quote))
  const orphans = hasOrphans ? ', and the folder of its transforms in transform-directory' : ''
  const advice =
    files.length > 0
      ? `The JSON files there are ${formatList(files.map(file => quote(file.name)))}. Name the base in source-directory${orphans}.`
      : 'There is no JSON file there. To search subfolders, use a pattern such as src/**.'
  for (const name of wantedBases(options).filter(one => !found.has(nameKey(one)))) {
    report({code: 'no-files', message: `No ${quote(name)} was found in ${where}. ${advice}`})
  }
}
