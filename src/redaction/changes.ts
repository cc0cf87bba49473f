import type {Location} from '../diagnostics/problem.js'
import {printStrict} from '../json/printing/strict.js'
import {definitionsIn} from '../json/tree/draft.js'
import type {Node} from '../json/tree/node.js'
import {colonPath, directivePath, type Path} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {toLocation} from '../json/tree/source.js'
import {type Edit, isVariableFilling} from '../transform/editing/edit.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import {type Redactor, type Shown, type splitIntoChildren, splitIntoLeaves} from './redactor.js'

/** A change as it may be shown. */
export interface ShownChange extends Location {
  readonly kind: Edit['kind']
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
  /** The option that made the change, if no line of a transform did. */
  readonly input?: string
}

/** An edit, or a difference between two outputs, before it is redacted. */
export interface Change extends Pick<ShownChange, 'kind' | 'input'> {
  readonly path: Path
  readonly before?: Setting
  readonly after?: Setting
  /**
   * An `edit` is what one directive or option did. The others are differences between two outputs, by where the later
   * value is from: a `transform`; the base, with no transform involved (`inherited`); or the base, because a transform
   * no longer sets it (`reverted`).
   */
  readonly origin: 'edit' | 'transform' | 'inherited' | 'reverted'
  /** The line that gives the later value. For a line that was deleted, only its file. */
  readonly location: Location
  /** For a difference, the name of the base file. */
  readonly base?: string
  readonly secrets: SecretPaths
  /** For a setting inside the later value. A transform may override part of a section that it inherits. */
  readonly findOriginOfPart?: (part: Setting) => Pick<Change, 'origin' | 'location'>
}

export function editToChange(edit: Edit, secrets: SecretPaths): Change {
  const {kind, path, entry, parent, cause, before, after} = edit
  const toSetting = (value: Node | undefined): Setting | undefined => value && {value, path, entry, parent}
  const [variable] = listFilledVariables(edit)
  const source =
    'input' in cause && !variable
      ? {input: cause.input, location: {}}
      : {location: variable?.location ?? toLocation(cause.span)}
  return {
    kind,
    path: secrets.clip(path),
    before: toSetting(before),
    after: toSetting(after),
    origin: 'edit',
    secrets,
    ...source
  }
}

/** The `$variables` with which the edit fills a token. Their values show in the setting, as far as it may be shown. */
export function listFilledVariables(edit: Edit): {name: string; location: Location}[] {
  const definitions = isVariableFilling(edit) ? definitionsIn(edit.after) : []
  return definitions.map(definition => ({name: definition.key, location: toLocation(definition)}))
}

export function showChange(change: Change, redactor: Redactor): ShownChange {
  const {kind, path, location, input, secrets, before, after} = change
  const isEdit = change.origin === 'edit'
  const shown = {kind, path: isEdit ? directivePath(path) : colonPath(path), input, ...location}
  if (kind === 'renamed' && after) {
    // The values of a RENAME are names, and names are always shown.
    const name = (text: string): Shown => ({text, isWhole: true})
    return {...shown, before: name(JSON.stringify(path.at(-1))), after: name(printStrict(after.value))}
  }
  return {
    ...shown,
    before: before && redactor.show(before, secrets, after),
    after: after && (isEdit ? redactor.showAsWritten(after, secrets, before) : redactor.show(after, secrets, before))
  }
}

/** A section that is added or removed, or that takes the place of a value, as one change for each of its parts. */
export function splitBySetting(change: Change, split: typeof splitIntoChildren = splitIntoLeaves): Change[] {
  const {before, after, secrets, location} = change
  const removed = before ? split(before, secrets) : []
  const added = after ? split(after, secrets) : []
  if (removed[0] === before && added[0] === after) return [change]
  const part = (kind: Change['kind'], {path, entry}: Setting): Change => {
    const hasOwnLine = kind === 'added' && entry?.span && entry.span.source.name === location.file
    return {...change, kind, path, location: hasOwnLine ? toLocation(entry.span) : location}
  }
  return [
    ...removed.map(one => ({...part('removed', one), before: one, after: undefined})),
    ...added.map(one => ({...part('added', one), ...change.findOriginOfPart?.(one), before: undefined, after: one}))
  ]
}

/** The rows for some edits. Each is made only when it is asked for, because most of a long list is never shown. */
export function* showEdits(edits: readonly Edit[], secrets: SecretPaths, redactor: Redactor): Generator<ShownChange> {
  for (const edit of edits) {
    const change = editToChange(edit, secrets)
    for (const part of edit.kind === 'added' || edit.kind === 'removed' ? splitBySetting(change) : [change]) {
      yield showChange(part, redactor)
    }
  }
}
