import {settingAt} from '../../json/tree/locate.js'
import {isContainer, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {quotePath, settingName} from '../../json/tree/path.js'
import {leavesOf, type Setting} from '../../json/tree/setting.js'
import {addTo, cached, groupBy} from '../../json/values/grouping.js'
import {splitBySetting} from '../../redaction/changes.js'
import {isSetBy} from '../compare/setting-changes.js'
import type {Context} from '../context.js'
import type {Story} from './stories.js'

/** .NET reads a provider's levels, such as Logging:Console:LogLevel, beside those in Logging:LogLevel. */
const LEVEL_OF_A_PROVIDER = /^LOGGING:([^:]+:)?LOGLEVEL:/

const indexes = new WeakMap<ParsedContainer, (name: string) => Setting[]>()

/** `misplaced`: an environment gains a setting that the base has one level higher or lower. */
export function checkMisplaced({environment, after, changes, status}: Story, {report}: Context): void {
  if (!after || after.editor.edits.length === 0 || status === 'removed') return
  const {base, root} = after.editor
  const isFromBase = (value: Node): boolean => 'source' in value && value.source === base.source
  const gains = changes.flatMap(change =>
    change.after && !isFromBase(change.after.value) ? splitBySetting(change) : []
  )
  for (const {kind, path, after: gained, origin, location} of gains) {
    if (kind !== 'added' || origin !== 'transform' || !gained || isContainer(gained.value)) continue
    const name = settingName(path)
    if (/(^|:)\d+$/.test(name) || settingAt(base, path)) continue
    const [meant, second] = new Set(cached(indexes, base, () => neighbourFinder(base))(name))
    if (!meant || second || isSetBy(after, settingAt(root.value, meant.path))) continue
    if ([name, settingName(meant.path)].every(one => LEVEL_OF_A_PROVIDER.test(one))) continue
    const problem = `${quotePath(path)} is new here, but the base has ${quotePath(meant.path)}, which keeps the base's value.`
    const fix = 'Move it to that path, or correct the base if the app reads this one.'
    report({code: 'misplaced', path, environment, message: `${problem} ${fix}`, ...location})
  }
}

/** Finds up to a few of the base's settings that have one parent more or fewer than a given name. */
function neighbourFinder(base: ParsedContainer): (name: string) => Setting[] {
  const settings = leavesOf(base).filter(({value}) => value.kind !== 'object')
  const byName = groupBy(settings, ({path}) => settingName(path))
  const byShorterName = new Map<string, Setting[]>()
  for (const [name, [setting]] of byName) {
    for (const shorter of withoutOneParent(name)) addTo(byShorterName, shorter, setting)
  }
  return name => [
    ...(byShorterName.get(name)?.slice(0, 2) ?? []),
    ...withoutOneParent(name).flatMap(one => byName.get(one) ?? [])
  ]
}

function withoutOneParent(name: string): string[] {
  const keys = name.split(':', 256)
  return [...new Set(keys.slice(0, -1).map((_, index) => keys.toSpliced(index, 1).join(':')))]
}
