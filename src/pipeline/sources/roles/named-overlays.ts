import {ignore} from '../../../diagnostics/problem.js'
import {type Family, namedFile, type NamedFile} from '../family.js'
import {extendsName, nameSuffix} from '../names.js'
import type {SettingsFile} from '../settings-file.js'
import type {SourceFolder} from '../source-folders.js'

/** A plain file, such as appsettings.Production.json, that is edited together with the base that it is loaded over. */
export interface NamedOverlay extends NamedFile {
  readonly family: Family
}

/** In place with no environment, a plain file that a source line names is edited, whatever its role. */
export function findNamedOverlays(
  contents: readonly {folder: SourceFolder; related: readonly SettingsFile[]}[],
  families: readonly Family[]
): NamedOverlay[] {
  return contents.flatMap(({folder, related}) => {
    const isNamed = ({folder: own, fileName}: SettingsFile): boolean =>
      own === folder && folder.picked.get(fileName) === 'named' && !folder.excluded.has(fileName)
    return related.filter(isNamed).flatMap(file => {
      const family = families.find(
        ({base}) => base.folder === folder && base.extension === file.extension && extendsName(file.key, base.key)
      )
      const content = file.read(ignore)
      const isEmpty = content !== undefined && !content.root
      return family && !file.hasDirectives() && !isEmpty
        ? {...namedFile(file, nameSuffix(file.stem, family.base.key)), family}
        : []
    })
  })
}
