import type {Code} from '../../diagnostics/codes.js'
import type {Problem} from '../../diagnostics/problem.js'
import type {Entry, Node, ParsedEntry} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {locationOf, type Place} from '../../json/tree/source.js'

/** An option that edits settings, such as one line of `set`. */
export interface InputCause {
  /** How messages name it: "set line 2". */
  readonly input: string
  /** Where in a file it takes effect, if that is where a reader should look. */
  readonly place?: Place
}

/** What asked for an edit: an entry of a transform, or an option. */
export type Cause = ParsedEntry | InputCause

export interface Change {
  readonly kind: 'added' | 'replaced' | 'removed' | 'renamed'
  readonly path: Path
  readonly cause: Cause
  /** The entry of the output that it wrote or removed. */
  readonly entry: Entry
  readonly before?: Node
  /** For a rename, the new name. */
  readonly after?: Node
}

/** An option has no line in any file, so its problems name it, and go to the base that it was editing. */
export function problemAt(cause: Cause, base: Place, code: Code, message: string): Problem {
  if ('input' in cause && !cause.place) {
    return {code, message: `${message} (From ${cause.input}.)`, file: base.source.name}
  }
  return {code, message, ...locationOf(cause.place)}
}
