import {quote} from '../../diagnostics/wording.js'
import {enter, type Found, hasRoom, isIndex, locateAll, type Section, type Target} from '../../json/tree/locate.js'
import {
  describeType,
  type Entry,
  hasChildren,
  isContainer,
  type Node,
  type ParsedContainer,
  type ParsedEntry
} from '../../json/tree/node.js'
import {colonPath, settingName, stepTo} from '../../json/tree/path.js'
import type {Editor} from '../editing/editor.js'
import type {Transform} from './compile.js'
import type {Interpreter} from './interpreter.js'
import {reportUnreachable, withoutSchemaReference} from './plain-keys.js'

/**
 * `plain-keys: overlay`. The output holds what .NET would load from both files. To .NET a setting is its flattened
 * path, however the two files nest it, so every key is looked up by that path from the top, and ignoring case.
 */
export function overlayPlainKeys(interpreter: Interpreter, {root}: Transform): void {
  interpreter.warnOfDuplicateKeys(root, [])
  overlayChildren(interpreter, withoutSchemaReference(root), '', interpreter.editor.root)
}

/** `section` is where directives act; there is none if it exists only as flat keys. */
function overlayChildren(interpreter: Interpreter, overlay: ParsedContainer, prefix: string, section?: Section): void {
  overlay.entries.forEach((entry, index) => {
    if (section && interpreter.runIfDirective(section, entry)) return
    overlayEntry(interpreter, entry, `${prefix}${stepTo(overlay, entry, index)}`)
  })
}

function overlayEntry(interpreter: Interpreter, entry: ParsedEntry, path: string): void {
  const {editor} = interpreter
  const {value} = entry
  const target = targetFor(interpreter, entry, path)
  if (!target) return
  if (!hasChildren(value)) editor.checkIndexes(editor.root, target, entry)

  if (
    target.kind === 'found' &&
    (hasChildren(target.value) || (isContainer(value) && target.value.kind === value.kind))
  ) {
    warnOfStaleItems(interpreter, target, entry)
    if (!hasChildren(value)) keepBesideSection(editor, target, entry)
    if (isContainer(value)) overlayChildren(interpreter, value, `${colonPath(target.path)}:`, enter(target))
  } else if (interpreter.containsDirective(value)) {
    reportUnreachable(editor, target, entry)
  } else if (interpreter.canCopy(value)) {
    if (isContainer(value) && meetsFlatKeys(editor, value, path)) overlayChildren(interpreter, value, `${path}:`)
    else if (target.kind === 'found') replace(interpreter, target, entry)
    else interpreter.addPlainKey(target, entry)
  }
}

function replace({editor, isLoadedByDotnet}: Interpreter, target: Found, entry: ParsedEntry): void {
  if (hasChildren(entry.value)) keepBesideSection(editor, target, target.entry)
  const loss = hasChildren(entry.value) && isValue(target.value) ? `${describeLoss("the base's value")} ` : ''
  const fix =
    isLoadedByDotnet || isContainer(entry.value) ? `${loss}Use the same type here and in the base.` : undefined
  editor.replace(target, entry.value, entry, fix)
}

function keepBesideSection({valuesBesideSections}: Editor, {path}: Found, {value, span}: Entry): void {
  const key = colonPath(path)
  if (isValue(value)) valuesBesideSections.set(settingName(path), {key, keyText: JSON.stringify(key), value, span})
  else valuesBesideSections.delete(settingName(path))
}

function isValue(node: Node): boolean {
  return !isContainer(node) && node.kind !== 'null'
}

function describeLoss(value: string): string {
  return `.NET would keep ${value} beside the section, but in the output it is lost.`
}

/**
 * A section goes onto a section and a value onto a value, if the base has both under one name. What an array has
 * no room for, such as a named child, becomes a flat key beside it, which .NET reads the same.
 */
function targetFor(interpreter: Interpreter, entry: ParsedEntry, path: string): Target | undefined {
  const {editor} = interpreter
  const isSection = hasChildren(entry.value)
  const targets = locateAll(editor.root, path)
  const alike = targets.filter(target => target.kind === 'found' && hasChildren(target.value) === isSection)
  const mustBeOne = !isSection || interpreter.containsDirective(entry.value)
  if (alike.length > 1 && mustBeOne) return editor.locate(editor.root, path, entry)
  // Only an array at the top has no room for a flat key. Adding there says why.
  return alike[0] ?? targets.find(target => target.kind === 'found' || hasRoom(target)) ?? targets[0]
}

/** Whether a part of a section that is not there exists all the same, under a key such as "Section:Part". */
function meetsFlatKeys(editor: Editor, section: ParsedContainer, path: string): boolean {
  return section.entries.some((entry, index) => {
    const inner = `${path}:${stepTo(section, entry, index)}`
    if (locateAll(editor.root, inner).some(({kind}) => kind === 'found')) return true
    return isContainer(entry.value) && meetsFlatKeys(editor, entry.value, inner)
  })
}

/** .NET never clears a section, which surprises people who expect the overlay's value to replace it. */
function warnOfStaleItems(
  {editor, isLoadedByDotnet}: Interpreter,
  {value: present, path}: Found,
  entry: ParsedEntry
): void {
  const given = entry.value
  if (!isContainer(present) || present.entries.length === 0) return
  if (given.kind === 'object' && given.entries.length > 0) {
    if (present.kind === 'object' || given.entries.every(({key}) => isIndex(key) || key.includes('|'))) return
  }
  const isByIndex = present.kind === 'array' && given.kind === 'array'
  if (isByIndex && given.entries.length >= present.entries.length) return

  const reason = isByIndex
    ? `its items from index ${given.entries.length} on, because .NET overlays arrays by index`
    : `its ${present.kind === 'array' ? 'items' : 'children'}, because in .NET ${describeType(given)} does not clear a section`
  const directive =
    entry.key === '' ? `${quote(`REPLACE|${colonPath(path)}`)} at the top level` : quote(`REPLACE|${entry.key}`)
  const fix = isLoadedByDotnet
    ? `Keep the ${present.kind === 'array' ? 'list' : 'section'} out of the base, and put it in each environment's file.`
    : `Write ${directive} to replace it.`
  const loss = isValue(given) ? `${describeLoss('this value')} ` : ''
  editor.reportSetting('stale-items', {path}, entry, `keeps ${reason}. ${loss}${fix}`)
}
