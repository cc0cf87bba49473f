import type {Diagnostic} from '../diagnostics/problem.js'
import type {Node} from '../json/tree/node.js'
import type {Change} from '../transform/editing/change.js'
import type {SecretPaths} from '../transform/editing/secret-paths.js'

export type {Change}

/** What a run did. Its paths are as they are shown. Its values are not redacted: only report/ may show them. */
export interface RunResult {
  /** `stopped` is a run that failed before its writes. It has no environments. */
  readonly outcome: 'written' | 'dry-run' | 'checked' | 'stopped'
  readonly outputDirectory: string
  readonly environments: readonly EnvironmentResult[]
  readonly diagnostics: readonly Diagnostic[]
  /** Worth a line in the log, but no problem. */
  readonly notes: readonly string[]
}

export interface EnvironmentResult {
  /** Empty for an in-place run that applied no transform. */
  readonly name: string
  readonly directory: string
  readonly files: readonly FileResult[]
  readonly artifact?: Artifact
}

export interface Artifact {
  readonly name: string
  readonly id: number
  readonly url: string
}

export interface FileResult {
  readonly base: string
  readonly transforms: readonly string[]
  readonly output: string
  readonly status: 'created' | 'updated' | 'unchanged'
  readonly bytes: Buffer
  readonly changes: readonly Change[]
  /** The base's settings and the output's. */
  readonly before: Node
  readonly after: Node
  readonly secrets: SecretPaths
}
