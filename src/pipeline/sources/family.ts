import {guessPurpose, type Purpose} from './purpose.js'
import type {SettingsFile} from './settings-file.js'

/** A base or a component, and the files that are named after it. */
export interface Family {
  readonly base: SettingsFile
  /** Whether the base is a component that no option names. */
  readonly isGuessed: boolean
  readonly isBuilt: boolean
  readonly hasOpenComponents: boolean
  readonly transforms: EnvironmentFile[]
  /** The environment files beside the base. They are its transforms, unless those are in `transform-directory`. */
  readonly siblings: EnvironmentFile[]
}

/** A file and the environment in its name. */
export interface NamedFile {
  readonly environment: string
  readonly purpose: Purpose
  readonly file: SettingsFile
}

export function namedFile(file: SettingsFile, environment: string): NamedFile {
  return {file, environment, purpose: guessPurpose(environment)}
}

export interface EnvironmentFile extends NamedFile {
  /** Set if the file is there for others to extend, and is no environment of its own. */
  readonly isOnlyShared: boolean
  /** A `suspect` file looks more like a component. Asking may read the file and those beside it. */
  readonly certainty: () => 'certain' | 'guess' | 'suspect'
}

/** The transforms that make an environment. */
export function listEnvironmentFiles(families: readonly Family[]): EnvironmentFile[] {
  return families.flatMap(({transforms}) => transforms).filter(({isOnlyShared}) => !isOnlyShared)
}
