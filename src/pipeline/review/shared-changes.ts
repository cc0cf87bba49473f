import {levelOf} from '../../diagnostics/rules.js'
import {cached, groupBy} from '../../json/values/grouping.js'
import {splitBySetting} from '../../redaction/changes.js'
import {isLocalValue} from '../checks/local-values.js'
import type {SettingChange} from '../compare/setting-changes.js'
import type {Context} from '../context.js'
import {type Story, THE_BASE} from './stories.js'

/** A change of a single setting, which environments may share. */
export interface SharedChange {
  readonly change: SettingChange
  readonly stories: readonly Story[]
  readonly isLocal: boolean
}

/** What environments inherit alike is split into settings only once. */
export function sharedChangesOf(stories: readonly Story[], {options}: Context): SharedChange[] {
  const ids = new Map<object | undefined, number>()
  const idOf = (thing?: object): number => cached(ids, thing, () => ids.size)
  const all = stories.flatMap(story => story.news.map(change => ({story, change})))
  const shared = groupBy(
    all,
    ({story, change: {before, after, origin, path, secrets}}) =>
      [story.base, before?.value, after?.value, secrets.find(one => one.touches(path))].map(idOf).join() + origin
  )
  return [...shared.values()].flatMap(same => {
    const stories = same.map(({story}) => story)
    const isDeployed = stories.some(deploys)
    return splitBySetting(same[0].change).map(change => {
      const isLocal = isDeployed && change.after !== undefined && isLocalValue(change.after)
      return {change, stories, isLocal: isLocal && levelOf({code: 'local-value', path: change.path}, options) !== 'off'}
    })
  })
}

/** Whether a value that points at a developer's machine is a mistake there. */
export function deploys({purpose, audience, status, project}: Story): boolean {
  return purpose.stage !== 'developer' && audience !== THE_BASE && status !== 'removed' && !project.isTool
}
