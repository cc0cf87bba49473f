import type {Diagnostic} from '../../diagnostics/problem.js'
import {explain} from '../../pipeline/compare/explanation.js'
import {renderExplanations} from '../../report/terminal/explanation.js'
import {printOut} from '../streams.js'
import type {Invocation} from './command.js'
import {look} from './look.js'

export default function explainSetting(invocation: Invocation): Promise<readonly Diagnostic[]> {
  const [path = ''] = invocation.operands
  return look(
    invocation,
    [],
    (environments, report) => explain(path, environments, report),
    (explanations, mode) => printOut(paint => renderExplanations(explanations, mode, paint))
  )
}
