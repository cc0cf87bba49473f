import {cached, groupBy} from '../collections/maps.js'
import {findLine} from '../compare/setting-changes.js'
import {decideLevel, type Policy} from '../diagnostics/rules.js'
import {formatLine} from '../diagnostics/wording.js'
import {colonPath} from '../json/tree/path.js'
import {isLocalValue} from '../pipeline/checks/local-values.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import {type Change, splitBySetting} from '../redaction/changes.js'
import {isTouchedByPipeline} from '../redaction/pipeline-values.js'
import {reachesDeployment, type ProjectChange} from './project-changes.js'

/** A change of a single setting, which several environments may get alike. */
export interface SharedChange {
  readonly change: Change
  readonly sharedBy: readonly ProjectChange[]
  /** Whether the new value points at a developer's machine, in an environment that is deployed. */
  readonly isLocal: boolean
}

/** Groups equal changes first, so that a section that many environments inherit is split into settings only once. */
export function groupSharedChanges(projectChanges: readonly ProjectChange[], policy: Policy): SharedChange[] {
  const ids = new Map<object | undefined, number>()
  const getId = (thing?: object): number => cached(ids, thing, () => ids.size)
  const identify = (base: SettingsFile, {path, before, after, origin, location, secrets}: Change): string => {
    // A value that is hidden in one environment must not be shown through a row that it shares with another.
    const hiddenBy = isTouchedByPipeline(path, secrets) ? secrets : undefined
    // One node of a file can be at several paths, through a wildcard or a RENAME.
    const nodes = [base, before?.value, after?.value, hiddenBy].map(getId)
    return [...nodes, origin, formatLine(location), colonPath(path)].join()
  }

  const all = projectChanges.flatMap(owner => owner.changedSettings.map(change => ({owner, change})))
  return [...groupBy(all, ({owner, change}) => identify(owner.base, change)).values()].flatMap(same => {
    const sharedBy = same.map(({owner}) => owner)
    const isInDeployment = sharedBy.some(reachesDeployment)
    return splitBySetting(same[0].change).map(change => {
      const isLocal = isInDeployment && change.after !== undefined && isLocalValue(change.after)
      return {
        change,
        sharedBy,
        isLocal: isLocal && decideLevel({code: 'local-value', path: change.path}, policy) !== 'off'
      }
    })
  })
}

/** Each rename as a change whose `after` is at the new path. */
export function listRenames(owner: ProjectChange): SharedChange[] {
  return owner.renames.map(({before, after}) => {
    const location = owner.after ? findLine(owner.after, after) : {}
    const change = {
      kind: 'renamed',
      path: before.path,
      before,
      after,
      origin: 'transform',
      location,
      secrets: owner.secrets
    } as const
    return {change, sharedBy: [owner], isLocal: false}
  })
}
