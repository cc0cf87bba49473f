import {groupBy} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import {nameKey} from '../../files/name-key.js'
import type {EnvironmentFile, Family} from '../sources/family.js'
import {shorterNames} from '../sources/names.js'
import {reportCaseClash} from '../sources/roles/classifier.js'
import type {SharedFiles} from '../sources/shared-files.js'
import type {Layer, PlannedOutput} from './output.js'

/** Finds the layers of a base for each environment. */
export function createLayerFinder(
  {transforms}: Family,
  shared: SharedFiles,
  report: Report
): (environment: string | undefined) => Pick<PlannedOutput, 'layers' | 'lacksLayer'> {
  const byName = groupBy(transforms, ({environment}) => nameKey(environment))
  const findTransform = (name: string): EnvironmentFile | [] => {
    const [transform, other] = byName.get(nameKey(name)) ?? []
    if (transform && other) reportCaseClash(transform.file, other.file, report)
    return transform ?? []
  }
  return environment => {
    // For "PROD.eu": a base's "PROD" transform and then its "PROD.eu" transform, whichever it has.
    const own = environment === undefined ? [] : [...shorterNames(environment), environment].flatMap(findTransform)
    const problems = own.flatMap(({file}) => shared.chainOf(file).problems)
    problems.forEach(report)
    return {layers: withSharedFiles(own, shared), lacksLayer: problems.length > 0}
  }
}

/** Each transform comes after the files that it extends. A file applies once, at its first place. */
function withSharedFiles(own: readonly Layer[], shared: SharedFiles): readonly Layer[] {
  if (own.every(({file}) => shared.chainOf(file).files.length === 0)) return own
  const all = own.flatMap((layer): Layer[] => [
    ...shared.chainOf(layer.file).files.map(file => ({file, isShared: true})),
    layer
  ])
  return Array.from(groupBy(all, ({file}) => shared.identify(file)).values(), places => ({
    ...places[0],
    environment: places.find(({environment}) => environment !== undefined)?.environment
  }))
}
