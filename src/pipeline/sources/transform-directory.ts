import {quote} from '../../diagnostics/wording.js'
import {below, type DiskPath, inside, isWithin} from '../../files/disk-path.js'
import type {Context} from '../context.js'
import {type Family, namedFile, type NamedFile} from './family.js'
import {extendsName, nameSuffix} from './names.js'
import {type Folder, listJsonFiles, type SettingsFile} from './settings-file.js'
import type {SharedFiles} from './shared-files.js'
import type {Walker} from './walker.js'

/** The files in a source folder's transform directory. Undefined if that is the source folder itself. */
export function listTransformFolder(
  {absolute, relative}: Folder,
  {options, workspace}: Context
): SettingsFile[] | undefined {
  const anchor = workspace.resolve(options['transform-directory'])
  const folder = {absolute: workspace.resolve(relative, anchor), relative, anchor}
  const {files} = workspace
  if (!files.isFolder(folder.absolute)) return []
  return files.realPath(folder.absolute) === files.realPath(absolute) ? undefined : listJsonFiles(folder, workspace)
}

/** Finds and reports transforms in a mistyped folder. They would never be applied, and their base would be copied. */
export async function findStrayTransforms(
  {families, shared, root}: {families: readonly Family[]; shared: SharedFiles; root: DiskPath},
  walker: Walker,
  {options, workspace, report}: Context
): Promise<NamedFile[]> {
  const given = options['transform-directory']
  const anchor = workspace.resolve(given)
  if (!workspace.files.isFolder(anchor)) {
    const problem = `transform-directory ${quote(given)} is not a folder.`
    report({code: 'no-files', message: `${problem} ${walker.describe(anchor)} Check the spelling.`})
    return []
  }
  const used = new Set(families.map(({base}) => base.folder.relative))
  // With one plain source, the subfolders may belong to other services.
  if (used.size === 1 && used.has('')) return []
  const bases = [...new Set(families.map(({base}) => base.key))]
  const example = quote(workspace.display(inside(anchor, [...used].at(-1) ?? '')))
  const message = `No source folder matches this transform, so it is not applied. Move it to a folder such as ${example}.`
  return (await walker.expand(anchor, ['**'])).flatMap(absolute => {
    const relative = below(anchor, absolute)
    const hasSource =
      used.has(relative) || (relative !== '' && workspace.files.isFolder(workspace.resolve(relative, root)))
    if (hasSource || (absolute !== anchor && isWithin(root, absolute) && isWithin(anchor, root))) return []
    const strays = listJsonFiles({absolute, relative, anchor}, workspace).flatMap(file => {
      const base = bases.find(key => extendsName(file.key, key))
      return base && !shared.has(file) ? namedFile(file, nameSuffix(file.stem, base)) : []
    })
    if (strays[0]) report({code: 'skipped-file', file: strays[0].file.name, message})
    return strays
  })
}
