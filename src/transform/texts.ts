import {attempt, type Problem, type Report} from '../diagnostics/problem.js'
import {printPreserved} from '../json/printing/preserve/print.js'
import {sourceOf} from '../json/reading/decode.js'
import {checkSyntax, parseDocument} from '../json/reading/parse.js'
import type {ParsedContainer} from '../json/tree/node.js'
import {Source} from '../json/tree/source.js'
import type {Change} from './editing/change.js'
import {editOne, EMPTY_BASE, EMPTY_TRANSFORM, type Recipe} from './environment.js'
import {compile} from './language/compile.js'

/** The whole engine on texts that come from no file. Undefined if one cannot be read, which has then been reported. */
export function transformText(
  baseText: string,
  layerTexts: readonly string[],
  {environment, ...manner}: Pick<Recipe, 'keyCase' | 'plainKeys'> & {readonly environment: string},
  report: Report
): {text: string; changes: Change[]} | undefined {
  const read = (name: string, text: string, whenEmpty: Problem): ParsedContainer | undefined =>
    attempt(report, () => {
      const root = parseDocument(sourceOf(name, text))
      if (!root) report({...whenEmpty, file: name})
      return root
    })
  const base = read('base', baseText, EMPTY_BASE)
  const layers = layerTexts.flatMap((text, index) => {
    const root = read(`transform ${index + 1}`, text, EMPTY_TRANSFORM)
    return root ? compile(root, manner.keyCase, report) : []
  })
  if (!base) return undefined
  const editor = editOne(environment, {base, layers}, manner, report)
  const text = printPreserved(base, editor.document.slot)
  checkSyntax(new Source('result', text))
  return {text, changes: editor.changes()}
}
