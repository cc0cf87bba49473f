import type {Diagnostic} from '../../diagnostics/problem.js'
import {compareEnvironments} from '../../pipeline/compare/environments.js'
import {renderDifferences} from '../../report/terminal/comparison.js'
import {printOut} from '../streams.js'
import type {Invocation} from './command.js'
import {look} from './look.js'

export default function diff(invocation: Invocation): Promise<readonly Diagnostic[]> {
  const {operands} = invocation
  return look(
    invocation,
    operands,
    (environments, report) => compareEnvironments(operands, environments, report),
    ({names, changes}, mode) => printOut(paint => renderDifferences(names, changes, mode, paint))
  )
}
