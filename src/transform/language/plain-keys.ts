import {quote} from '../../diagnostics/wording.js'
import {enter, locate, type Scope, type Target} from '../../json/tree/locate.js'
import {isContainer, typeOf, type ParsedContainer, type ParsedEntry} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import type {Editor} from '../editing/editor.js'
import type {Transform} from './compile.js'
import {isDirective} from './directive.js'
import type {Interpreter} from './interpreter.js'

/** `plain-keys: ignore`. A plain key only leads the way to the directives inside it. */
export function followPlainKeys(interpreter: Interpreter, {root, directives}: Transform): void {
  const {editor} = interpreter
  if (directives.size > 0) {
    followKeys(interpreter, editor.root, root)
    return
  }
  const first = root.entries.find(entry => !isForTheEditor(entry))
  if (!first || rejectStrays(interpreter, editor.root, root)) return
  const message =
    "The file has keys but no directive, so the base's values would ship under this environment's name. " +
    'Write verbs, as in "REPLACE|Key", or let "settings-transform derive" write them; or set plain-keys: overlay to apply it as .NET would; ' +
    'or list it in exclude-environments; or, if it is a base of its own, in base-file-name.'
  editor.report('no-directives', editor.root, first, message)
}

/** At the top level, this tells a text editor how to check the transform itself. */
function isForTheEditor({key, value}: ParsedEntry): boolean {
  return key === '$schema' && value.kind === 'string'
}

function followKeys(interpreter: Interpreter, scope: Scope, object: ParsedContainer): void {
  const {editor} = interpreter
  for (const entry of object.entries) {
    if (interpreter.runIfDirective(scope, entry) || interpreter.rejectIfStray(scope, entry)) continue
    if (scope.path.length === 0 && isForTheEditor(entry)) continue
    const {key, value} = entry
    const target = value.kind === 'object' ? editor.locate(scope, key, entry) : locate(scope, key, editor.keyCase)
    if (!target) continue
    const inner = target.kind === 'found' ? enter(target) : undefined
    if (value.kind === 'object' && inner?.draft.kind === 'object') {
      followKeys(interpreter, inner, value)
      continue
    }
    const hasStrays = isContainer(value) && rejectStrays(interpreter, inner, value)
    if (target.kind !== 'ambiguous' && interpreter.holdsDirective(value)) {
      reportUnreachable(editor, target, entry)
    } else if (!hasStrays) {
      const directive = quote(`${target.kind === 'vacant' ? 'ADD' : 'REPLACE'}|${key}`)
      editor.report(
        'ignored-key',
        target,
        entry,
        `${quotePath(target.path)} has no verb, so it is ignored. Write ${directive} to apply it.`
      )
    }
  }
}

/** A plain key has directives inside, but leads to no object for them to act on. */
export function reportUnreachable(editor: Editor, target: Target, entry: ParsedEntry): void {
  if (target.kind === 'vacant') {
    editor.reportMissing(
      'missing-target',
      target,
      entry,
      'The directives inside need it, so correct the name, or ADD it whole.'
    )
    return
  }
  const {value} = target.slot
  const written = (directive: string, tail = ''): string => quote(`${directive}|${entry.key}${tail}`)
  const problem = `${quotePath(target.path)} is ${typeOf(value)}, so the directives inside cannot apply.`
  const cure =
    value.kind === 'array'
      ? `Reach its items with ${written('MERGE|MATCH(Field)')}, or by a path such as ${written('REPLACE', ':0')}.`
      : `Write ${written('REPLACE')} with the whole new value.`
  editor.report('wrong-type', target, entry, `${problem} ${cure}`)
}

/** Looks through a part that is not applied for names that were meant as directives. True if there are any. */
function rejectStrays(interpreter: Interpreter, scope: Scope | undefined, container: ParsedContainer): boolean {
  const verdicts = container.entries.map((entry, index) => {
    if (isDirective(entry.key)) return false
    if (interpreter.rejectIfStray(scope, entry)) return true
    if (!isContainer(entry.value)) return false
    const key = container.kind === 'array' ? String(index) : entry.key
    const target = scope && locate(scope, key, interpreter.editor.keyCase)
    return rejectStrays(interpreter, target?.kind === 'found' ? enter(target) : undefined, entry.value)
  })
  return verdicts.includes(true)
}
