import path from 'node:path'
import type {Code} from '../../diagnostics/codes.js'
import {attemptSilently, ProblemError} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, isWithin} from '../../files/disk-path.js'
import type {FileWrite} from '../../files/file-write.js'
import type {Workspace} from '../../files/workspace.js'
import {parseBytes} from '../../json/reading/decode.js'
import {containsDirective} from '../../transform/language/directive.js'
import {findHeader} from '../../transform/language/header.js'
import {allOutputs, findOutputFolder, type Plan} from '../building/plan.js'
import {type Context, schemaFiles} from '../context.js'
import {mayBeSettings} from '../sources/roles/bases.js'
import {Destinations} from './destinations.js'

/** A report or summary, and the option that asks for it. */
export interface ReportFile {
  readonly option: 'report-file' | 'summary-file'
  readonly text: string
}

/** Reports are written even when nothing else about the run is known, so `plan` may be missing. */
export function planReports(reports: readonly ReportFile[], plan: Plan | undefined, context: Context): FileWrite[] {
  return reports.map(report => planReport(report, plan, context))
}

function planReport({option, text}: ReportFile, plan: Plan | undefined, context: Context): FileWrite {
  const {options, workspace} = context
  const target = workspace.resolve(options[option])
  const refuse = (reason: string, code: Code = 'input'): ProblemError =>
    new ProblemError({code, message: `${option} ${quote(workspace.display(target))} ${reason}. Choose another name.`})
  const reportFile = options['report-file'] && workspace.resolve(options['report-file'])
  if (option === 'summary-file' && target === reportFile) throw refuse('is also the report-file')
  const outputs = [findOutputFolder(plan, context), ...allOutputs(plan?.environments ?? []).map(one => one.target)]
  if (outputs.some(output => isWithin(target, output))) throw refuse('is an output, or a folder that contains one')

  const write = new Destinations(workspace).at(target, Buffer.from(text))
  if ([target, write.realPath].some(file => mayBeSource(file, plan, context)) || isTransform(write)) {
    throw refuse('has the name of a settings or schema file')
  }
  if (isWithin(workspace.root, target) && linksToOtherFile(write, workspace)) {
    throw refuse('leads through a link to another file', 'io')
  }
  return write
}

/**
 * A link in a repository can lead to any file, so only an empty file or an earlier report is overwritten through one.
 */
function linksToOtherFile({realPath, existing}: FileWrite, workspace: Workspace): boolean {
  if (!existing) return false
  return !workspace.contains(realPath) || (existing.isLinked === true && !isReport(existing.bytes))
}

/** A run that has failed early does not know which files are shared, and they can have any name. */
function isTransform({existing, name}: FileWrite): boolean {
  const root = existing && !isReport(existing.bytes) && attemptSilently(() => parseBytes(existing.bytes, name))
  return !!root && (containsDirective(root) || findHeader(root, () => undefined).length > 0)
}

function isReport(bytes: Buffer): boolean {
  return /^($|## |\{\n {2}"version")/.test(bytes.toString('utf8', 0, 20))
}

function mayBeSource(file: DiskPath, plan: Plan | undefined, context: Context): boolean {
  const isSettings =
    mayBeSettings(path.basename(file), context.options) ||
    plan?.sources.files.some(({absolute}) => absolute === file) === true ||
    plan?.sources.shared.has({absolute: file}) === true
  return isSettings || schemaFiles(context).includes(file)
}
