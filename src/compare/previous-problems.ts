import type {Problem} from '../diagnostics/problem.js'
import type {DiskPath} from '../files/disk-path.js'
import {filterOutputs} from '../pipeline/building/plan.js'
import {printOutputs} from '../pipeline/building/print.js'
import {checkOutputs} from '../pipeline/checks/check-outputs.js'
import {checkDelivery} from '../pipeline/checks/delivery/delivery.js'
import {findMissedFiles} from '../pipeline/checks/delivery/unapplied-files.js'
import type {PreviousRevision} from './previous-revision.js'
import type {Rebuild} from './rebuild.js'

/** Runs the checks of a build on the touched bases of the previous revision, and returns what they find. */
export function checkPreviousRevision(
  previous: PreviousRevision,
  {shipped}: Rebuild,
  touchedBases: ReadonlySet<string>,
  cleared: ReadonlySet<DiskPath>
): Problem[] {
  if (!previous.plan) return [...previous.problems]
  const problems = [...previous.problems, ...shipped.problems]
  const context = {...previous.context, report: (problem: Problem) => void problems.push(problem)}
  const plan = filterOutputs(previous.plan, ({base}) => touchedBases.has(base.name))
  const planned = new Set(plan.environments.map(({name}) => name))
  const built = shipped.outputs.filter(({environment}) => planned.has(environment))

  const printed = printOutputs(built, context)
  checkOutputs(plan, built, [], context)
  const outputs = Array.from(printed, ([output, bytes]) => ({
    ...output,
    write: {name: output.base.name, absolute: output.base.absolute, realPath: output.base.absolute, bytes}
  }))
  const missedFiles = findMissedFiles(plan, outputs, context.options)
  checkDelivery(plan, {outputs, cleared, missedFiles}, context)
  return problems
}
