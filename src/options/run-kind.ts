import type {Inputs} from './table.js'

/** Where a run puts its results. In place with no environment, no transform is applied. */
type Destination =
  | {readonly target: 'folder'; readonly layout: 'folders' | 'flat'}
  | {readonly target: 'in-place'; readonly environment?: string}

export type RunKind = Destination & {
  readonly effect: 'write' | 'dry-run' | 'check'
  /** The revision to compare with. */
  readonly compareTo?: string
  /** A dry run that only says what a change does, and so needs nothing to build. */
  readonly isReview: boolean
  /** `environments` is `[]`, as `affected-environments` is after a change that affects none. */
  readonly selectsNothing: boolean
}

/** The options that make up the kind of run are taken out, so that no stage reads them one by one. */
export type Options = Omit<Inputs, 'in-place' | 'layout' | 'dry-run' | 'check' | 'compare-to'> & {
  readonly kind: RunKind
}

export function toRunKind(inputs: Inputs, selectsNothing: boolean): RunKind {
  const {layout, environments, check, 'dry-run': isDryRun, 'compare-to': revision} = inputs
  return {
    ...(inputs['in-place'] ? {target: 'in-place', environment: environments[0]} : {target: 'folder', layout}),
    effect: check ? 'check' : isDryRun ? 'dry-run' : 'write',
    compareTo: revision || undefined,
    isReview: isDryRun && revision !== '',
    selectsNothing
  }
}

/** Whether the run is in place and selects no environment, and so applies no transform. */
export function editsBasesAlone(kind: RunKind): boolean {
  return kind.target === 'in-place' && kind.environment === undefined
}

export function isFlat(kind: RunKind): boolean {
  return kind.target === 'folder' && kind.layout === 'flat'
}

export function hasPipelineEdits(options: Pick<Inputs, 'variables' | 'set-from-env' | 'set' | 'remove'>): boolean {
  return [options.variables, options['set-from-env'], options.set, options.remove].some(({length}) => length > 0)
}
