import {cached} from '../collections/maps.js'
import type {Location} from '../diagnostics/problem.js'
import type {Node} from '../json/tree/node.js'
import {type Setting, topOf} from '../json/tree/setting.js'
import {locationOf} from '../json/tree/source.js'
import {type Difference, differencesBetween, type Sides} from '../json/values/differences.js'
import type {BuiltOutput} from '../pipeline/building/output.js'
import type {Change} from '../redaction/changes.js'
import type {Edit} from '../transform/editing/edit.js'
import type {Editor} from '../transform/editing/editor.js'
import {History} from '../transform/editing/history.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'

const histories = new WeakMap<Editor, History>()

function historyOf({editor}: BuiltOutput): History {
  return cached(histories, editor, () => new History(editor))
}

/** A base that one side lacks has all its settings added or removed. With `renamed`, only that setting is compared. */
export function compareOutputs(
  before: BuiltOutput | undefined,
  after: BuiltOutput | undefined,
  secrets: SecretPaths,
  renamed?: Sides
): Change[] {
  const either = after ?? before
  if (!either) return []
  const {base, editor} = either
  const settingsOf = (side?: BuiltOutput): Setting =>
    topOf(side ? loadedBy(side.editor) : {kind: editor.root.value.kind, entries: []})
  const differences = differencesBetween(
    renamed ?? {before: settingsOf(before), after: settingsOf(after)},
    editor.keyCase
  )
  if (differences.length === 0 && before && after) return []
  if (differences.length === 0) {
    differences.push({
      kind: after ? 'added' : 'removed',
      path: [],
      [after ? 'after' : 'before']: topOf(editor.root.value)
    })
  }
  const earlier = before && historyOf(before)
  const later = after && historyOf(after)
  return differences.map(difference => {
    const past = authorOf(difference, 'before', earlier)
    const present = authorOf(difference, 'after', later)
    const origin = originOf(difference.after, past, present, base.name)
    const originOfPart = (part: Setting): typeof origin =>
      originOf(part, past, later?.writerOf(part) ?? present, base.name)
    const path = secrets.clip(difference.path)
    return {...difference, path, base: base.name, secrets, ...origin, originOfPart}
  })
}

/** The line that gives an output this setting. */
export function lineOf(output: BuiltOutput, setting: Setting): Location {
  return originOf(setting, undefined, historyOf(output).writerOf(setting), output.base.name).location
}

/** Whether a transform writes the setting or a part of it, even with the base's value. */
export function isSetBy(output: BuiltOutput, setting: Setting | undefined): boolean {
  const history = historyOf(output)
  return setting !== undefined && (history.writerOf(setting) !== undefined || history.within(setting).length > 0)
}

/** The output, and as flat keys the values that .NET would load from plain files although the output cannot hold them. */
function loadedBy({root: {value: draft}, displaced}: Editor): Node {
  return displaced.size === 0 ? draft : {kind: draft.kind, entries: [...draft.entries, ...displaced.values()]}
}

function authorOf(difference: Difference, side: 'before' | 'after', history: History | undefined): Edit | undefined {
  const {kind, within} = difference
  const own = difference[side]
  const other = difference[side === 'before' ? 'after' : 'before']
  if (own) return history?.writerOf(own) ?? (kind === 'replaced' ? undefined : history?.renamerOf(own))
  return within && other && history?.removerOf(within[side], other)
}

function originOf(
  after: Setting | undefined,
  past: Edit | undefined,
  present: Edit | undefined,
  base: string
): Pick<Change, 'origin' | 'location'> {
  const written = after?.entry?.span
  if (present) {
    const {span} = present.cause
    // Within a value that was copied whole, the setting has a line of its own.
    return {origin: 'transform', location: locationOf(written?.source === span?.source ? written : span)}
  }
  if (written && written.source.name !== base) return {origin: 'transform', location: locationOf(written)}
  if (!after && past) return {origin: 'transform', location: {file: locationOf(past.cause.span).file}}
  return {origin: past ? 'reverted' : 'inherited', location: written ? locationOf(written) : {file: base}}
}
