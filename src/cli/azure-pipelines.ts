import path from 'node:path'
import type {Findings} from '../diagnostics/problem-log.js'
import type {Diagnostic} from '../diagnostics/problem.js'
import {isAzurePipelines} from '../hosts/azure-pipelines.js'
import {printable} from '../report/printable.js'
import {limitPerCode} from '../report/verdict.js'
import {printOut} from './streams.js'

/** In Azure Pipelines, makes an issue of each error and warning, and attaches the summary if one was written. */
export function tellAzurePipelines({diagnostics}: Findings, summaryFile = ''): void {
  if (!isAzurePipelines(process.env)) return
  const issues = limitPerCode(diagnostics.filter(one => !one.isFolded)).shown.map(formatIssue)
  printOut(() => (summaryFile ? [...issues, command('task.uploadsummary', path.resolve(summaryFile))] : issues))
}

function formatIssue({severity, code, message, file, line, column}: Diagnostic): string {
  const properties = Object.entries({type: severity, sourcepath: file, linenumber: line, columnnumber: column, code})
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value)).replaceAll(']', '%5D').replaceAll(';', '%3B')};`)
  return command(`task.logissue ${properties.join('')}`, message)
}

function command(head: string, data: string): string {
  return `##vso[${head}]${escape(data)}`
}

/** The agent would read "%0A" as a line break. `printable` leaves no real one. */
function escape(text: string): string {
  return printable(text).replaceAll('%', '%AZP25')
}
