import type {Options} from '../../../options/run-kind.js'
import {allOutputs, type Plan} from '../../building/plan.js'
import {namedFile, type NamedFile} from '../../sources/family.js'
import {isPrivateName} from '../../sources/purpose.js'
import {howToApply, howToEdit, mayBeLoaded} from './overlays.js'

/** In place, the files beside the bases that the app may load, and that are neither edited nor applied. */
export function findUneditedFiles({sources, environments}: Plan, {kind}: Options): NamedFile[] {
  if (kind.target !== 'in-place') return []
  const used = new Set(allOutputs(environments).flatMap(({base, transforms}) => [base, ...transforms]))
  const siblings = sources.families
    .flatMap(family => family.siblings)
    .filter(sibling => mayBeLoaded(sibling, kind.environment) || sibling.certainty() === 'suspect')
  const components = [
    ...sources.unbuilt.map(({base}) => base),
    ...sources.others.filter(({stem}) => isPrivateName(stem))
  ]
  return [...siblings, ...components.map(file => namedFile(file, ''))].filter(({file}) => !used.has(file))
}

export function howToReach(named: NamedFile, {environments}: Plan, options: Options): string {
  if (environments[0]?.name !== '') return 'Move the setting to the base or to the transform.'
  return named.file.hasDirectives() ? howToApply(named, options) : howToEdit(named.file)
}
