import {pathsLeadingTo} from '../../diagnostics/colon-paths.js'
import {Draft, type DraftEntry} from './draft.js'
import {isContainer, type Node, type ParsedContainer, type ParsedNode} from './node.js'
import {colonPath, type Path, pathTo, type Step, stepTo} from './path.js'
import type {Setting} from './setting.js'

/** Enough to name in a message. A key may be there thousands of times. */
const MAX_CANDIDATES = 12

export const KEY_CASES = ['insensitive', 'sensitive'] as const
export type KeyCase = (typeof KEY_CASES)[number]

/** A setting that is an object or an array, open for editing. */
export interface Section extends Setting {
  readonly value: Draft
  readonly entry?: DraftEntry
  readonly parent?: Section
}

/** A setting that a key has led to. Its value follows later edits. */
export class Found implements Setting {
  readonly kind = 'found'

  constructor(
    readonly parent: Section,
    readonly entry: DraftEntry,
    readonly path: Path
  ) {}

  get value(): ParsedNode | Draft {
    return this.entry.value
  }
}

/** Nothing is there. `key` is the part of the path that could not be followed from `parent`. */
export interface Missing {
  readonly kind: 'missing'
  readonly parent: Section
  readonly path: Path
  readonly key: string
}

export interface Ambiguous {
  readonly kind: 'ambiguous'
  readonly path: Path
  /** The first few settings that the key could mean. */
  readonly candidates: readonly Found[]
}

export type Target = Found | Missing

/**
 * Follows a key, which may be a colon path. At each level a literal key wins, the longest first.
 * Where two spellings lead on, the one that reaches the setting is taken.
 */
export function locate(section: Section, key: string, keyCase: KeyCase): Target | Ambiguous {
  if (!key.includes(':')) return find(section, key, keyCase) ?? missingAt(section, key)
  let deadEnd: Missing | undefined
  for (const head of pathsLeadingTo(key).reverse()) {
    const step = find(section, head, keyCase)
    if (!step) continue
    if (head === key || step.kind === 'ambiguous') return step
    const inner = enter(step)
    const target = inner && locate(inner, key.slice(head.length + 1), keyCase)
    if (target && target.kind !== 'missing') return target
    deadEnd ??= target
  }
  return deadEnd ?? missingAt(section, key)
}

/**
 * Every setting whose flattened path is `key`, ignoring case, followed by the places where one could be added.
 * To .NET they are all the same setting, because it merges sections of the same name.
 */
export function locateAll(section: Section, key: string): Target[] {
  const heads = pathsLeadingTo(key).reverse()
  const targets = heads.flatMap(head =>
    findAll(section, head).flatMap(step => {
      if (head === key) return [step]
      const inner = enter(step)
      return inner ? locateAll(inner, key.slice(head.length + 1)) : []
    })
  )
  return [...targets, missingAt(section, key)].sort(
    (a, b) => Number(a.kind === 'missing') - Number(b.kind === 'missing')
  )
}

function findAll(parent: Section, key: string): Found[] {
  if (parent.value.kind === 'object') {
    return parent.value.named(key, false).map(entry => found(parent, entry, entry.key))
  }
  const entry = isIndex(key) ? parent.value.entries[Number(key)] : undefined
  return entry ? [found(parent, entry, Number(key))] : []
}

/** Looks for one literal key, or one index. An exact match wins over one that ignores case. */
export function find(parent: Section, key: string, keyCase: KeyCase): Found | Ambiguous | undefined {
  const {value: draft, path} = parent
  if (draft.kind === 'array') return findAll(parent, key)[0]
  const exact = draft.named(key, true, MAX_CANDIDATES)
  const entries = exact.length > 0 || keyCase === 'sensitive' ? exact : draft.named(key, false, MAX_CANDIDATES)
  const candidates = entries.map(entry => found(parent, entry, entry.key))
  return candidates.length > 1 ? {kind: 'ambiguous', path: [...path, key], candidates} : candidates[0]
}

/** Reads a field of an array item. A field may be a colon path. */
export function readField(item: ParsedNode | Draft, field: string, keyCase: KeyCase): Node | 'ambiguous' | undefined {
  if (!isContainer(item)) return undefined
  const target = locate({value: item instanceof Draft ? item : new Draft(item), path: []}, field, keyCase)
  if (target.kind === 'ambiguous') return 'ambiguous'
  return target.kind === 'found' ? target.value : undefined
}

export function found(parent: Section, entry: DraftEntry, step: Step): Found {
  return new Found(parent, entry, pathTo(parent.path, step))
}

export function missingAt(parent: Section, key: string): Missing {
  const step = parent.value.kind === 'array' && isIndex(key) ? Number(key) : key
  return {kind: 'missing', parent, key, path: pathTo(parent.path, step)}
}

export function arrayEnd(array: Section): Missing {
  return missingAt(array, String(array.value.entries.length))
}

/** An object has room for any key; an array only at its end. */
export function hasRoom({parent, key}: Missing): boolean {
  return parent.value.kind === 'object' || key === String(parent.value.entries.length)
}

/** The setting as a section. Undefined if its value is a scalar. */
export function enter({entry, path, parent}: Found): Section | undefined {
  const value = entry.open()
  return value && {value, path, entry, parent}
}

export function listChildren(section: Section): Found[] {
  return section.value.entries.map((entry, index) => found(section, entry, stepTo(section.value, entry, index)))
}

/** False once the setting, or any section around it, has been removed or replaced. */
export function isStillThere({entry, parent}: Found | Section): boolean {
  if (!parent) return true
  return !entry?.isRemoved && (parent.entry?.value ?? parent.value) === parent.value && isStillThere(parent)
}

export function isIndex(key: string): boolean {
  return /^(0|[1-9]\d*)$/.test(key)
}

/** The setting that .NET reads under this path, however the file nests or spells it. */
export function settingAt(root: ParsedContainer | Draft, path: Path): Found | undefined {
  const target = locate(
    {value: root instanceof Draft ? root : new Draft(root), path: []},
    colonPath(path),
    'insensitive'
  )
  if (target.kind === 'ambiguous') return target.candidates[0]
  return target.kind === 'found' ? target : undefined
}
