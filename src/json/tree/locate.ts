import {DEEPEST_NESTING} from '../reading/parse.js'
import {Draft, Slot} from './draft.js'
import {ParsedEntry, type ParsedContainer} from './node.js'
import {extend, stepTo, type Path, type Step} from './path.js'

/** Enough to name in a message. A key may stand thousands of times. */
const MOST_RIVALS = 12

export const KEY_CASES = ['insensitive', 'sensitive'] as const
export type KeyCase = (typeof KEY_CASES)[number]

/** An object or array of the settings, open for editing. */
export interface Scope {
  readonly draft: Draft
  readonly path: Path
  /** The slot that holds it, if that is known. */
  readonly owner?: Found
}

export interface Found {
  readonly kind: 'found'
  readonly parent: Scope
  readonly path: Path
  readonly slot: Slot
}

/** Nothing is there. `key` is the part of the path that could not be followed from `parent`. */
export interface Vacant {
  readonly kind: 'vacant'
  readonly parent: Scope
  readonly path: Path
  readonly key: string
}

export interface Ambiguous {
  readonly kind: 'ambiguous'
  readonly path: Path
  /** The first few. */
  readonly rivals: readonly Found[]
}

export type Target = Found | Vacant

/**
 * Follows a key, which may be a colon path. At each level a literal key wins, the longest first.
 * Where two spellings lead on, the one that reaches the setting is taken.
 */
export function locate(scope: Scope, key: string, keyCase: KeyCase): Target | Ambiguous {
  if (!key.includes(':')) return find(scope, key, keyCase) ?? vacancy(scope, key)
  let deadEnd: Vacant | undefined
  for (const length of prefixLengths(key)) {
    const step = find(scope, key.slice(0, length), keyCase)
    if (!step) continue
    if (length === key.length || step.kind === 'ambiguous') return step
    const inner = enter(step)
    const target = inner && locate(inner, key.slice(length + 1), keyCase)
    if (target && target.kind !== 'vacant') return target
    deadEnd ??= target
  }
  return deadEnd ?? vacancy(scope, key)
}

/**
 * Every entry whose flattened path is `key`, ignoring case, followed by the places where one could be added.
 * To .NET they are all the same setting: it merges sections that stand twice.
 */
export function locateAll(scope: Scope, key: string): Target[] {
  const targets = prefixLengths(key).flatMap(length =>
    namesakesOf(scope, key.slice(0, length)).flatMap(step => {
      if (length === key.length) return [step]
      const inner = enter(step)
      return inner ? locateAll(inner, key.slice(length + 1)) : []
    })
  )
  return [...targets, vacancy(scope, key)].sort((a, b) => Number(a.kind === 'vacant') - Number(b.kind === 'vacant'))
}

function namesakesOf(parent: Scope, key: string): Found[] {
  if (parent.draft.kind === 'object') return parent.draft.named(key).map(slot => found(parent, slot, slot.key))
  const slot = isIndex(key) ? parent.draft.entries[Number(key)] : undefined
  return slot ? [found(parent, slot, Number(key))] : []
}

/** Looks for one literal key, or one index. An exact match wins over one that ignores case. */
export function find(parent: Scope, key: string, keyCase: KeyCase): Found | Ambiguous | undefined {
  const {draft, path} = parent
  if (draft.kind === 'array') return namesakesOf(parent, key)[0]
  const exact = draft.spelled(key, MOST_RIVALS)
  const slots = exact.length > 0 || keyCase === 'sensitive' ? exact : draft.named(key, MOST_RIVALS)
  if (slots.length > 1) {
    return {kind: 'ambiguous', path: [...path, key], rivals: slots.map(slot => found(parent, slot, slot.key))}
  }
  const slot = slots[0]
  return slot && found(parent, slot, slot.key)
}

/** A whole document, open for editing, in a slot of its own so that it can be replaced like any value. */
export function openDocument(root: ParsedContainer): Scope & {readonly owner: Found} {
  const {source, start, end} = root
  const draft = new Draft(root)
  const slot = new Slot('', draft, new ParsedEntry(source, start, start, '', root))
  const holder = {draft: new Draft({kind: 'array', source, start, end, entries: []}), path: []}
  return {draft, path: [], owner: {kind: 'found', parent: holder, slot, path: []}}
}

export function found(parent: Scope, slot: Slot, step: Step): Found {
  return {kind: 'found', parent, slot, path: extend(parent.path, step)}
}

export function vacancy(parent: Scope, key: string): Vacant {
  const step = parent.draft.kind === 'array' && isIndex(key) ? Number(key) : key
  return {kind: 'vacant', parent, key, path: extend(parent.path, step)}
}

export function endOf(array: Scope): Vacant {
  return vacancy(array, String(array.draft.entries.length))
}

/** An object has room for any key; an array only at its end. */
export function hasRoom({parent: {draft}, key}: Vacant): boolean {
  return draft.kind === 'object' || key === String(draft.entries.length)
}

/** The target's value as a scope, or undefined if it is a scalar. */
export function enter(owner: Found): Scope | undefined {
  const draft = owner.parent.draft.open(owner.slot)
  return draft && {draft, path: owner.path, owner}
}

export function childrenOf(scope: Scope): Found[] {
  return scope.draft.entries.map((slot, index) => found(scope, slot, stepTo(scope.draft, slot, index)))
}

/** False once it, or anything around it, has been removed or replaced. */
export function isStillThere({slot, parent: {owner, draft}}: Omit<Found, 'kind'>): boolean {
  return !slot.removed && (!owner || (owner.slot.value === draft && isStillThere(owner)))
}

export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key)
}

/** The whole key, then each part of it that ends at a colon. The bound keeps a key full of colons linear. */
function prefixLengths(key: string): number[] {
  const lengths: number[] = []
  for (let at = key.indexOf(':'); at >= 0 && lengths.length < DEEPEST_NESTING; at = key.indexOf(':', at + 1)) {
    lengths.push(at)
  }
  lengths.push(key.length)
  return lengths.reverse()
}
