import manifest from '../../package.json' with {type: 'json'}
import {DISK} from '../pipeline/files/disk.js'
import {Workspace} from '../pipeline/files/workspace.js'
import {readOptions} from '../pipeline/options/read-options.js'
import type {RunResult} from '../pipeline/result.js'
import {run} from '../pipeline/run.js'
import {reportFilesFor} from '../report/report-files.js'
import {renderFiles, renderProblems, renderVerdict} from '../report/terminal/terminal.js'
import {hasFailed} from '../report/verdict.js'
import {parseArguments} from './arguments.js'
import {helpText} from './help.js'
import {paintFor, print} from './streams.js'

/** Returns the exit status. */
export async function runCli(args: readonly string[]): Promise<number> {
  const {stdout, stderr} = process
  const {wantsHelp, wantsVersion, texts, faults} = parseArguments(args)
  if (wantsHelp || wantsVersion) {
    print(stdout, [wantsHelp ? helpText() : manifest.version])
    return 0
  }

  const {options, problems} = readOptions(name => texts.get(name) ?? '')
  const given = {options, problems: [...faults.map(message => ({code: 'input' as const, message})), ...problems]}
  const mode = options['show-values']
  const result = await run(given, {
    workspace: new Workspace('.', DISK),
    variables: process.env,
    reports: reportFilesFor(options)
  })

  print(stdout, renderFiles(result, mode, paintFor(stdout)))
  print(stdout, renderProblems(result.notices, paintFor(stdout)))
  print(stderr, renderProblems(result.diagnostics, paintFor(stderr)))
  const verdictStream = hasFailed(result) ? stderr : stdout
  print(verdictStream, [renderVerdict(result, paintFor(verdictStream))])
  return exitStatus(result)
}

function exitStatus(result: RunResult): number {
  if (result.diagnostics.some(({code}) => code === 'input')) return 2
  return hasFailed(result) ? 1 : 0
}
