import type {Problem} from '../../diagnostics/problem.js'
import {definitionsIn} from '../../json/tree/draft.js'
import type {Found} from '../../json/tree/locate.js'
import type {Node, ParsedEntry, ParsedNode} from '../../json/tree/node.js'
import {type Span, toLocation} from '../../json/tree/source.js'

/** An option that edits settings, such as one line of `set`. */
export interface InputCause {
  /** How messages name the option: "set line 2". */
  readonly input: string
  /** Set if the option fills a token: the string with the token. */
  readonly span?: Span
  /** For `set-from-env`, the variable that gives the value. */
  readonly variable?: string
  /** The value that the option writes, as it was typed. */
  readonly value?: ParsedNode
}

/** What asked for an edit: an entry of a transform, or an option. */
export type Cause = ParsedEntry | InputCause

/** One edit of one setting. A `restated` edit wrote the value that was already there. */
export interface Edit extends Pick<Found, 'parent' | 'entry' | 'path'> {
  readonly kind: 'added' | 'replaced' | 'removed' | 'renamed' | 'restated'
  readonly cause: Cause
  readonly before?: Node
  /** For a rename, the new name. */
  readonly after?: Node
}

/** Filling a token does not make the value around it someone else's. */
export function isFilling({cause}: Edit): boolean {
  return 'input' in cause && cause.span !== undefined
}

/** Whether the edit fills a token from `$variables`. */
export function isVariableFilling(edit: Edit): boolean {
  return isFilling(edit) && definitionsIn(edit.after).length > definitionsIn(edit.before).length
}

/** An option has no line in any file, so its problems name it, and go to the base that it was editing. */
export function problemAt(cause: Cause, base: Span, problem: Problem): Problem {
  if ('input' in cause && !cause.span) {
    return {...problem, message: `${problem.message} (From ${cause.input}.)`, file: base.source.name}
  }
  return {...problem, ...toLocation(cause.span)}
}
