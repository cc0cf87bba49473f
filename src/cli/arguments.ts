import {parseArgs} from 'node:util'
import {quote} from '../diagnostics/wording.js'
import type {Reader} from '../pipeline/options/readers.js'
import {OPTION_LIST} from '../pipeline/options/table.js'
import type {Command, Invocation} from './commands/command.js'

export const FLAGS = OPTION_LIST.filter(([, option]) => !option.isActionOnly)

export function parseArguments(
  args: readonly string[],
  command: Command
): Invocation & {wantsHelp: boolean; wantsVersion: boolean} {
  const readers = new Map<string, Pick<Reader<unknown>, 'placeholder' | 'repeats'>>()
  for (const [name, {reader}] of FLAGS) if (command.takes?.includes(name) ?? true) readers.set(name, reader)
  for (const [name, placeholder] of Object.entries(command.ownFlags ?? {})) readers.set(name, {placeholder})
  const types = [...readers].map(([name, {placeholder}]) => [name, {type: placeholder ? 'string' : 'boolean'}] as const)
  const {tokens, values} = parseArgs({
    args: joinSwitchValues(args, name => readers.has(name) && !readers.get(name)?.placeholder),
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
  const faults: string[] = []
  const give = (name: string, text: string): void => {
    const earlier = readers.get(name)?.repeats ? texts.get(name) : undefined
    texts.set(name, earlier === undefined ? text : `${earlier}\n${text}`)
  }
  for (const token of tokens) {
    if (token.kind === 'positional' && operands.length < command.operands.length) operands.push(token.value)
    else if (token.kind === 'positional') give('source-directory', token.value)
    if (token.kind !== 'option' || token.name === 'help' || token.name === 'version') continue
    const reader = readers.get(token.name)
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (!reader) faults.push(explainUnknown(token.name, token.rawName))
    else if (reader.placeholder && lacksValue) {
      faults.push(`${token.rawName} needs a value. Write ${token.rawName} <${reader.placeholder}>.`)
    } else give(token.name, token.value ?? 'true')
  }
  if (operands.filter(operand => operand.trim() !== '').length < command.operands.length) {
    faults.push(`The command needs ${command.operands.join(' ')} before any source. See its --help.`)
  }
  return {operands, wantsHelp: 'help' in values, wantsVersion: 'version' in values, texts, faults}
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

function explainUnknown(name: string, written: string): string {
  const option = OPTION_LIST.find(([known]) => known === name)?.[1]
  const what = option?.isActionOnly
    ? 'an input of the GitHub Action only'
    : `not a flag${option ? ' of this command' : ''}`
  return `${quote(written)} is ${what}. See --help for the flags.`
}
