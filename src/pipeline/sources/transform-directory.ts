import path from 'node:path'
import {quote} from '../../diagnostics/wording.js'
import type {Context} from '../context.js'
import {below, isWithin} from '../files/workspace.js'
import {extendsName} from './names.js'
import type {Family} from './roles.js'
import {listJsonFiles, type Folder, type SettingsFile} from './settings-file.js'
import type {Walker} from './wildcards.js'

/** The files in a source folder's transform directory. Undefined if its transforms are beside its bases. */
export function listTransformFolder(
  {absolute, relative}: Folder,
  {options, workspace}: Context
): SettingsFile[] | undefined {
  if (options['transform-directory'] === '') return undefined
  const anchor = workspace.resolve(options['transform-directory'])
  const folder = {absolute: path.join(anchor, relative), relative, anchor}
  const {files} = workspace
  if (!files.isFolder(folder.absolute)) return []
  return files.realPath(folder.absolute) === files.realPath(absolute) ? undefined : listJsonFiles(folder, workspace)
}

/** A transform in a mistyped folder would never be applied, while its base is copied as it is. */
export async function checkTransformDirectory(
  families: readonly Family[],
  root: string,
  walker: Walker,
  {options, workspace, report}: Context
): Promise<void> {
  const given = options['transform-directory']
  if (given === '') return
  const anchor = workspace.resolve(given)
  if (!workspace.files.isFolder(anchor)) {
    report({
      code: 'no-files',
      message: `transform-directory ${quote(given)} is no folder. ${walker.describe(anchor)} Check the spelling.`
    })
    return
  }
  const used = new Set(families.map(({base}) => base.folder.relative))
  // With one plain source, the subfolders may well be other services'.
  if (used.size === 1 && used.has('')) return
  const bases = [...new Set(families.map(({base}) => base.key))]
  for (const absolute of await walker.expand(anchor, ['**'])) {
    const relative = below(anchor, absolute)
    const hasSource = used.has(relative) || (relative !== '' && workspace.files.isFolder(path.join(root, relative)))
    if (hasSource || (absolute !== anchor && isWithin(root, absolute) && isWithin(anchor, root))) continue
    const stray = listJsonFiles({absolute, relative, anchor}, workspace).find(({key}) =>
      bases.some(base => extendsName(key, base))
    )
    if (!stray) continue
    const cure = `Move it to the folder that mirrors its base's, such as ${quote(workspace.display(path.join(anchor, [...used].at(-1) ?? '')))}.`
    report({
      code: 'skipped-file',
      file: stray.name,
      message: `No source folder goes with this transform, so it is not applied. ${cure}`
    })
  }
}
