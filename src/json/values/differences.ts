import type {KeyCase} from '../tree/locate.js'
import {hasChildren, isContainer, textOf, type Node} from '../tree/node.js'
import type {Path} from '../tree/path.js'
import {spotsIn, topSpot, type Spot} from '../tree/spot.js'
import {align} from './alignment.js'
import {headOf, settingName} from './duplicates.js'
import {fingerprint} from './equality.js'
import {groupBy} from './grouping.js'

/** A setting in which two documents differ, as deep as both have it. */
export interface Difference {
  readonly kind: 'added' | 'removed' | 'replaced'
  readonly path: Path
  readonly before?: Spot
  readonly after?: Spot
  /** The containers that were compared, for the side that lacks the setting. None at the top. */
  readonly within?: Sides
}

interface Sides {
  readonly before: Spot
  readonly after: Spot
}

/**
 * Compares by value, but numbers by their text, as .NET does. With `insensitive`, keys are read as .NET reads them: case is ignored, and "A:B" is B inside A.
 * Differences come in the order of the later document, with what it has lost at the end of each object.
 */
export function findDifferences(before: Node, after: Node, keyCase: KeyCase): Difference[] {
  const found: Difference[] = []

  function compare(before: Spot | undefined, after: Spot | undefined, within?: Sides): void {
    if (before && after && isSameText(before.node, after.node)) return
    if (before && after && isContainer(before.node) && before.node.kind === after.node.kind) {
      const sides = {before, after}
      const pairs = before.node.kind === 'array' ? pairItems(sides, keyCase) : pairMembers(sides, keyCase)
      for (const [was, is] of pairs) compare(was, is, sides)
    } else if (!before || !after || identityOf(before.node, keyCase) !== identityOf(after.node, keyCase)) {
      const kind = !before ? 'added' : after ? 'replaced' : 'removed'
      found.push({kind, path: (after ?? before)?.path ?? [], before, after, within})
    }
  }

  compare(topSpot(before), topSpot(after))
  return found
}

type Pair = readonly [before: Spot | undefined, after: Spot | undefined]

/** The items that differ. */
export function pairItems(sides: Sides, keyCase: KeyCase): Pair[] {
  const [before, after] = [spotsIn(sides.before), spotsIn(sides.after)]
  const parts = new Map<Spot | undefined, Set<string>>()
  const partsOf = (item: Spot | undefined): Set<string> => {
    const known = parts.get(item) ?? new Set(item?.node.kind === 'object' ? settingsOf(item.node, keyCase) : [])
    parts.set(item, known)
    return known
  }
  const likeness = (i: number, j: number): number =>
    [...partsOf(before[i])].filter(part => partsOf(after[j]).has(part)).length
  const pairings = align(
    before.map(({node}) => identityOf(node, keyCase)),
    after.map(({node}) => identityOf(node, keyCase)),
    likeness
  )
  return pairings.map(one => [before[one.before ?? -1], after[one.after ?? -1]])
}

function pairMembers(sides: Sides, keyCase: KeyCase): Pair[] {
  const members = [spotsIn(sides.before), spotsIn(sides.after)]
  // Where a section is spread over several keys, only its single settings can be paired.
  const spread = new Set(keyCase === 'sensitive' ? [] : members.flatMap(spreadSections))
  const depth = sides.before.path.length
  const [before, after] = members.map(side =>
    groupBy(
      spread.size === 0 ? side : side.flatMap(member => (spread.has(sectionOf(member)) ? flatten(member) : member)),
      ({path}) => (keyCase === 'sensitive' ? String(path[depth]) : settingName(path.slice(depth)))
    )
  )
  return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])].flatMap(name => {
    const [was, is] = [before?.get(name) ?? [], after?.get(name) ?? []]
    return Array.from({length: Math.max(was.length, is.length)}, (_, index): Pair => [was[index], is[index]])
  })
}

function spreadSections(members: readonly Spot[]): string[] {
  return [...groupBy(members, sectionOf)].flatMap(([section, keys]) =>
    keys.length > 1 || keys[0].entry?.key.includes(':') ? [section] : []
  )
}

function sectionOf({entry}: Spot): string {
  return headOf(entry?.key ?? '')
}

function flatten(spot: Spot): Spot[] {
  return spot.node.kind === 'object' && hasChildren(spot.node) ? spotsIn(spot).flatMap(flatten) : [spot]
}

function identityOf(node: Node, keyCase: KeyCase): string {
  if (keyCase === 'sensitive' || !isContainer(node)) return fingerprint(node, textOf)
  if (node.kind === 'array') return `[${node.entries.map(({value}) => identityOf(value, keyCase)).join()}]`
  return `{${settingsOf(node, keyCase).sort().join()}}`
}

function settingsOf(object: Node, keyCase: KeyCase): string[] {
  return spotsIn(topSpot(object))
    .flatMap(flatten)
    .map(({path, node}) => `${JSON.stringify(settingName(path))}:${identityOf(node, keyCase)}`)
}

function isSameText(a: Node, b: Node): boolean {
  return a === b || ('source' in a && 'source' in b && textOf(a) === textOf(b))
}
