import {editsBasesAlone, type Options} from '../../../options/run-kind.js'
import {listInputFiles} from '../../building/output.js'
import {allOutputs, type Plan} from '../../building/plan.js'
import {type EnvironmentFile, namedFile, type NamedFile} from '../../sources/family.js'
import {isPrivateName, withoutPrivateWords} from '../../sources/purpose.js'
import {howToApply, howToEdit, mayBeLoaded} from './overlays.js'

/** A file that the app may load, and that a run in place neither edits nor applies. */
export interface UneditedFile extends NamedFile {
  /** The environment whose settings it holds, such as Staging for "Staging.secrets". A component has none. */
  readonly owner?: string
}

export function findUneditedFiles({sources, environments}: Plan, {kind}: Options): UneditedFile[] {
  if (kind.target !== 'in-place') return []
  const used = new Set(allOutputs(environments).flatMap(listInputFiles))
  const siblings = sources.families
    .flatMap(family => family.siblings)
    .filter(sibling => mayBeLoaded(sibling, kind.environment) || sibling.certainty() === 'suspect')
    .map(sibling => ({...sibling, owner: looksLikeComponent(sibling) ? undefined : sibling.environment}))
  const components = sources.unbuilt.map(({base}) => namedFile(base, ''))
  const privateFiles = sources.others
    .filter(({environment}) => isPrivateName(environment))
    .map(other => ({...other, owner: withoutPrivateWords(other.environment) || undefined}))
  return [...siblings, ...components, ...privateFiles].filter(({file}) => !used.has(file))
}

function looksLikeComponent({certainty, purpose}: EnvironmentFile): boolean {
  return certainty() === 'suspect' && purpose.evidence === 'none' && purpose.stage === 'test'
}

export function howToReach(named: NamedFile, options: Options): string {
  if (!editsBasesAlone(options.kind)) return 'Move the setting to the base or to the transform.'
  return named.file.hasDirectives() ? howToApply(named, options) : howToEdit(named.file)
}
