import type {Findings} from '../diagnostics/problem-log.js'
import type {Entry, Node} from '../json/tree/node.js'
import type {SecretPaths} from '../transform/advice/secret-paths.js'
import type {Change} from '../transform/editing/change.js'
import type {Plan} from './build/plan.js'
import type {Comparison} from './compare/comparison.js'
import type {Context} from './context.js'
import {statusOf} from './writing/destinations.js'
import type {PlacedOutput, Placement} from './writing/placement.js'

/** What a run did. Its paths are as they are shown. Its values are not redacted: only report/ may show them. */
export interface Work {
  /** `stopped` is a run that failed before its writes. It has no environments. */
  readonly outcome: 'written' | 'dry-run' | 'checked' | 'stopped'
  readonly outputDirectory: string
  readonly environments: readonly EnvironmentResult[]
  /** The files that `prune` has deleted, or would. */
  readonly pruned: readonly string[]
  /** The compressed copies that it has rewritten, or would. */
  readonly recompressed: readonly string[]
  /** Undefined unless one was asked for and could be made. */
  readonly comparison?: Comparison
  /** Worth a line in the log, but no problem. */
  readonly notes: readonly string[]
}

export type RunResult = Work & Findings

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
  /** The entries that a transform wrote without changing them. */
  readonly restated: ReadonlySet<Entry>
  /** The base's settings and the output's. */
  readonly before: Node
  readonly after: Node
  readonly secrets: SecretPaths
}

export function stopped(plan: Plan | undefined, {options, workspace}: Context): Work {
  const outputDirectory = workspace.display(plan?.outputFolder ?? workspace.resolve(options['output-directory']))
  return {outcome: 'stopped', outputDirectory, environments: [], pruned: [], recompressed: [], notes: plan?.notes ?? []}
}

export function completed({plan, environments, copies, pruned, notes, options, workspace}: Placement & Context): Work {
  return {
    outcome: options.check ? 'checked' : options['dry-run'] ? 'dry-run' : 'written',
    outputDirectory: workspace.display(plan.outputFolder),
    environments: environments.map(({name, directory, outputs}) => ({
      name,
      directory: workspace.display(directory),
      files: outputs.map(toFileResult)
    })),
    pruned: pruned.map(file => workspace.display(file)),
    recompressed: copies.map(({name}) => name),
    notes
  }
}

function toFileResult({base, transforms, editor, write}: PlacedOutput): FileResult {
  return {
    base: base.name,
    transforms: transforms.map(file => file.name),
    output: write.name,
    status: statusOf(write),
    bytes: write.bytes,
    changes: editor.changes(),
    restated: new Set(editor.history.filter(({kind}) => kind === 'restated').map(({slot}) => slot)),
    before: editor.base,
    after: editor.root.draft,
    secrets: editor.secrets
  }
}
