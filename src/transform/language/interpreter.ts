import type {Report} from '../../diagnostics/problem.js'
import {locate, type Scope} from '../../json/tree/locate.js'
import type {ParsedContainer, ParsedEntry, ParsedNode} from '../../json/tree/node.js'
import {quotePath, type Path} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {isAtWildcard} from '../../json/tree/wildcards.js'
import {findDuplicates} from '../../json/values/duplicates.js'
import type {Editor} from '../editing/editor.js'
import {copyFaults, type Transform} from './compile.js'
import {explainStrayPipe, holdsDirective, isDirective, resemblesDirective} from './directive.js'
import {applyToMatches} from './match.js'
import type {Language} from './verbs/verb.js'
import {applyEverywhere} from './wildcards.js'

/** Runs the directives of one transform on one output. */
export class Interpreter implements Language {
  constructor(
    readonly editor: Editor,
    private readonly transform: Transform,
    private readonly report: Report,
    /** Whether the app may load this file itself, so that advice to write a directive would not work. */
    readonly isPlainReview: boolean
  ) {}

  runIfDirective(scope: Scope, entry: ParsedEntry): boolean {
    const directive = this.transform.directives.get(entry)
    if (!directive) return resemblesDirective(entry.key) && this.rejectIfStray(scope, entry)
    if (directive === 'faulty') return true

    const {editor} = this
    // A key of the settings that only looks like an INSERT stays a key.
    if (directive.position && scope.draft.spelled(entry.key, 1).length > 0) return false
    const target = editor.locate(scope, directive.key, entry)
    if (!target) return true
    const step = {language: this, editor, directive, target, value: entry.value, cause: entry}
    if (target.kind === 'vacant' && isAtWildcard(target, directive.verb.takesLastWildcard ?? false)) {
      applyEverywhere(step, target)
    } else if (directive.fields) applyToMatches([step], directive.fields)
    else directive.verb.onKey(step)
    return true
  }

  /** Reports a plain name with a pipe in it, unless the settings have such a key. */
  rejectIfStray(scope: Scope | undefined, entry: ParsedEntry): boolean {
    if (!entry.key.includes('|')) return false
    if (scope && locate(scope, entry.key, this.editor.keyCase).kind !== 'vacant') return false
    this.report({code: 'bad-directive', message: explainStrayPipe(entry.key), ...locationOf(entry)})
    return true
  }

  holdsDirective(value: ParsedNode): boolean {
    return holdsDirective(value)
  }

  canCopy(value: ParsedNode): boolean {
    const faults = copyFaults(value)
    faults.forEach(this.report)
    return faults.length === 0
  }

  warnOfRepeats(value: ParsedContainer, section: Path): void {
    for (const {second} of findDuplicates(value)) {
      // Directives have their own rules for standing twice.
      if (second.trail.some(entry => isDirective(entry.key))) continue
      const message = `${quotePath(second.path)} is given twice here, ignoring case, and the last one wins. Keep one.`
      this.report({
        code: 'duplicate-key',
        path: [...section, ...second.path],
        message,
        ...locationOf(second.trail.at(-1)?.place)
      })
    }
  }
}
