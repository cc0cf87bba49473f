import type {Findings} from '../../diagnostics/problem-log.js'
import {DISK} from '../../files/disk.js'
import {Workspace} from '../../files/workspace.js'
import {readOptions} from '../../options/read-options.js'
import type {OptionName} from '../../options/table.js'
import {type Context, createContext} from '../../pipeline/context.js'

/** What a command is started with. */
export interface Invocation {
  /** The arguments that the command's usage line names. The others are lines of `source-directory`. */
  readonly operands: readonly string[]
  /** Each flag's text, as the action would get it. */
  readonly texts: ReadonlyMap<string, string>
  /** Errors in the arguments. They name flags and never values, which may be secrets. */
  readonly errors: readonly string[]
}

export interface Command {
  readonly operands: readonly string[]
  /** Flags that only this command has, each with how its value is shown. */
  readonly ownFlags?: Readonly<Record<string, string>>
  /** The flags of a build that this command takes, if not all. */
  readonly takes?: readonly OptionName[]
  /** One line for the list of commands, and the rest of its own help. */
  readonly purpose: string
  readonly example: string
  readonly details?: string
  /** Prints its result, and returns the problems, which decide the exit status. */
  readonly run: (invocation: Invocation) => Promise<Findings>
}

/** `fixed` takes the place of the flags that the command decides itself. */
export function contextFor(
  {texts, errors}: Invocation,
  {fixed = {}, isDerive = false}: {fixed?: Partial<Record<OptionName, string>>; isDerive?: boolean} = {}
): Context {
  const given = readOptions(name => fixed[name] ?? texts.get(name) ?? '', {flagErrors: errors, isDerive})
  return createContext(given, new Workspace('.', DISK), process.env)
}
