import type {Diagnostic, Report} from '../../diagnostics/problem.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import {outputsOf, type Environment} from '../../pipeline/build/plan.js'
import type {PrintedOutput} from '../../pipeline/build/print.js'
import {printFile} from '../streams.js'
import type {Invocation} from './command.js'
import {look} from './look.js'

export default function show(invocation: Invocation): Promise<readonly Diagnostic[]> {
  return look(invocation, invocation.operands, onlyFile, printFile)
}

function onlyFile(environments: readonly Environment<PrintedOutput>[], report: Report): Buffer | undefined {
  const outputs = outputsOf(environments)
  if (outputs.length === 1) return outputs[0]?.bytes
  const bases = listOf([...new Set(outputs.map(({base}) => quote(base.name)))])
  const cure = 'Name one environment, one source folder, and one base with --base-file-name.'
  report({code: 'input', message: `show prints one file, but there are ${outputs.length}, from ${bases}. ${cure}`})
  return undefined
}
