import {groupBy} from '../../collections/maps.js'
import {Draft} from '../../json/tree/draft.js'
import {locate} from '../../json/tree/locate.js'
import type {Entry, ParsedContainer} from '../../json/tree/node.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import {follow, rootSetting, type Setting, settingsIn} from '../../json/tree/setting.js'
import {areEqual} from '../../json/values/equality.js'
import type {Cause, Edit} from '../editing/edit.js'
import type {Editor} from '../editing/editor.js'
import {isSchemaReference} from '../language/plain-keys.js'
import {addition, copyValue, type Instruction, replacement} from './instruction.js'

/** What `overlay` did to `start` when `editor` applied it, line by line. A line that repeats a value pins it. */
export function instructionsFromOverlay(overlay: ParsedContainer, editor: Editor): Instruction[] {
  const edits = groupBy(editor.edits, ({cause}) => cause as Cause | Entry | undefined)
  const start = {value: new Draft(editor.base), path: []}

  function visit(setting: Setting): Instruction[] {
    const own = edits.get(setting.entry)
    if (own) return own.flatMap(edit => instructionsFor(edit, setting))
    const array = setting.value.kind === 'array' ? locate(start, colonPath(setting.path), 'insensitive') : undefined
    // An array that leaves none of the base's items standing is simply the new list.
    if (
      array?.kind === 'found' &&
      areEqual(follow(editor.root.value, array.path)?.value ?? editor.base, setting.value)
    ) {
      return replacement(array, setting)
    }
    return settingsIn(setting).flatMap(visit)
  }
  return settingsIn(rootSetting(overlay)).flatMap(line =>
    line.entry && isSchemaReference(line.entry) ? restate(line.path, line) : visit(line)
  )
}

function instructionsFor(edit: Edit, line: Setting): Instruction[] {
  const {kind, path, parent, before} = edit
  if (kind === 'added') return addition(path, line, () => parent.value.entries)
  if (before) return replacement({...edit, value: before}, line)
  return [restate(path, line)]
}

function restate(path: Path, line: Setting): Instruction {
  return {verb: 'REPLACE', path, value: copyValue(line), from: line, restatesValue: true}
}
