import type {Location} from '../diagnostics/problem.js'
import {printStrict} from '../json/printing/strict.js'
import {hasChildren} from '../json/tree/node.js'
import {colonPath, directivePath} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {locationOf} from '../json/tree/source.js'
import type {ComparedEnvironment, Comparison} from '../pipeline/compare/comparison.js'
import type {SettingChange} from '../pipeline/compare/setting-changes.js'
import type {RunResult} from '../pipeline/result.js'
import type {Output} from '../pipeline/writing/output.js'
import type {SecretPaths} from '../transform/advice/secret-paths.js'
import type {Edit} from '../transform/editing/change.js'
import {Redactor, singleSettingsIn, type Shown, type ShowValues} from './redaction/redactor.js'

/** A change as it may be shown. */
export interface ShownChange extends Location {
  readonly kind: Edit['kind']
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
  /** The option that made it, if no line of a transform did. */
  readonly input?: string
}

export function redactorFor({environments, comparison}: RunResult, mode: ShowValues): Redactor {
  const edits = environments.flatMap(({files}) => files.flatMap(({changes}) => changes))
  const compared = comparison ? environmentsOf(comparison).flatMap(({changes}) => changes) : []
  return new Redactor(mode, edits.concat(comparison?.edits ?? []), compared)
}

export function environmentsOf({environments, base}: Comparison): ComparedEnvironment[] {
  return base ? [base, ...environments] : [...environments]
}

/** One edit as one row, as the report has it. */
export function showEdit(
  edit: Edit,
  secrets: SecretPaths,
  redactor: Redactor,
  setting: Omit<Setting, 'value'> = edit
): ShownChange {
  const {kind, cause, before, after} = edit
  const origin = 'input' in cause ? {input: cause.input} : locationOf(cause)
  const path = directivePath(secrets.clip(setting.path))
  if (kind === 'renamed') {
    // Its values are names, and names are always shown.
    const names = {before: JSON.stringify(edit.path.at(-1)), after: after ? printStrict(after) : ''}
    return {
      kind,
      path,
      ...origin,
      before: {text: names.before, isWhole: true},
      after: {text: names.after, isWhole: true}
    }
  }
  return {
    kind,
    path,
    ...origin,
    // Where a secret goes, the old value may be a secret too, written by an earlier run.
    before: before && redactor.show({...setting, value: before}, [secrets]),
    // A section that a transform writes has only the token, even if a secret is filled into it later.
    after: after && redactor.show({...setting, value: after}, secrets.covers(setting.path) ? [secrets] : [])
  }
}

/** The same, but a section that is added or removed gets a row for each setting. */
export function showEditBySetting(edit: Edit, secrets: SecretPaths, redactor: Redactor): ShownChange[] {
  const side = edit.kind === 'added' ? 'after' : 'before'
  const value = edit[side]
  if (!value || !hasChildren(value) || edit.kind === 'replaced') return [showEdit(edit, secrets, redactor)]
  return singleSettingsIn({...edit, value}, [secrets]).map(setting =>
    showEdit({...edit, [side]: setting.value}, secrets, redactor, setting)
  )
}

/** A file's rows, each made only when it is asked for, because most of a long list is never shown. */
export function* showEdits({changes, secrets}: Output, redactor: Redactor): Generator<ShownChange> {
  for (const edit of changes) yield* showEditBySetting(edit, secrets, redactor)
}

export function showDifference(change: SettingChange, redactor: Redactor): ShownChange {
  const {kind, path, location, secrets, before, after} = change
  return {
    kind,
    path: colonPath(path),
    ...location,
    before: before && redactor.show(before, secrets, after),
    after: after && redactor.show(after, secrets, before)
  }
}

/** A section that is added or removed, or that takes the place of a value, as one change for each setting. */
export function splitBySetting(change: SettingChange): SettingChange[] {
  const {before, after, secrets, location} = change
  const removed = before ? singleSettingsIn(before, secrets) : []
  const added = after ? singleSettingsIn(after, secrets) : []
  if (removed[0] === before && added[0] === after) return [change]
  const locate = ({entry}: Setting): Location =>
    entry?.span?.source.name === location.file ? locationOf(entry?.span) : location
  return [
    ...removed.map(one => ({...change, kind: 'removed' as const, path: one.path, before: one, after: undefined})),
    ...added.map(one => ({
      ...change,
      kind: 'added' as const,
      path: one.path,
      before: undefined,
      after: one,
      location: locate(one)
    }))
  ]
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
