import {quote} from '../../diagnostics/wording.js'
import {enter, locate, type Missing, type Section, type Target} from '../../json/tree/locate.js'
import {
  describeType,
  type Entry,
  isContainer,
  type ParsedContainer,
  type ParsedEntry,
  type ParsedNode
} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {spellFrom} from '../advice/advisor.js'
import type {Editor} from '../editing/editor.js'
import {isPlain, type Transform} from './compile.js'
import {findKey, guessDirective, isDirective, parseDirective} from './directive.js'
import type {Interpreter} from './interpreter.js'

const OVERLAY_FIX = 'To apply plain files as .NET does, set plain-keys: overlay. To convert them, use derive.'

/** The fix for a file without directives, if its place among the other files suggests one. `addVerbs` is the usual fix. */
export type PlainFileAdvice = (file: string, addVerbs: string) => string | undefined

/** `plain-keys: ignore`. A plain key only leads the way to the directives inside it. */
export function followPlainKeys(
  interpreter: Interpreter,
  transform: Transform,
  adviseOnPlainFile?: PlainFileAdvice
): void {
  const {editor} = interpreter
  const root = withoutSchemaReference(transform.root)
  if (!isPlain(transform)) return followKeys(interpreter, editor.root, root)
  const [first] = root.entries
  if (!first || rejectMisspelledDirectives(interpreter, editor.root, root)) return
  const problem = "The file has no directives, so this environment would get the base's values."
  const mistyped = findKey(root, key => guessDirective(key)?.isSurelyMeant ?? false)
  const meant = mistyped && guessDirective(mistyped.key)
  const addVerbs = suggestVerb(editor, first)
  const fix = meant
    ? `Write ${quote(meant.name)}.`
    : (adviseOnPlainFile?.(root.source.name, addVerbs) ?? `${addVerbs} ${OVERLAY_FIX}`)
  editor.report('no-directives', editor.root, mistyped ?? first, `${problem} ${fix}`)
}

/** REPLACE on a section would drop its other keys, so the example is the first single value. */
function suggestVerb(editor: Editor, first: ParsedEntry): string {
  const toPath = ({key, value}: ParsedEntry): string => {
    const [inner] = value.kind === 'object' ? value.entries : []
    return inner ? `${key}:${toPath(inner)}` : key
  }
  const path = toPath(first)
  const verb = locate(editor.root, path, editor.keyCase).kind === 'missing' ? 'SET' : 'REPLACE'
  return `Give each change a verb, as in ${quote(`${verb}|${path}`)}.`
}

/** At the top level, this tells a text editor how to check the transform itself. It never reaches an output. */
export function isSchemaReference({key, value}: Entry): boolean {
  return key === '$schema' && value.kind === 'string'
}

export function withoutSchemaReference(root: ParsedContainer): ParsedContainer {
  return root.entries.some(isSchemaReference)
    ? {...root, entries: root.entries.filter(entry => !isSchemaReference(entry))}
    : root
}

function followKeys(interpreter: Interpreter, section: Section, object: ParsedContainer): void {
  const {editor} = interpreter
  for (const entry of object.entries) {
    if (interpreter.runIfDirective(section, entry) || interpreter.rejectIfMisspelled(section, entry)) continue
    const {key, value} = entry
    const target = value.kind === 'object' ? editor.locate(section, key, entry) : locate(section, key, editor.keyCase)
    if (!target) continue
    const inner = target.kind === 'found' ? enter(target) : undefined
    if (value.kind === 'object' && inner?.value.kind === 'object') {
      followKeys(interpreter, inner, value)
      continue
    }
    const hasMisspelled = isContainer(value) && rejectMisspelledDirectives(interpreter, inner, value)
    if (target.kind !== 'ambiguous' && interpreter.containsDirective(value)) {
      reportUnreachable(editor, target, entry)
    } else if (!hasMisspelled) {
      const fix = target.kind === 'missing' ? fixForNewKey(editor, target, entry) : `Write ${quote(`REPLACE|${key}`)}.`
      editor.reportSetting('ignored-key', target, entry, `has no verb, so it is ignored. ${fix}`)
    }
  }
}

/** ADD comes last, because it passes and would leave a setting that was meant at the base's value. */
function fixForNewKey(editor: Editor, target: Missing, entry: ParsedEntry): string {
  const meant = guessDirective(entry.key)
  if (meant && (meant.isSurelyMeant || locate(target.parent, meant.key, editor.keyCase).kind !== 'missing')) {
    return `Write ${quote(meant.name)}.`
  }
  const {advisor} = editor
  const add = quote(`ADD|${entry.key}`)
  const other = advisor.nearMiss(target)?.meant ?? advisor.elsewhere(target, keysIn(entry.value))
  if (!other) return `Write ${add}.`
  const verb = entry.value.kind === 'object' ? 'MERGE' : 'REPLACE'
  return `Write ${spellFrom(target.parent, other, `${verb}|`)}, or ${add} if it is new.`
}

/** The keys that an object names, with a verb or without. */
function keysIn(value: ParsedNode): string[] {
  return (value.kind === 'object' ? value.entries : []).flatMap(({key}) => {
    const directive = parseDirective(key)
    return directive && 'verb' in directive ? (directive.verb.adds ? [] : directive.key) : key
  })
}

/** A plain key has directives inside, but leads to no object for them to act on. */
export function reportUnreachable(editor: Editor, target: Target, entry: ParsedEntry): void {
  if (target.kind === 'missing') {
    return editor.reportSetting(
      'missing-target',
      target,
      entry,
      `does not exist. ${fixForSection(editor, target, entry)}`
    )
  }
  const fix =
    target.value.kind === 'array'
      ? `Write ${quote(`MERGE|MATCH(Field)|${entry.key}`)} to reach its items.`
      : `Write ${quote(`REPLACE|${entry.key}`)} with the whole new value.`
  editor.reportSetting(
    'wrong-type',
    target,
    entry,
    `is ${describeType(target.value)}, so the directives inside cannot apply. ${fix}`
  )
}

function fixForSection({advisor}: Editor, target: Missing, entry: ParsedEntry): string {
  const meant = guessDirective(entry.key)
  if (meant?.isSurelyMeant) return `Write ${quote(meant.name)}.`
  const moved = advisor.elsewhere(target, keysIn(entry.value))
  if (moved) return `The base has these keys under ${quotePath(moved)}. Write ${spellFrom(target.parent, moved)}.`
  return (
    advisor.hint(target) ??
    'If the base no longer has it, delete this section. If it is new, ADD it without verbs inside.'
  )
}

/** Looks through a part that is not applied for names that were meant as directives. True if there are any. */
function rejectMisspelledDirectives(
  interpreter: Interpreter,
  section: Section | undefined,
  container: ParsedContainer
): boolean {
  const areMisspelled = container.entries.map((entry, index) => {
    if (isDirective(entry.key)) return false
    if (interpreter.rejectIfMisspelled(section, entry)) return true
    if (!isContainer(entry.value)) return false
    const key = container.kind === 'array' ? String(index) : entry.key
    const target = section && locate(section, key, interpreter.editor.keyCase)
    return rejectMisspelledDirectives(interpreter, target?.kind === 'found' ? enter(target) : undefined, entry.value)
  })
  return areMisspelled.includes(true)
}
