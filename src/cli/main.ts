import manifest from '../../package.json' with {type: 'json'}
import {DISK} from '../pipeline/files/disk.js'
import {Workspace} from '../pipeline/files/workspace.js'
import {readOptions} from '../pipeline/options/read-options.js'
import {hasFailed} from '../report/verdict.js'
import {parseArguments} from './arguments.js'
import type {Invocation} from './commands/command.js'
import {BUILD, COMMANDS} from './commands/index.js'
import {printOut} from './streams.js'

/** Returns the exit status. */
export async function runCli(args: readonly string[]): Promise<number> {
  const workspace = new Workspace('.', DISK)
  const [first = ''] = args
  // A folder called "diff" was a source before there were commands.
  const name = COMMANDS.has(first) && !DISK.isFolder(workspace.resolve(first)) ? first : undefined
  const command = COMMANDS.get(name ?? '') ?? BUILD
  const {wantsHelp, wantsVersion, operands, texts, faults} = parseArguments(args.slice(name ? 1 : 0), command)
  if (wantsHelp || wantsVersion) {
    const {helpText} = await import('./help.js')
    printOut(() => [wantsHelp ? helpText(name, command) : manifest.version])
    return 0
  }

  const readFlags: Invocation['readFlags'] = (fixed = {}) => {
    const {options, problems} = readOptions(option => fixed[option] ?? texts.get(option) ?? '')
    return {options, problems: [...faults.map(message => ({code: 'input' as const, message})), ...problems]}
  }
  const diagnostics = await command.run({
    operands,
    ownFlags: texts,
    readFlags,
    host: {workspace, variables: process.env}
  })
  if (diagnostics.some(({code}) => code === 'input')) return 2
  return hasFailed({diagnostics}) ? 1 : 0
}
