import {cached} from '../collections/maps.js'
import type {Location} from '../diagnostics/problem.js'
import {asParsed, definitionsIn} from '../json/tree/draft.js'
import {type Node, rawText} from '../json/tree/node.js'
import {rootSetting, type Setting} from '../json/tree/setting.js'
import {type Definition, toLocation} from '../json/tree/source.js'
import {type Difference, differencesBetween, type Sides} from '../json/values/differences.js'
import type {BuiltOutput} from '../pipeline/building/output.js'
import type {Change} from '../redaction/changes.js'
import type {Edit} from '../transform/editing/edit.js'
import type {Editor} from '../transform/editing/editor.js'
import {History} from '../transform/editing/history.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'

const histories = new WeakMap<Editor, History>()

function getHistory({editor}: BuiltOutput): History {
  return cached(histories, editor, () => new History(editor))
}

/** A base that one side lacks has all its settings added or removed. With `renamed`, only that setting is compared. */
export function compareOutputs(
  before: BuiltOutput | undefined,
  after: BuiltOutput | undefined,
  secrets: SecretPaths,
  renamed?: Sides
): Change[] {
  const latest = after ?? before
  if (!latest) return []
  const {base, editor} = latest
  const topSetting = (side?: BuiltOutput): Setting =>
    rootSetting(side ? loadedBy(side.editor) : {kind: editor.root.value.kind, entries: []})
  const differences = differencesBetween(
    renamed ?? {before: topSetting(before), after: topSetting(after)},
    editor.keyCase
  )
  if (differences.length === 0 && before && after) return []
  // An empty base that is new or gone is still a change: that of the file itself.
  if (differences.length === 0) {
    differences.push({
      kind: after ? 'added' : 'removed',
      path: [],
      [after ? 'after' : 'before']: rootSetting(editor.root.value)
    })
  }
  const previousHistory = before && getHistory(before)
  const currentHistory = after && getHistory(after)
  return differences.map(difference => {
    const previousEdit = findCausingEdit(difference, 'before', previousHistory)
    const currentEdit = findCausingEdit(difference, 'after', currentHistory)
    const variable = findChangedVariable(difference)
    const ofVariable = variable && {origin: 'transform' as const, location: toLocation(variable)}
    const origin = ofVariable ?? findOrigin(difference.after, previousEdit, currentEdit, base.name)
    const findOriginOfPart = (part: Setting): typeof origin =>
      ofVariable ?? findOrigin(part, previousEdit, currentHistory?.findWriter(part) ?? currentEdit, base.name)
    const path = secrets.clip(difference.path)
    return {...difference, path, base: base.name, secrets, ...origin, findOriginOfPart}
  })
}

/** The line that gives an output this setting. */
export function findLine(output: BuiltOutput, setting: Setting): Location {
  return findOrigin(setting, undefined, getHistory(output).findWriter(setting), output.base.name).location
}

/** Whether a transform writes the setting or a part of it, even with the base's value. */
export function isSetBy(output: BuiltOutput, setting: Setting | undefined): boolean {
  const history = getHistory(output)
  return setting !== undefined && (history.findWriter(setting) !== undefined || history.within(setting).length > 0)
}

/**
 * The output, and as flat keys the values that .NET would load from plain files although the output cannot hold them.
 */
function loadedBy({root: {value: draft}, valuesBesideSections}: Editor): Node {
  return valuesBesideSections.size === 0
    ? draft
    : {kind: draft.kind, entries: [...draft.entries, ...valuesBesideSections.values()]}
}

/** The member of `$variables` that has made the difference, if one has. */
function findChangedVariable({before, after, within}: Difference): Definition | undefined {
  const oldValue = (before ?? within?.before)?.value
  const newValue = (after ?? within?.after)?.value
  const earlier = new Map(definitionsIn(oldValue).map(({key, value}) => [key, rawText(value)]))
  const definitions = definitionsIn(newValue)
  const changed = definitions.find(({key, value}) => earlier.has(key) && earlier.get(key) !== rawText(value))
  // Otherwise, the same tokens may have been there before, and one of them was not filled.
  const hasSameTokens = definitions.length > 0 && textAsWritten(oldValue) === textAsWritten(newValue)
  return changed ?? (hasSameTokens ? definitions.find(({key}) => !earlier.has(key)) : undefined)
}

function textAsWritten(value: Node | undefined): string | undefined {
  const parsed = value && asParsed(value)
  return parsed && 'source' in parsed ? rawText(parsed.source.origin ?? parsed) : undefined
}

function findCausingEdit(
  difference: Difference,
  side: 'before' | 'after',
  history: History | undefined
): Edit | undefined {
  const {kind, within} = difference
  const own = difference[side]
  const other = difference[side === 'before' ? 'after' : 'before']
  if (own) return history?.findWriter(own) ?? (kind === 'replaced' ? undefined : history?.findRenamer(own))
  return within && other && history?.findRemover(within[side], other)
}

function findOrigin(
  after: Setting | undefined,
  previousEdit: Edit | undefined,
  currentEdit: Edit | undefined,
  base: string
): Pick<Change, 'origin' | 'location'> {
  const written = after?.entry?.span
  if (currentEdit) {
    const {span} = currentEdit.cause
    // Within a value that was copied whole, the setting has a line of its own.
    return {origin: 'transform', location: toLocation(written?.source === span?.source ? written : span)}
  }
  if (written && written.source.name !== base) return {origin: 'transform', location: toLocation(written)}
  if (!after && previousEdit) return {origin: 'transform', location: {file: toLocation(previousEdit.cause.span).file}}
  return {origin: previousEdit ? 'reverted' : 'inherited', location: written ? toLocation(written) : {file: base}}
}
