import {renderJsonReport} from '../../src/report/json-report.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {findTables} from './markdown.js'
import {Sandbox} from './sandbox.js'

export const REVIEW = {'source-directory': '**', 'plain-keys': 'overlay', 'compare-to': 'HEAD', 'dry-run': true}
export const BASE = 'appsettings.json'
export const PRODUCTION = 'appsettings.Production.json'
export const STAGING = 'appsettings.Staging.json'

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]))

/** Commits `files`, makes `edits` and reviews them. `open` and `rows` are without what is collapsed. */
export async function review(files, edits, inputs, variables) {
  const result = await new Sandbox(files).commit(edits).run({...REVIEW, ...inputs}, variables)
  const comment = renderSummary(result, {isComment: true})
  const open = comment.replace(/<details>[^]*?<\/details>/g, '')
  const rows = findTables(open).flatMap(([, ...body]) => body.map(cells => cells.join(' | ')))
  const {comparison} = JSON.parse(renderJsonReport(result))
  return {result, comment, open, rows, comparison, headline: comment.split('\n')[0]}
}
