import path from 'node:path'
import {nameKey} from '../../../files/name-key.js'
import type {Options} from '../../../options/run-kind.js'
import {namedFile} from '../family.js'
import {
  extendsName,
  type Extension,
  isJsonName,
  isNamedAfter,
  jsonExtension,
  nameSuffix,
  shorterNames,
  withoutExtension
} from '../names.js'
import type {SettingsFile} from '../settings-file.js'
import type {SourceFolder} from '../source-folders.js'
import {type Listing, showsEnvironment} from './classifier.js'

export const USUAL_BASE = 'appsettings.json'

/** The bases that a folder is searched for, each with its extension. */
export function wantedBases(options: Options): string[] {
  const listed = options['base-file-name']
  return listed.length > 0 ? listed.map(name => withoutExtension(name) + jsonExtension(name)) : [USUAL_BASE]
}

export function chooseBases(
  folder: SourceFolder,
  files: readonly SettingsFile[],
  extension: Extension,
  options: Options
): Omit<Listing, 'beside'> {
  const isListed = options['base-file-name'].length > 0
  const wanted = wantedBases(options).flatMap(name =>
    jsonExtension(name) === extension ? nameKey(withoutExtension(name)) : []
  )
  const picked = files.filter(file => file.extension === extension && folder.picked.has(file.fileName))
  const implied = [...new Set(impliedBases(picked, files, folder))]
  const isPicked = ({key}: SettingsFile): boolean => implied.includes(key) || picked.some(file => file.key === key)
  const isWanted = ({key}: SettingsFile): boolean =>
    wanted.some(name => name === key || (!isListed && extendsName(key, name)))
  return {
    roots: [...(folder.isWhole || isListed ? wanted : []), ...implied],
    hasOpenComponents: folder.isWhole && !isListed,
    isBuilt: base =>
      isListed
        ? isWanted(base) && (folder.isWhole || isPicked(base))
        : (folder.isWhole && isWanted(base)) || isPicked(base)
  }
}

/**
 * The bases that the files of a source line stand for. A file is a base unless its name extends another of those files.
 * If a wildcard matches only a transform, as config.*.json does, it stands for that transform's base.
 */
function impliedBases(picked: readonly SettingsFile[], files: readonly SettingsFile[], folder: SourceFolder): string[] {
  const pickedKeys = new Set(picked.map(({key}) => key))
  return picked.flatMap(file => {
    const shorter = shorterNames(file.key)
    if (shorter.some(name => pickedKeys.has(name))) return []
    const owner =
      shorter.findLast(name => files.some(({key, extension}) => key === name && extension === file.extension)) ??
      shorter.at(-1)
    const isTransform =
      owner !== undefined &&
      folder.picked.get(file.fileName) === 'fitted' &&
      showsEnvironment(namedFile(file, nameSuffix(file.stem, owner)))
    return isTransform ? owner : file.key
  })
}

/** Whether a file with this name could be a base or a transform, as far as the options alone tell. */
export function mayBeSettings(fileName: string, options: Options): boolean {
  const named = options['source-directory']
    .filter(isJsonName)
    .map(line => path.posix.basename(line).replace(/[*?[].*/, ''))
  const roots = [...wantedBases(options), ...named].map(name => nameKey(withoutExtension(name).replace(/\.$/, '')))
  return isJsonName(fileName) && isNamedAfter(nameKey(withoutExtension(fileName)), roots)
}
