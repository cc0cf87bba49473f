import path from 'node:path'

/**
 * An absolute path, spelled as the disk spells it, so that two of them are the same place if they are the same text.
 * `DiskSpelling` makes one from a typed path. All others are made from a `DiskPath` and a name that was listed.
 */
export type DiskPath = string & {readonly isSpelledAsOnDisk: true}

// These paths are normalised already. node:path would do that again, for each of thousands.

/** A folder is within itself. */
export function isWithin(folder: DiskPath, candidate: DiskPath): boolean {
  if (!candidate.startsWith(folder)) return false
  return candidate.length === folder.length || candidate[folder.length] === path.sep || folder.endsWith(path.sep)
}

export function inside(folder: DiskPath, name: string): DiskPath {
  if (name === '') return folder
  return (folder.endsWith(path.sep) ? folder + name : folder + path.sep + name) as DiskPath
}

/** The path of a companion, such as a backup. */
export function withEnding(file: DiskPath, ending: string): DiskPath {
  return (file + ending) as DiskPath
}

/** The way from `folder` to a path within it. */
export function below(folder: DiskPath, within: DiskPath): string {
  return within.slice(folder.length + Number(!folder.endsWith(path.sep)))
}

/** The top of a drive is its own parent. */
export function parentFolder(absolute: DiskPath): DiskPath {
  return path.dirname(absolute) as DiskPath
}

/** The folder and those above it, as far as `last` if that is one of them. */
export function foldersUpFrom(folder: DiskPath, last?: DiskPath): DiskPath[] {
  const parent = parentFolder(folder)
  return folder === last || parent === folder ? [folder] : [folder, ...foldersUpFrom(parent, last)]
}
