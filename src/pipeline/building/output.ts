import type {DiskPath} from '../../files/disk-path.js'
import type {FileWrite} from '../../files/file-write.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {Family} from '../sources/family.js'
import type {Purpose} from '../sources/purpose.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** One base for one environment: which files it is made of, and where it goes. */
export interface PlannedOutput {
  /** Empty for an in-place run that applies no transform. */
  readonly environment: string
  readonly purpose: Purpose
  readonly family: Family
  /** The family's base, or a plain file that a source line names. Such an overlay has only some of the settings. */
  readonly base: SettingsFile
  readonly isOverlay?: boolean
  readonly transforms: readonly SettingsFile[]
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

export function findLockedFiles({base, transforms}: PlannedOutput): SettingsFile[] {
  return [base, ...transforms].filter(file => file.isLocked())
}
