import type {Location} from '../diagnostics/problem.js'
import {printStrict} from '../json/printing/strict.js'
import type {Node} from '../json/tree/node.js'
import {colonPath, directivePath, type Path} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {locationOf} from '../json/tree/source.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import type {Edit} from '../transform/editing/change.js'
import {type partsOf, type Redactor, type Shown, singleSettingsIn} from './redactor.js'

/** A change as it may be shown. */
export interface ShownChange extends Location {
  readonly kind: Edit['kind']
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
  /** The option that made it, if no line of a transform did. */
  readonly input?: string
}

/** An edit, or a difference between two outputs, before it is redacted. */
export interface RawChange extends Pick<ShownChange, 'kind' | 'input'> {
  readonly path: Path
  readonly before?: Setting
  readonly after?: Setting
  /** Where the later value comes from. For a line that was deleted, only its file. */
  readonly location: Location
  /** Where values from the pipeline go. */
  readonly secrets: readonly SecretPaths[]
  /** For a setting inside the later value. A transform may override part of a section that it inherits. */
  readonly originOfPart?: (part: Setting) => {readonly location: Location}
}

export function changeOf({kind, path, entry, parent, cause, before, after}: Edit, secrets: SecretPaths): RawChange {
  const settingOf = (value: Node | undefined): Setting | undefined => value && {value, path, entry, parent}
  const origin = 'input' in cause ? {input: cause.input, location: {}} : {location: locationOf(cause)}
  return {
    kind,
    path: secrets.clip(path),
    before: settingOf(before),
    after: settingOf(after),
    secrets: [secrets],
    ...origin
  }
}

export function showChange(change: RawChange, redactor: Redactor): ShownChange {
  const {kind, path, location, input, secrets, before, after} = change
  const shown = {kind, path: 'base' in change ? colonPath(path) : directivePath(path), input, ...location}
  if (kind === 'renamed' && after) {
    // Its values are names, and names are always shown.
    const name = (text: string): Shown => ({text, isWhole: true})
    return {...shown, before: name(JSON.stringify(path.at(-1))), after: name(printStrict(after.value))}
  }
  // A section that a transform writes has only the token. What was there may have a secret from an earlier run.
  const inAfter = 'base' in change ? secrets : secrets.filter(one => one.covers(path))
  return {
    ...shown,
    before: before && redactor.show(before, secrets, after),
    after: after && redactor.show(after, inAfter, before)
  }
}

/** A section that is added or removed, or that takes the place of a value, as one change for each of its parts. */
export function splitBySetting<Raw extends RawChange>(change: Raw, split: typeof partsOf = singleSettingsIn): Raw[] {
  const {before, after, secrets, location} = change
  const removed = before ? split(before, secrets) : []
  const added = after ? split(after, secrets) : []
  if (removed[0] === before && added[0] === after) return [change]
  const part = (kind: string, {path, entry}: Setting): Raw => {
    const hasOwnLine = kind === 'added' && entry?.span && entry.span.source.name === location.file
    return {...change, kind, path, location: hasOwnLine ? locationOf(entry.span) : location}
  }
  return [
    ...removed.map(one => ({...part('removed', one), before: one, after: undefined})),
    ...added.map(one => ({...part('added', one), ...change.originOfPart?.(one), before: undefined, after: one}))
  ]
}

/** The rows for some edits. Each is made only when it is asked for, because most of a long list is never shown. */
export function* showEdits(edits: readonly Edit[], secrets: SecretPaths, redactor: Redactor): Generator<ShownChange> {
  for (const edit of edits) {
    const change = changeOf(edit, secrets)
    for (const part of edit.kind === 'added' || edit.kind === 'removed' ? splitBySetting(change) : [change]) {
      yield showChange(part, redactor)
    }
  }
}

/** Two long values, cut so that the place where they differ is in view. */
export function contrast({before, after}: ShownChange, longest: number): (Shown | undefined)[] {
  if (!before || !after || Math.max(before.text.length, after.text.length) <= longest) return [before, after]
  let common = 0
  while (common < before.text.length && before.text[common] === after.text[common]) common++
  if (common < longest / 2 || before.text === after.text) return [before, after]
  const from = common - Math.floor(longest / 4)
  return [before, after].map(value => ({...value, text: `…${value.text.slice(from).replace(/^[\udc00-\udfff]/, '')}`}))
}
