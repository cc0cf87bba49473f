import path from 'node:path'
import type {ProblemLog} from '../../diagnostics/problem-log.js'
import {ProblemError} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import type {Context} from '../context.js'
import {isWithin} from '../files/workspace.js'
import type {RunResult, Work} from '../result.js'
import {isSettingsName} from '../sources/families.js'
import {nameKey, withoutExtension} from '../sources/names.js'
import {Destinations, type FileWrite} from './destinations.js'

/**
 * The write that makes the report file, if one is wanted. A report is written even when nothing else about the run is known,
 * so its name alone must show that it can overwrite no settings.
 */
export function planReport(
  work: Work,
  {options, workspace, renderReport, log}: Context & {renderReport: (result: RunResult) => string; log: ProblemLog}
): FileWrite[] {
  if (options['report-file'] === '') return []
  const text = renderReport({...work, diagnostics: log.diagnostics()})
  const target = workspace.resolve(options['report-file'])
  const write = new Destinations(workspace).at(target, Buffer.from(text))
  const isSettings = [target, write.realPath].some(
    file => /\.json$/i.test(file) && isSettingsName(nameKey(withoutExtension(path.basename(file))), options)
  )
  if (isSettings || options.schema.some(({file}) => workspace.resolve(file) === target)) {
    const problem = `report-file ${quote(write.name)} has the name of a settings or schema file.`
    throw new ProblemError({code: 'input', message: `${problem} Choose another, such as report.json.`})
  }
  if (isWithin(workspace.root, target) && !workspace.holds(write.realPath) && write.existing) {
    throw new ProblemError({
      code: 'io',
      message: `A link would lead report-file ${quote(write.name)} out of the workspace. Remove the link.`
    })
  }
  return [write]
}
