import {quote} from '../../diagnostics/wording.js'
import {findLeftovers} from '../writing/leftovers.js'
import type {Inspection} from './checks.js'

/** `leftover`: an earlier run's output whose environment or component is gone. */
export function checkLeftovers(inspection: Inspection<unknown>): void {
  const {plan, options, workspace, report} = inspection
  if (options.prune) return
  for (const leftover of findLeftovers(plan, inspection)) {
    const file = workspace.display(leftover)
    const problem = `${quote(file)} looks like an output, but its environment or component is gone.`
    report({code: 'leftover', file, message: `${problem} Delete it, or set prune.`})
  }
}
