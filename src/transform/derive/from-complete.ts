import {groupBy} from '../../collections/maps.js'
import {type Entry, isContainer, type Node, type ParsedNode, rawText, scalarText} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {rootSetting, type Setting, settingsIn} from '../../json/tree/setting.js'
import {pairItems} from '../../json/values/differences.js'
import {areEqual, fingerprint} from '../../json/values/equality.js'
import {foldCase} from '../../json/values/ordinal.js'
import {addition, copyValue, type Instruction, replacement} from './instruction.js'
import {namingField, scalarAt} from './naming-field.js'

/** An array with fewer scalars than this is easier to read whole than as edits. */
const LONG_LIST = 5

/** Only the differences between two whole documents. The values for which `isWhole` holds are replaced in one piece. */
export function instructionsFromCopy(start: Node, copy: Node, isWhole: (path: Path) => boolean): Instruction[] {
  function compare(before: Setting, after: Setting): Instruction[] {
    const isSameKind = before.value.kind === after.value.kind
    // Both functions return undefined if so little stays that a person would write the new value out.
    const compareParts = before.value.kind === 'array' ? compareItems : compareMembers
    const parts = isSameKind && isContainer(before.value) && !isWhole(before.path) && compareParts(before, after)
    if (parts) return parts
    return fingerprint(before.value, 'as text') === fingerprint(after.value, 'as text')
      ? []
      : replacement(before, after)
  }

  function compareMembers(before: Setting, after: Setting): Instruction[] | undefined {
    const old = settingsIn(before)
    const members = settingsIn(after)
    const exact = groupBy(old, memberKey)
    const wanted = new Set(members.map(memberKey))
    const lost = old.filter(member => !wanted.has(memberKey(member)))
    const recased = groupBy(lost, member => foldCase(memberKey(member)))
    const partners = members.map(
      member => exact.get(memberKey(member))?.[0] ?? recased.get(foldCase(memberKey(member)))?.shift()
    )
    if (before.parent && old.length > 0 && !partners.some(Boolean)) return undefined

    const kept = new Set(partners)
    const siblings = (): Entry[] => [...old, ...members].flatMap(({entry}) => entry ?? [])
    const written = members.flatMap((member, index) => {
      const partner = partners[index]
      if (!partner) return addition([...before.path, memberKey(member)], member, siblings)
      const rename = {verb: 'RENAME', path: partner.path, value: JSON.stringify(memberKey(member))}
      return [...compare(partner, member), ...(memberKey(partner) === memberKey(member) ? [] : [rename])]
    })
    return [
      ...written,
      ...lost.filter(member => !kept.has(member)).map(({path}) => ({verb: 'REMOVE', path, value: 'null'}))
    ]
  }

  function compareItems(before: Setting, after: Setting): Instruction[] | undefined {
    const old = settingsIn(before)
    const pairs = pairItems({before, after}, 'sensitive')
    const removed = pairs.flatMap(([was, is]) => (was && !is ? [was] : []))
    const added = pairs.flatMap(([was, is]) => (is && !was ? [is] : []))
    const edited = pairs.flatMap(([was, is]) => (was && is ? [{was, is, isEdited: isEditOf(was.value, is.value)}] : []))
    const dropped = removed.length + edited.filter(({isEdited}) => !isEdited).length
    const onlyAppends = pairs.length === added.length && added[0]?.path.at(-1) === old.length && old.length > 0
    const isLong = old.length >= LONG_LIST || old.some(({value}) => isContainer(value))
    if (pairs.length > 0 && !onlyAppends && (!isLong || dropped * 2 > old.length)) return undefined

    const edits = edited.flatMap(({was, is, isEdited}) => (isEdited ? compare(was, is) : replacement(was, is)))
    const field = namingField(before.value, new Set(edits.map(({path}) => String(path[before.path.length + 1]))))
    return [
      ...edits,
      ...removals(before.path, removed, field),
      ...insertions(before.path, settingsIn(after), added, field)
    ]
  }

  return compare(rootSetting(start), rootSetting(copy))
}

function removals(path: Path, items: readonly Setting[], field: string | undefined): Instruction[] {
  const identifyItem = (item: Setting): string | ParsedNode => {
    const name = field && scalarAt(item.value, field)
    return name ? `{${JSON.stringify(field)}: ${rawText(name)}}` : copyValue(item)
  }
  return items.length > 0 ? [{verb: `REMOVE|MATCH(${field ?? ''})`, path, value: items.map(identifyItem)}] : []
}

/** Each run of new items goes before the item that follows it, or else at the end. */
function insertions(
  path: Path,
  all: readonly Setting[],
  added: readonly Setting[],
  field: string | undefined
): Instruction[] {
  const itemIndex = ({path: own}: Setting): number => Number(own.at(-1))
  const runs = groupBy(added.entries(), ([count, item]) => itemIndex(item) - count)
  return [...runs.values()].flatMap((run): Instruction | Instruction[] => {
    const items = run.map(([, item]) => item)
    const [from] = items
    const value = items.map(copyValue)
    const next = all[itemIndex(run[0][1]) + run.length]?.value
    if (!next) return {verb: 'MERGE', path, value, from}
    const anchor = isContainer(next) ? field && scalarAt(next, field) : next
    if (!anchor) {
      return items.map(item => ({verb: 'INSERT', path: [...path, itemIndex(item)], value: copyValue(item), from: item}))
    }
    return {verb: `INSERT|BEFORE(${anchor === next ? '' : `${field ?? ''}=`}${scalarText(anchor)})`, path, value, from}
  })
}

/** Whether `b` is `a` with some edits, and not another item in its place. */
function isEditOf(a: Node, b: Node): boolean {
  if (a.kind !== 'object' || b.kind !== 'object') return false
  const members = new Map(a.entries.map(({key, value}) => [key, value]))
  const hasSameKeys = a.entries.length === b.entries.length && b.entries.every(({key}) => members.has(key))
  return hasSameKeys || b.entries.some(({key, value}) => areEqual(members.get(key) ?? a, value))
}

function memberKey({entry}: Setting): string {
  return entry?.key ?? ''
}
