import type {Found, Missing, Section, Target} from '../../../json/tree/locate.js'
import type {ParsedContainer, ParsedEntry, ParsedNode} from '../../../json/tree/node.js'
import type {Path} from '../../../json/tree/path.js'
import type {Editor} from '../../editing/editor.js'

/** For a key that the base lacks, and that is like none of its keys. Most often the base has lost the setting. */
export const MISSING_KEY_FIX = 'If the base no longer has it, delete this directive. If it is new, use ADD.'

/** Where INSERT puts its items. */
export type Position = {readonly index: number} | {readonly side: 'BEFORE' | 'AFTER'; readonly text: string}

/** A property named `VERB|key` or `VERB|locator|key`. */
export interface Directive {
  readonly verb: Verb
  readonly key: string
  readonly fields?: readonly string[]
  readonly position?: Position
}

/** What a verb needs of the language around it, for values that hold directives of their own. */
export interface Language {
  readonly editor: Editor
  /** Runs `entry` in `section` if its name is a directive or tries to be one. False for an ordinary key. */
  runIfDirective(section: Section, entry: ParsedEntry): boolean
  containsDirective(value: ParsedNode): boolean
  /** Whether `value` can go into the output whole. If not, the directives in it have been reported. */
  canCopy(value: ParsedNode): boolean
  /** Adds a key without a verb, which its author may have meant as something else. */
  addPlainKey(target: Missing, entry: ParsedEntry): void
  /** Warns of the settings that `value` gives twice. `section` is where it goes. */
  warnOfDuplicateKeys(value: ParsedContainer, section: Path): void
}

/** `VERB|key`, with the key looked up. */
export interface KeyStep {
  readonly language: Language
  readonly editor: Editor
  readonly directive: Directive
  readonly target: Target
  readonly value: ParsedNode
  readonly cause: ParsedEntry
}

/** One item of `VERB|MATCH(fields)|key`, with the array items that it matches. */
export interface ItemStep extends Omit<KeyStep, 'directive' | 'target'> {
  readonly array: Section
  readonly matches: readonly Found[]
  /** "No item of "WriteTo" has this "Name"." */
  readonly noMatch: string
}

export interface Verb {
  /**
   * What becomes of the directive's value, which decides what may be in it:
   * `copied` whole into the output, `merged` key by key, a key's `name`, or nothing (`unused`).
   */
  readonly value: 'copied' | 'merged' | 'name' | 'unused'
  readonly onKey: (step: KeyStep) => void
  /** Whether the verb adds a missing key. Under a wildcard, it then acts wherever the key's parent exists. */
  readonly adds?: boolean
  /** Whether a path may end in a wildcard. Not for REMOVE, which would empty a section. */
  readonly takesLastWildcard?: boolean
  /** Whether the verb applies at a place that a wildcard leads to. By default, it applies where the key exists. */
  readonly fits?: (step: KeyStep) => boolean
  /** Runs for each item of a MATCH. A verb without it does not take MATCH. */
  readonly onItem?: (step: ItemStep) => void
  /** Whether a listed item changes the items that it matches, so that a second one could undo the first. */
  readonly overwrites?: boolean
  /** The code for a key that does not exist, if not `missing-target`. */
  readonly whenMissing?: 'nothing-to-remove'
}
