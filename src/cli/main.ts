import {distance} from 'fastest-levenshtein'
import manifest from '../../package.json' with {type: 'json'}
import {DISK} from '../files/disk.js'
import {Workspace} from '../files/workspace.js'
import {hasFailed} from '../report/verdict.js'
import {parseArguments} from './arguments.js'
import {BUILD, COMMANDS} from './commands/index.js'
import {helpText} from './help.js'
import {printErr, printOut} from './streams.js'

/** Returns the exit status. */
export async function runCli(args: readonly string[]): Promise<number> {
  const [first = '', ...rest] = args
  // A source folder may have the name of a command.
  const isWord = /^[a-z]+$/i.test(first) && !DISK.isFolder(new Workspace('.', DISK).resolve(first))
  if (isWord && first === 'help') return runCli([...rest.filter(word => COMMANDS.has(word)), '--help'])
  const name = isWord && COMMANDS.has(first) ? first : undefined
  const command = COMMANDS.get(name ?? '') ?? BUILD
  const {wantsHelp, wantsVersion, notes, ...invocation} = parseArguments(args.slice(name ? 1 : 0), command)
  if (wantsHelp || wantsVersion) {
    printOut(() => [wantsHelp ? helpText(name, command) : manifest.version])
    return 0
  }
  // What `show` prints is a file.
  const print = name === 'show' ? printErr : printOut
  print(() => notes)
  const findings = await command.run(invocation)
  const meant = isWord && !name && hasFailed(findings) ? findNearestCommand(first) : undefined
  if (meant) printErr(() => [`"${first}" is not a command either. Did you mean ${meant}?`])
  if (findings.diagnostics.some(({code}) => code === 'input')) return 2
  return hasFailed(findings) ? 1 : 0
}

function findNearestCommand(word: string): string | undefined {
  return [...COMMANDS.keys(), 'help'].find(name => distance(word.toLowerCase(), name) <= 2)
}
