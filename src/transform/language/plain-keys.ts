import {quote} from '../../diagnostics/wording.js'
import {enter, locate, type Section, type Target} from '../../json/tree/locate.js'
import {isContainer, typeOf, type ParsedContainer, type ParsedEntry} from '../../json/tree/node.js'
import type {Editor} from '../editing/editor.js'
import type {Transform} from './compile.js'
import {isDirective} from './directive.js'
import type {Interpreter} from './interpreter.js'

/** `plain-keys: ignore`. A plain key only leads the way to the directives inside it. */
export function followPlainKeys(interpreter: Interpreter, {root, directives}: Transform): void {
  const {editor} = interpreter
  if (directives.size > 0) return followKeys(interpreter, editor.root, root)
  const first = root.entries.find(entry => !isForTheEditor(entry))
  if (!first || rejectStrays(interpreter, editor.root, root)) return
  const problem = "The file has no directives, so this environment would get the base's values."
  const message = `${problem} Set plain-keys: overlay, or convert it with derive.`
  editor.report('no-directives', editor.root, first, message)
}

/** At the top level, this tells a text editor how to check the transform itself. */
function isForTheEditor({key, value}: ParsedEntry): boolean {
  return key === '$schema' && value.kind === 'string'
}

function followKeys(interpreter: Interpreter, section: Section, object: ParsedContainer): void {
  const {editor} = interpreter
  for (const entry of object.entries) {
    if (interpreter.runIfDirective(section, entry) || interpreter.rejectIfStray(section, entry)) continue
    if (section.path.length === 0 && isForTheEditor(entry)) continue
    const {key, value} = entry
    const target = value.kind === 'object' ? editor.locate(section, key, entry) : locate(section, key, editor.keyCase)
    if (!target) continue
    const inner = target.kind === 'found' ? enter(target) : undefined
    if (value.kind === 'object' && inner?.value.kind === 'object') {
      followKeys(interpreter, inner, value)
      continue
    }
    const hasStrays = isContainer(value) && rejectStrays(interpreter, inner, value)
    if (target.kind !== 'ambiguous' && interpreter.holdsDirective(value)) {
      reportUnreachable(editor, target, entry)
    } else if (!hasStrays) {
      const directive = quote(`${target.kind === 'missing' ? 'ADD' : 'REPLACE'}|${key}`)
      editor.complain('ignored-key', target, entry, `has no verb, so it is ignored. Write ${directive}.`)
    }
  }
}

/** A plain key has directives inside, but leads to no object for them to act on. */
export function reportUnreachable(editor: Editor, target: Target, entry: ParsedEntry): void {
  if (target.kind === 'missing') {
    return editor.reportMissing('missing-target', target, entry, 'Use ADD for a new section.')
  }
  const fix =
    target.value.kind === 'array'
      ? `Write ${quote(`MERGE|MATCH(Field)|${entry.key}`)} to reach its items.`
      : `Write ${quote(`REPLACE|${entry.key}`)} with the whole new value.`
  editor.complain(
    'wrong-type',
    target,
    entry,
    `is ${typeOf(target.value)}, so the directives inside cannot apply. ${fix}`
  )
}

/** Looks through a part that is not applied for names that were meant as directives. True if there are any. */
function rejectStrays(interpreter: Interpreter, section: Section | undefined, container: ParsedContainer): boolean {
  const verdicts = container.entries.map((entry, index) => {
    if (isDirective(entry.key)) return false
    if (interpreter.rejectIfStray(section, entry)) return true
    if (!isContainer(entry.value)) return false
    const key = container.kind === 'array' ? String(index) : entry.key
    const target = section && locate(section, key, interpreter.editor.keyCase)
    return rejectStrays(interpreter, target?.kind === 'found' ? enter(target) : undefined, entry.value)
  })
  return verdicts.includes(true)
}
