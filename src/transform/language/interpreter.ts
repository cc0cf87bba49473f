import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {locate, type Missing, type Section} from '../../json/tree/locate.js'
import type {ParsedContainer, ParsedEntry, ParsedNode} from '../../json/tree/node.js'
import {type Path, quotePath} from '../../json/tree/path.js'
import {entriesLeadingTo} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import {isAtWildcard} from '../../json/tree/wildcards.js'
import {findDuplicates} from '../../json/values/duplicates.js'
import type {Editor} from '../editing/editor.js'
import {checkCopiedValue, type Transform} from './compile.js'
import {containsDirective, explainUnknownVerb, guessDirective, isDirective, resemblesDirective} from './directive.js'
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
    readonly isLoadedByDotnet: boolean
  ) {}

  runIfDirective(section: Section, entry: ParsedEntry): boolean {
    const directive = this.transform.directives.get(entry)
    if (!directive) return resemblesDirective(entry.key) && this.rejectIfMisspelled(section, entry)
    if (directive === 'invalid') return true

    const {editor} = this
    // A key of the settings that only looks like an INSERT stays a key.
    if (directive.position && section.value.member(entry.key)) return false
    const target = editor.locate(section, directive.key, entry)
    if (!target) return true
    const step = {language: this, editor, directive, target, value: entry.value, cause: entry}
    if (target.kind === 'missing' && isAtWildcard(target, directive.verb.takesLastWildcard ?? false)) {
      applyEverywhere(step, target)
    } else if (directive.fields) applyToMatches([step], directive.fields)
    else directive.verb.onKey(step)
    return true
  }

  /** Reports a plain name with a pipe in it, unless the settings have such a key. */
  rejectIfMisspelled(section: Section | undefined, entry: ParsedEntry): boolean {
    if (!entry.key.includes('|')) return false
    if (section && locate(section, entry.key, this.editor.keyCase).kind !== 'missing') return false
    this.report({code: 'bad-directive', message: explainUnknownVerb(entry.key), ...toLocation(entry)})
    return true
  }

  containsDirective(value: ParsedNode): boolean {
    return containsDirective(value)
  }

  canCopy(value: ParsedNode): boolean {
    const problems = checkCopiedValue(value)
    problems.forEach(this.report)
    return problems.length === 0
  }

  addPlainKey(target: Missing, entry: ParsedEntry): void {
    const meant = guessDirective(entry.key)
    if (!meant?.isSurelyMeant) return this.editor.addCheckingName(target, entry.value, entry)
    this.editor.reportSetting(
      'new-key',
      target,
      entry,
      `is not a directive, so it is added as a key. Write ${quote(meant.name)}.`
    )
    this.editor.add(target, entry.value, entry)
  }

  warnOfDuplicateKeys(value: ParsedContainer, section: Path): void {
    for (const {second} of findDuplicates(value)) {
      // A repeated directive has been reported already.
      if (entriesLeadingTo(second).some(entry => isDirective(entry.key))) continue
      const message = `${quotePath(second.path)} is a duplicate key, and .NET refuses a file that has one. Keep only one.`
      const path = [...section, ...second.path]
      this.report({code: 'duplicate-key', path, message, ...toLocation(second.entry?.span)})
    }
  }
}
