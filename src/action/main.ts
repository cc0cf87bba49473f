import * as core from '@actions/core'
import {run} from '../commands/run.js'
import {toProblem} from '../diagnostics/problem.js'
import {DISK} from '../files/disk.js'
import {Workspace} from '../files/workspace.js'
import {readOptions} from '../options/read-options.js'
import {createContext} from '../pipeline/context.js'
import {printable} from '../report/printable.js'
import {renderReportFiles} from '../report/report-files.js'
import {hasFailed} from '../report/verdict.js'
import {ArtifactPublisher} from './artifacts/publisher.js'
import {findDocsUrl, writeLog, writeSummary} from './presentation.js'
import {buildStepOutputs} from './step-outputs.js'

export async function runAction(): Promise<core.ExitCode> {
  try {
    // Untrimmed, so that the line numbers in messages are those of the workflow's own block.
    const given = readOptions(name => core.getInput(name, {trimWhitespace: false}))
    const {options} = given
    const workspace = new Workspace(process.env.GITHUB_WORKSPACE ?? '.', DISK, true)
    const context = createContext(given, workspace, process.env)
    const publisher = options['upload-artifacts'] ? new ArtifactPublisher(context) : undefined
    const docs = findDocsUrl(process.env)
    const result = await run(context, finished => renderReportFiles(finished, options, docs), publisher)
    writeLog(result, options)
    if (options['job-summary']) await writeSummary(result, docs)
    for (const [name, value] of Object.entries(buildStepOutputs(result, options))) core.setOutput(name, value)
    return hasFailed(result) ? core.ExitCode.Failure : core.ExitCode.Success
  } catch (error) {
    const {code, message} = toProblem(error)
    core.error(printable(message), {title: code})
    return core.ExitCode.Failure
  }
}
