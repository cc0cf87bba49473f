import {parseArgs} from 'node:util'
import {distance} from 'fastest-levenshtein'
import {quote} from '../diagnostics/wording.js'
import type {Reader} from '../options/readers.js'
import {OPTION_LIST} from '../options/table.js'
import type {Command, Invocation} from './commands/command.js'

export const FLAGS = OPTION_LIST.filter(([, option]) => !option.isActionOnly)

export function parseArguments(
  args: readonly string[],
  command: Command
): Invocation & {wantsHelp: boolean; wantsVersion: boolean; notes: string[]} {
  const readers = new Map<string, Pick<Reader<unknown>, 'placeholder' | 'repeats'>>()
  for (const [name, {reader}] of FLAGS) if (command.takes?.includes(name) ?? true) readers.set(name, reader)
  for (const [name, placeholder] of Object.entries(command.ownFlags ?? {})) readers.set(name, {placeholder})
  const types = [...readers].map(([name, {placeholder}]) => [name, {type: placeholder ? 'string' : 'boolean'}] as const)
  const swallowed = args.map(arg => findSwallowedFlag(arg, readers)).find(Boolean)
  if (swallowed) {
    // Nothing else is read: what follows the quote is out of step, and may be a secret.
    const cause = `An argument has a quote followed by --${swallowed}. In cmd.exe, a backslash before a closing quote makes it part of the value.`
    const errors = [`${cause} Remove that backslash, or write it twice.`]
    return {operands: [], wantsHelp: false, wantsVersion: false, texts: new Map(), errors, notes: []}
  }
  const joined = joinSwitchValues(args, name => readers.has(name) && !readers.get(name)?.placeholder)
  const {tokens} = parseArgs({
    args: joined,
    options: {
      ...Object.fromEntries(types),
      help: {type: 'boolean', short: 'h'},
      version: {type: 'boolean', short: 'v'}
    },
    // Strict parsing would refuse --dry-run=false, and would quote values in its errors.
    strict: false,
    tokens: true
  })

  const texts = new Map<string, string>()
  const operands: string[] = []
  const errors = new Set<string>()
  const requested = new Set<string>()
  const notes = new Set<string>()
  const give = (name: string, text: string): void => {
    const isReplaced = !readers.get(name)?.repeats && (texts.get(name) ?? text) !== text
    if (isReplaced) notes.add(`--${name} takes one value, and was given several. The last one is used.`)
    const earlier = readers.get(name)?.repeats ? texts.get(name) : undefined
    texts.set(name, earlier === undefined ? text : `${earlier}\n${text}`)
  }
  for (const token of tokens) {
    if (token.kind === 'positional' && operands.length < command.operands.length) operands.push(token.value)
    else if (token.kind === 'positional') give('source-directory', token.value)
    if (token.kind !== 'option') continue
    // parseArgs reads "-FileSource" as ten flags of one letter.
    const written = joined[token.index]?.replace(/[=:].*/s, '') ?? ''
    const reader = readers.get(token.name)
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (/^(--help|--version|-[hv]+)$/.test(written)) requested.add(token.name)
    else if (!reader) errors.add(explainUnknown(written, [...readers.keys()]))
    else if (reader.placeholder && lacksValue) {
      errors.add(`${token.rawName} needs a value. Write ${token.rawName} <${reader.placeholder}>.`)
    } else give(token.name, token.value ?? 'true')
  }
  if (operands.filter(operand => operand.trim() !== '').length < command.operands.length) {
    errors.add(`The command needs ${command.operands.join(' ')} before any source. See its --help.`)
  }
  return {
    operands,
    wantsHelp: requested.has('help'),
    wantsVersion: requested.has('version'),
    texts,
    errors: [...errors],
    notes: [...notes]
  }
}

/** cmd.exe passes "C:\Logs\" --dry-run as one argument. A quote that opens a string inside a value is in order. */
function findSwallowedFlag(arg: string, flags: ReadonlyMap<string, unknown>): string | undefined {
  const [, rest = ''] = /^[^"]*[^"=[{\s]"(\s[^"]*)/.exec(arg) ?? []
  return Array.from(rest.matchAll(/\s--([a-z-]+)(?![^\s=])/g), ([, name = '']) => name).find(name => flags.has(name))
}

/** Reads "--dry-run false" as a pipeline template means it, and not as a folder called "false". */
function joinSwitchValues(args: readonly string[], isSwitch: (name: string) => boolean): string[] {
  const joined: string[] = []
  for (const arg of args) {
    const previous = joined.at(-1) ?? ''
    const isValue = /^(true|false)$/i.test(arg) && previous.startsWith('--') && isSwitch(previous.slice(2))
    joined.push(isValue ? `${joined.pop() ?? ''}=${arg}` : arg)
  }
  return joined
}

function explainUnknown(written: string, flags: readonly string[]): string {
  const option = OPTION_LIST.find(([name]) => `--${name}` === written)?.[1]
  if (option) {
    const what = option.isActionOnly ? 'an input of the GitHub Action only' : 'not a flag of this command'
    return `${quote(written)} is ${what}. Remove it.`
  }
  const nearest = nearestFlag(written, flags)
  return `${quote(written)} is not a flag. ${nearest ? `Write --${nearest}.` : 'See --help for the flags.'}`
}

function nearestFlag(written: string, flags: readonly string[]): string | undefined {
  const normalize = (name: string): string => name.toLowerCase().replace(/[-_]/g, '')
  // The other parameters of TransformAppSettings.ps1 are spelled like our flags.
  const typed = normalize(written).replace(/^filesource$/, 'sourcedirectory')
  if (typed.length < 3) return undefined
  const editsTo = (flag: string): number => distance(typed, normalize(flag))
  const near = flags.filter(flag => editsTo(flag) <= (typed.length > 3 ? 2 : 1) || normalize(flag).startsWith(typed))
  return near.sort((a, b) => editsTo(a) - editsTo(b))[0]
}
