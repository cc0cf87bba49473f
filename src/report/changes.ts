import type {Location} from '../diagnostics/problem.js'
import {printStrict} from '../json/printing/strict.js'
import type {Node} from '../json/tree/node.js'
import {colonPath, directivePath} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {locationOf} from '../json/tree/source.js'
import type {ComparedEnvironment, Comparison} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import type {RunResult} from '../pipeline/result.js'
import type {SecretPaths} from '../transform/advice/secret-paths.js'
import type {Edit} from '../transform/editing/change.js'
import {Redactor, singleSettingsIn, type Shown, type ShowValues} from './redaction/redactor.js'
import {filesOf} from './verdict.js'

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
type RawChange = Pick<SettingChange, 'path' | 'before' | 'after' | 'secrets' | 'location' | 'originOfPart'> &
  Pick<ShownChange, 'kind' | 'input'>

export function redactorFor(result: RunResult, mode: ShowValues): Redactor {
  const {comparison} = result
  const edits = filesOf(result).flatMap(({changes}) => changes)
  const compared = comparison ? environmentsOf(comparison).flatMap(({changes}) => changes) : []
  return new Redactor(mode, edits.concat(comparison?.edits ?? []), compared)
}

export function environmentsOf({environments, base}: Comparison): readonly ComparedEnvironment[] {
  return base ? [base, ...environments] : environments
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

/** A section that is added or removed, or that takes the place of a value, as one change for each setting. */
export function splitBySetting<Raw extends RawChange>(change: Raw): Raw[] {
  const {before, after, secrets, location} = change
  const removed = before ? singleSettingsIn(before, secrets) : []
  const added = after ? singleSettingsIn(after, secrets) : []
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
