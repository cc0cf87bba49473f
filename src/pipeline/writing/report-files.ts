import path from 'node:path'
import {ProblemError} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {outputsOf, type Plan} from '../build/plan.js'
import {schemaFiles, type Context} from '../context.js'
import {isWithin, type Workspace} from '../files/workspace.js'
import type {RunResult} from '../result.js'
import {mayBeSettings} from '../sources/bases.js'
import {Destinations, type FileWrite} from './destinations.js'

/** A file that tells of the run, and the option that asks for it. */
export interface ReportFile {
  readonly option: 'report-file' | 'summary-file'
  readonly render: (result: RunResult) => string
}

/** Reports are written even when nothing else about the run is known, so `plan` may be missing. */
export function planReports(
  reports: readonly ReportFile[],
  result: RunResult,
  plan: Plan | undefined,
  context: Context
): FileWrite[] {
  const {options, workspace} = context
  if (new Set(reports.map(({option}) => workspace.resolve(options[option]))).size < reports.length) {
    throw new ProblemError({
      code: 'input',
      message: 'report-file and summary-file name the same file. Give each its own.'
    })
  }
  return reports.map(({option, render}) => {
    const target = workspace.resolve(options[option])
    const subject = `${option} ${quote(workspace.display(target))}`
    const refuse = (fault: string): ProblemError =>
      new ProblemError({code: 'input', message: `${subject} ${fault} Choose another name.`})
    const outputs = [
      workspace.resolve(result.outputDirectory),
      ...outputsOf(plan?.environments ?? []).map(output => output.target)
    ]
    if (outputs.some(output => isWithin(target, output))) throw refuse('is, or would hold, an output or its folder.')

    const write = new Destinations(workspace).at(target, Buffer.from(render(result)))
    if ([target, write.realPath].some(file => mayBeSource(file, plan, context))) {
      throw refuse('has the name of a settings or schema file.')
    }
    if (isWithin(workspace.root, target) && leadsAstray(write, workspace)) {
      throw new ProblemError({
        code: 'io',
        message: `A link would make ${subject} overwrite another file. Remove the link.`
      })
    }
    return write
  })
}

/** A link in a repository can lead to any file, so only an empty file or an earlier report is overwritten through one. */
function leadsAstray({realPath, existing}: FileWrite, workspace: Workspace): boolean {
  if (!existing) return false
  const isReport = /^($|## |\{\n {2}"version")/.test(existing.bytes.toString('utf8', 0, 20))
  return !workspace.holds(realPath) || (existing.isLinked === true && !isReport)
}

function mayBeSource(file: string, plan: Plan | undefined, context: Context): boolean {
  const isSettings =
    mayBeSettings(path.basename(file), context.options) ||
    plan?.sources.files.some(({absolute}) => absolute === file) === true
  return isSettings || schemaFiles(context).includes(file)
}
