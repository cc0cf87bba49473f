import type {Diagnostic} from '../../diagnostics/problem.js'
import type {Surroundings} from '../../pipeline/context.js'
import type {ReadOptions} from '../../pipeline/options/read-options.js'
import type {OptionName} from '../../pipeline/options/table.js'

/** What a command is started with. */
export interface Invocation {
  /** The arguments that its usage line names. The others are lines of `source-directory`. */
  readonly operands: readonly string[]
  readonly ownFlags: ReadonlyMap<string, string>
  /** The flags, with `fixed` in place of those that the command decides itself. */
  readonly readFlags: (fixed?: Partial<Record<OptionName, string>>) => ReadOptions
  readonly host: Surroundings
}

export interface Command {
  readonly operands: readonly string[]
  /** Flags that only it has, each with how its value is shown. */
  readonly ownFlags?: Readonly<Record<string, string>>
  /** The flags of a build that it takes, if not all. */
  readonly takes?: readonly OptionName[]
  /** One line for the list of commands, and the paragraphs of its own help. */
  readonly purpose: string
  readonly help: readonly string[]
  /** Prints its result, and returns the problems, which decide the exit status. */
  readonly run: (invocation: Invocation) => Promise<readonly Diagnostic[]>
}
