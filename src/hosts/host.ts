import type {Path} from '../json/tree/path.js'

/** A setting under the name that .NET reads it by from the environment. */
export interface EnvironmentVariable {
  readonly name: string
  readonly value: string
  readonly path: Path
  /** What the app has in its deployed file: the same value, another or none, or `no file` in Azure Functions. */
  readonly inFile: 'same' | 'other' | 'no file'
}

/** Reports a setting. `text` is the rest of a sentence about it, and quotes no value. */
export type ReportSetting = (code: 'cannot-export' | 'wrong-for-host', path: Path, text: string) => void

/** A host that takes settings as environment variables, and the file in which it takes them. */
export interface VariableHost {
  readonly extension: string
  readonly print: (variables: readonly EnvironmentVariable[], indent: string) => string
  /** The values by their names. */
  readonly read: (text: string) => Map<string, string>
  /** Reports what the host cannot take, or would not use as it is meant. */
  readonly check: (variable: EnvironmentVariable, reportSetting: ReportSetting) => void
}
