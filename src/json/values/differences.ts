import {cached, groupBy} from '../../collections/maps.js'
import type {KeyCase} from '../tree/locate.js'
import {hasChildren, isContainer, type Node, rawText} from '../tree/node.js'
import {firstSegment, type Path, settingName} from '../tree/path.js'
import {rootSetting, type Setting, settingsIn} from '../tree/setting.js'
import {align} from './alignment.js'
import {fingerprint} from './equality.js'

/** A setting in which two documents differ, as deep as both have it. */
export interface Difference {
  readonly kind: 'added' | 'removed' | 'replaced'
  readonly path: Path
  readonly before?: Setting
  readonly after?: Setting
  /** The containers that were compared, for the side that lacks the setting. None at the top. */
  readonly within?: Sides
}

export interface Sides {
  readonly before: Setting
  readonly after: Setting
}

/**
 * Compares by value, but numbers by their text, as .NET does. With `insensitive`, keys are read as .NET reads them:
 * case is ignored, and "A:B" is B inside A. Differences come in the order of the later document, with what it has lost
 * at the end of each object.
 */
export function findDifferences(before: Node, after: Node, keyCase: KeyCase): Difference[] {
  return differencesBetween({before: rootSetting(before), after: rootSetting(after)}, keyCase)
}

/** The same for two settings, which may be at different paths. */
export function differencesBetween({before, after}: Sides, keyCase: KeyCase): Difference[] {
  const found: Difference[] = []

  function compare(before: Setting | undefined, after: Setting | undefined, within?: Sides): void {
    if (before && after && areWrittenTheSame(before.value, after.value)) return
    if (before && after && isContainer(before.value) && before.value.kind === after.value.kind) {
      const sides = {before, after}
      const pairs = before.value.kind === 'array' ? pairItems(sides, keyCase) : pairMembers(sides, keyCase)
      for (const [was, is] of pairs) compare(was, is, sides)
    } else if (!before || !after || comparableText(before.value, keyCase) !== comparableText(after.value, keyCase)) {
      const kind = !before ? 'added' : after ? 'replaced' : 'removed'
      found.push({kind, path: (after ?? before)?.path ?? [], before, after, within})
    }
  }

  compare(before, after)
  return found
}

/** A quick test: two unedited values with the same text have no differences inside. */
function areWrittenTheSame(a: Node, b: Node): boolean {
  return 'source' in a && 'source' in b && rawText(a) === rawText(b)
}

type Pair = readonly [before: Setting | undefined, after: Setting | undefined]

/** The items that differ. */
export function pairItems(sides: Sides, keyCase: KeyCase): Pair[] {
  const before = settingsIn(sides.before)
  const after = settingsIn(sides.after)
  const parts = new Map<Setting | undefined, Set<string>>()
  const getParts = (item: Setting | undefined): Set<string> =>
    cached(parts, item, () => new Set(item?.value.kind === 'object' ? comparableMembers(item.value, keyCase) : []))
  const similarity = (i: number, j: number): number =>
    [...getParts(before[i])].filter(part => getParts(after[j]).has(part)).length
  const pairings = align(
    before.map(({value}) => comparableText(value, keyCase)),
    after.map(({value}) => comparableText(value, keyCase)),
    similarity
  )
  return pairings.map(one => [before[one.before ?? -1], after[one.after ?? -1]])
}

function pairMembers(sides: Sides, keyCase: KeyCase): Pair[] {
  const earlier = settingsIn(sides.before)
  const later = settingsIn(sides.after)
  // Where a section is spread over several keys, only its single settings can be paired.
  const spread = new Set(keyCase === 'sensitive' ? [] : [earlier, later].flatMap(spreadSections))
  const byName = (members: Setting[], {length: depth}: Path): Map<string, Setting[]> =>
    groupBy(
      members.flatMap(member => (spread.has(sectionName(member)) ? flatten(member) : member)),
      ({path}) => (keyCase === 'sensitive' ? String(path[depth]) : settingName(path.slice(depth)))
    )
  const before = byName(earlier, sides.before.path)
  const after = byName(later, sides.after.path)
  return [...new Set([...after.keys(), ...before.keys()])].flatMap(name => {
    const was = before.get(name) ?? []
    const is = after.get(name) ?? []
    return Array.from({length: Math.max(was.length, is.length)}, (_, index): Pair => [was[index], is[index]])
  })
}

function spreadSections(members: readonly Setting[]): string[] {
  return [...groupBy(members, sectionName)].flatMap(([section, keys]) =>
    keys.length > 1 || keys[0].entry?.key.includes(':') ? [section] : []
  )
}

function sectionName({entry}: Setting): string {
  return firstSegment(entry?.key ?? '')
}

function flatten(setting: Setting): Setting[] {
  return setting.value.kind === 'object' && hasChildren(setting.value)
    ? settingsIn(setting).flatMap(flatten)
    : [setting]
}

/** The fingerprint of the value with its keys read as `keyCase` says. */
function comparableText(node: Node, keyCase: KeyCase): string {
  if (keyCase === 'sensitive' || !isContainer(node)) return fingerprint(node, 'as text')
  if (node.kind === 'array') return `[${node.entries.map(({value}) => comparableText(value, keyCase)).join()}]`
  return `{${comparableMembers(node, keyCase).sort().join()}}`
}

function comparableMembers(object: Node, keyCase: KeyCase): string[] {
  return settingsIn(rootSetting(object))
    .flatMap(flatten)
    .map(({path, value}) => `${JSON.stringify(settingName(path))}:${comparableText(value, keyCase)}`)
}
