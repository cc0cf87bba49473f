import type {Draft} from '../../json/tree/draft.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import type {Change, Edit} from '../../transform/editing/change.js'
import type {BuiltOutput} from './build.js'
import type {PlannedOutput} from './plan.js'
import {hashOf} from '../files/late-modules.js'
import {statusOf, type FileWrite} from '../writing/destinations.js'

/** What is kept of an output once it is printed and checked. */
export interface Output extends Pick<PlannedOutput, 'base' | 'transforms'> {
  readonly write: FileWrite
  readonly status: 'created' | 'updated' | 'unchanged'
  readonly sha256: () => string
  /** All that was written, and those of the edits that changed something. */
  readonly edits: readonly Edit[]
  readonly changes: readonly Change[]
  /** The base's settings and the output's. */
  readonly before: ParsedContainer
  readonly after: Draft
  readonly secrets: SecretPaths
}

export function outputOf({base, transforms, editor}: BuiltOutput, write: FileWrite): Output {
  return {
    write,
    status: statusOf(write),
    sha256: () => hashOf(write.bytes, 'sha256', 'hex'),
    base,
    transforms,
    edits: editor.edits,
    changes: editor.changes(),
    before: editor.base,
    after: editor.root.value,
    secrets: editor.secrets
  }
}
