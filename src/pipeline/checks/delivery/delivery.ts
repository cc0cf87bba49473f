import type {DiskPath} from '../../../files/disk-path.js'
import {editsBasesAlone, hasPipelineEdits} from '../../../options/run-kind.js'
import type {PrintedOutput} from '../../building/output.js'
import {allOutputs, type Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {checkMisnamedTransforms} from './misnamed-transforms.js'
import {findOverlays} from './overlays.js'
import {checkOverrides, loadOverlay} from './overrides.js'
import {checkProductionFile, type MissedFile} from './unapplied-files.js'
import {checkVariableTokens, checkWholeTokens, checkWorkflowExpressions} from './unfilled-tokens.js'
import {checkUnmatchedVariables} from './unmatched-variables.js'
import {checkUnusedVariables} from './unused-variables.js'

/** What the folders will hold once the run has written and pruned. */
export interface PlannedResult {
  readonly outputs: readonly PrintedOutput[]
  /** The files that `prune` deletes or empties. */
  readonly cleared: ReadonlySet<DiskPath>
  readonly missedFiles: readonly MissedFile[]
}

/** Checks the result as the app will load it, so that a run without problems means that the app gets its settings. */
export function checkDelivery(plan: Plan, result: PlannedResult, context: Context): void {
  const {outputs, cleared, missedFiles} = result
  const {options} = context
  const {kind} = options
  const overlays = kind.target === 'in-place' ? findOverlays(plan.sources, outputs, kind.environment) : []
  const loaded = overlays.filter(({file}) => !cleared.has(file.absolute)).map(loadOverlay)

  // Does every value that the run writes or removes reach the app?
  for (const overlay of loaded) checkOverrides(overlay, context)

  // Is a token left in what the app loads? A dry run without the variables only plans, so it expects whole tokens.
  if (kind.effect === 'write') checkWholeTokens(outputs, context)
  checkWorkflowExpressions(outputs, context)
  if (options.variables.length > 0) checkVariableTokens(outputs, loaded, context)

  // Does every variable reach a setting? That is not known if a file could not be read.
  if (hasPipelineEdits(options) && outputs.length === allOutputs(plan.environments).length) {
    checkUnusedVariables(plan, outputs, context)
    checkUnmatchedVariables(plan, outputs, context)
  }

  // Was every file with directives applied?
  for (const {problem} of missedFiles) context.report(problem)
  if (!editsBasesAlone(kind)) checkMisnamedTransforms(plan, context)
  // A run that only reformats its files deploys nothing.
  if (!hasPipelineEdits(options)) return
  for (const overlay of overlays) checkProductionFile(overlay, cleared.has(overlay.file.absolute), context)
}
