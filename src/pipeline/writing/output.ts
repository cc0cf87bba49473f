import type {Entry, Node, ParsedContainer} from '../../json/tree/node.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import type {Change} from '../../transform/editing/change.js'
import type {BuiltOutput} from '../build/build.js'
import {hashOf} from '../files/late-modules.js'
import {statusOf, type FileWrite} from './destinations.js'

/** What is kept of an output once it is printed and checked. */
export interface Output {
  readonly write: FileWrite
  readonly status: 'created' | 'updated' | 'unchanged'
  readonly sha256: () => string
  /** The files that it is made from, as they are shown. */
  readonly base: string
  readonly transforms: readonly string[]
  readonly changes: readonly Change[]
  /** The entries that a transform wrote without changing them. */
  readonly restated: readonly Entry[]
  /** The base's settings and the output's. */
  readonly before: ParsedContainer
  readonly after: Node
  readonly secrets: SecretPaths
}

export function outputOf({base, transforms, editor}: BuiltOutput, write: FileWrite): Output {
  return {
    write,
    status: statusOf(write),
    sha256: () => hashOf(write.bytes, 'sha256', 'hex'),
    base: base.name,
    transforms: transforms.map(file => file.name),
    changes: editor.changes(),
    restated: editor.edits.filter(({kind}) => kind === 'restated').map(({entry}) => entry),
    before: editor.base,
    after: editor.root.value,
    secrets: editor.secrets
  }
}
