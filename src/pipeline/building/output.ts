import type {DiskPath} from '../../files/disk-path.js'
import type {FileWrite} from '../../files/file-write.js'
import {nameKey} from '../../files/name-key.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {Family} from '../sources/family.js'
import type {Purpose} from '../sources/purpose.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** A transform that an output applies. */
export interface Layer {
  readonly file: SettingsFile
  /** The environment that the file is named for: "Production" for the lower layer of "Production.eu". */
  readonly environment?: string
  /** Whether `$extends` has brought the file. */
  readonly isShared?: boolean
}

/** One base for one environment: which files it is made of, and where it goes. */
export interface PlannedOutput {
  /** Undefined for the base alone: in a run in place that selects no environment, and in a comparison. */
  readonly environment?: string
  readonly purpose: Purpose
  readonly family: Family
  /** The family's base, or a plain file that a source line names. Such an overlay has only some of the settings. */
  readonly base: SettingsFile
  readonly isOverlay?: boolean
  /** In the order in which they apply. */
  readonly layers: readonly Layer[]
  /** Set if a path of `$extends` cannot be followed, which has been reported. Such an output is not built. */
  readonly lacksLayer?: boolean
  readonly target: DiskPath
}

/** An output whose settings are edited, in memory. */
export interface BuiltOutput extends PlannedOutput {
  readonly editor: Editor
}

/** An output with its bytes, in the format that was asked for. */
export interface PrintedOutput extends BuiltOutput {
  readonly bytes: Buffer
}

/** An output that is ready to be written. */
export interface Output extends PrintedOutput {
  readonly write: FileWrite
}

export type EnvironmentOutput = BuiltOutput & {readonly environment: string}

/** False for the base alone. */
export function hasEnvironment<T extends PlannedOutput>(output: T): output is T & {readonly environment: string} {
  return output.environment !== undefined
}

/** The base, and then the file of each layer. */
export function listInputFiles({base, layers}: PlannedOutput): SettingsFile[] {
  return [base, ...layers.map(({file}) => file)]
}

export function appliesFile({layers}: PlannedOutput, file: SettingsFile): boolean {
  return layers.some(layer => layer.file === file)
}

export function listSharedFiles({layers}: PlannedOutput): string[] {
  return layers.flatMap(({file, isShared}) => (isShared ? file.name : []))
}

/** The layer that is named for this environment. */
export function findLayer({layers}: PlannedOutput, environment: string): Layer | undefined {
  return layers.find(layer => layer.environment !== undefined && nameKey(layer.environment) === nameKey(environment))
}

export function findLockedFiles(output: PlannedOutput): SettingsFile[] {
  return listInputFiles(output).filter(file => file.isLocked())
}
