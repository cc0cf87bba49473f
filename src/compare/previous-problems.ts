import type {Problem} from '../diagnostics/problem.js'
import type {DiskPath} from '../files/disk-path.js'
import {filterOutputs, withoutLockedFiles} from '../pipeline/building/plan.js'
import {checkDelivery} from '../pipeline/checks/delivery/delivery.js'
import {findMissedFiles} from '../pipeline/checks/delivery/unapplied-files.js'
import {withOwnLog} from '../pipeline/context.js'
import {makeOutputs} from '../pipeline/make-outputs.js'
import type {PreviousRevision} from './previous-revision.js'
import type {Rebuild} from './rebuild.js'

/** Runs the checks of a build on the touched bases of the previous revision, and returns what they find. */
export function checkPreviousRevision(
  previous: PreviousRevision,
  rebuild: Rebuild,
  touchedBases: ReadonlySet<string>,
  cleared: ReadonlySet<DiskPath>
): Problem[] {
  const context = withOwnLog(previous.context)
  if (previous.plan) {
    const plan = withoutLockedFiles(filterOutputs(previous.plan, ({base}) => touchedBases.has(base.name)))
    const outputs = makeOutputs(plan, [], context)
    checkDelivery(plan, {outputs, cleared, missedFiles: findMissedFiles(plan, outputs, context.options)}, context)
  }
  // Only the rebuild has production without a file.
  return [...previous.context.log.problems(), ...rebuild.problems, ...context.log.problems()]
}
