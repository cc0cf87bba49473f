import type {Code} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {MAX_DEPTH} from '../../json/reading/parse.js'
import {asParsed, Draft, DraftEntry, isSecret} from '../../json/tree/draft.js'
import {
  arrayEnd,
  found,
  Found,
  hasRoom,
  isIndex,
  type KeyCase,
  locate,
  type Missing,
  type Section,
  type Target
} from '../../json/tree/locate.js'
import {
  describeType,
  type Entry,
  type Node,
  type ParsedContainer,
  ParsedEntry,
  type ParsedNode,
  rawText,
  type Scalar,
  stringValue
} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {haveSameText} from '../../json/values/equality.js'
import {Advisor} from '../advice/advisor.js'
import {SecretPaths} from '../secrets/secret-paths.js'
import {type Cause, type Edit, problemAt} from './edit.js'
import {foldFillings} from './fold-fillings.js'
import {IndexShifts} from './index-shifts.js'
import {type TokenPattern, USUAL_TOKENS} from './token-pattern.js'

export interface EditorOptions {
  readonly keyCase: KeyCase
  readonly report: Report
  /** Causes whose edits are left out, because they would make a duplicate key. */
  readonly refused: ReadonlySet<Cause>
  readonly pattern: TokenPattern
}

/** Edits the settings of one output. Every edit goes through here, so each is checked and recorded in the same way. */
export class Editor {
  /** The settings as a whole, which "$" names if they are an array. */
  readonly document: Found
  readonly root: {value: Draft; readonly entry: DraftEntry; readonly path: Path}
  readonly edits: Edit[] = []
  readonly secrets = new SecretPaths()
  /** The names of the variables that have filled a token, or named a setting. */
  readonly filled = new Set<string>()
  /** The settings that keep their value because their variable is empty. */
  readonly keptValues: {variable: string; path: Path}[] = []
  /** The items that a directive would have appended, had the array not had them already. */
  readonly confirmed = new Set<Node>()
  /** By name, the member of `$variables` that wins. */
  readonly definitions = new Map<string, ParsedEntry>()
  /** By `settingName`, the values that an overlay leaves under the name of a section. .NET keeps both; JSON cannot. */
  readonly valuesBesideSections = new Map<string, Entry>()
  readonly keyCase: KeyCase
  readonly advisor: Advisor
  private readonly shifts = new IndexShifts()
  /** The log, the summary and the step outputs all ask for the changes, each several times. */
  private knownChanges?: readonly Edit[]

  constructor(
    readonly base: ParsedContainer,
    private readonly options: EditorOptions
  ) {
    const value = new Draft(base)
    // The top level gets an entry of its own, so that it can be replaced like any value.
    const entry = new DraftEntry('', value, new ParsedEntry(base.source, base.start, base.start, '', base))
    this.root = {value, entry, path: []}
    this.document = new Found({value: new Draft({...base, kind: 'array', entries: []}), path: []}, entry, [])
    this.keyCase = options.keyCase
    this.advisor = new Advisor(base, this.secrets, this.keyCase)
  }

  /** The edits that have changed something. */
  changes(): readonly Edit[] {
    this.knownChanges ??= foldFillings(this.edits, this.document.entry).filter(edit => edit.kind !== 'restated')
    return this.knownChanges
  }

  /** Undefined if the key is ambiguous, which has then been reported. */
  locate(section: Section, key: string, cause: Cause): Target | undefined {
    const isRootArray = section.path.length === 0 && section.value.kind === 'array'
    if (isRootArray && key === '$') return this.document
    const target = locate(section, isRootArray ? key.replace(/^\$:/, '') : key, this.keyCase)
    if (target.kind === 'ambiguous') {
      this.report('ambiguous', target, cause, this.advisor.ambiguity(target, this.base.source.name))
      return undefined
    }
    this.checkIndexes(section, target, cause)
    return target
  }

  /** For a target that was reached from `section` by a path that someone typed. */
  checkIndexes(section: Section, target: Target, cause: Cause): void {
    const shifted = this.shifts.findShifted(section, target, cause)
    if (!shifted) return
    const problem = `${this.secrets.subject(shifted)} is counted after an earlier removal has moved the items.`
    this.report('shifted-index', target, cause, `${problem} Remove the highest index first, or use MATCH.`)
  }

  add(target: Missing, value: ParsedNode, cause: Cause): Found | undefined {
    const added = this.addParent(target, value, cause)
    if (added) this.record('added', added, cause, undefined, value)
    return added
  }

  /** Adds an empty parent for a value that follows. Only that value is recorded as a change. */
  addParent(target: Missing, empty: ParsedNode, cause: Cause): Found | undefined {
    if (!this.canAdd(target, cause)) return undefined
    return new Found(target.parent, target.parent.value.append(empty, ...memberKey(target, cause)), target.path)
  }

  /** Puts items before the one at `index`. */
  insert(array: Section, index: number, items: readonly ParsedEntry[], directive: Cause): void {
    if (!this.canAdd(arrayEnd(array), directive)) return
    const allowed = items.filter(item => !this.options.refused.has(item))
    const values = allowed.map(({value}) => value)
    for (const [offset, entry] of array.value.insert(index, values).entries()) {
      this.record('added', found(array, entry, index + offset), allowed[offset] ?? directive, undefined, entry.value)
    }
  }

  /** Adds a key that its author may have taken for one that exists. */
  addCheckingName(target: Missing, value: ParsedNode, cause: ParsedEntry): void {
    const nearMiss = this.advisor.nearMiss(target)
    // If the same file has the other key too, its author knows the difference.
    if (nearMiss && asParsed(nearMiss.entry.value).source !== cause.source) {
      this.report('new-key', target, cause, `${nearMiss.message} Check the spelling.`)
    }
    this.addCheckingDots(target, value, cause)
  }

  /** Adds a key whose author may have taken a dot for a separator. */
  addCheckingDots(target: Missing, value: ParsedNode, cause: ParsedEntry): void {
    const message = this.advisor.dottedPath(target)
    if (message && !this.advisor.nearMiss(target)) this.report('new-key', target, cause, message)
    this.add(target, value, cause)
  }

  replace(target: Found, value: ParsedNode, cause: Cause, fix?: string): void {
    const before = target.value
    const changesType = before.kind !== value.kind && this.hasFixedType(before) && this.hasFixedType(value)
    if (changesType && target !== this.document && !this.options.refused.has(cause)) {
      const problem = `${this.secrets.subject(target.path)} changes from ${describeType(before)} to ${describeType(value)}.`
      const token = isSecret(value) ? undefined : this.options.pattern.asToken(value)
      this.report(
        'type-change',
        target,
        cause,
        `${problem} ${fix ?? `Write ${token ? quote(this.options.pattern.spell(`${token.name}:json`)) : describeType(before)}.`}`
      )
    }
    this.overwrite(target, value, cause)
  }

  /** Replaces a value by one of any type. */
  overwrite(target: Found, value: ParsedNode, cause: Cause): void {
    const before = target.value
    if (this.options.refused.has(cause) || (value.kind !== 'array' && this.isWholeArray(target, cause))) return
    if (haveSameText(before, value)) return this.restate(target, cause)
    target.entry.value = value
    if (target === this.document) this.root.value = target.entry.open() ?? this.root.value
    this.record('replaced', target, cause, before, value)
  }

  /** Nothing changes, but the value is no longer just inherited. */
  restate(target: Found, cause: Cause): void {
    this.record('restated', target, cause, undefined, target.value)
  }

  remove(target: Found, cause: Cause): void {
    if (this.isWholeArray(target, cause)) return
    target.parent.value.remove(target.entry, target.path.at(-1))
    this.shifts.noteRemoval(target, cause)
    this.record('removed', target, cause, target.value, undefined)
  }

  rename(target: Found, name: Scalar, cause: Cause): void {
    if (this.options.refused.has(cause) || target.entry.key === stringValue(name)) return
    target.parent.value.rename(target.entry, stringValue(name), rawText(name))
    this.record('renamed', target, cause, undefined, name)
  }

  report(code: Code, {path}: {path: Path}, cause: Cause, message: string): void {
    this.options.report(problemAt(cause, this.base, {code, path, message}))
  }

  /** `text` is the rest of a sentence that starts with the setting's name. */
  reportSetting(code: Code, target: {path: Path}, cause: Cause, text: string): void {
    this.report(code, target, cause, `${this.secrets.subject(target.path)} ${text}`)
  }

  /** `fix` is used only if the base has no similar key to suggest. */
  reportMissing(
    code: Code,
    target: Missing,
    cause: Cause,
    fix = 'If the base no longer has it, delete this directive.'
  ): void {
    this.reportSetting(code, target, cause, `does not exist. ${this.advisor.hint(target) ?? fix}`)
  }

  /** True if the new key is probably a typo. */
  warnOfNearMiss(target: Missing, cause: Cause): boolean {
    const nearMiss = this.advisor.nearMiss(target)
    if (nearMiss) this.report('near-miss', target, cause, `${nearMiss.message} Check the spelling.`)
    return nearMiss !== undefined
  }

  private record(kind: Edit['kind'], {parent, entry, path}: Found, cause: Cause, before?: Node, after?: Node): void {
    this.edits.push({kind, parent, entry, path, cause, before, after})
    this.knownChanges = undefined
  }

  /** A typed token may become any type. */
  private hasFixedType(value: Node): boolean {
    return value.kind !== 'null' && !this.isTypedToken(value)
  }

  /** `$variables` fill the usual pattern too, whatever the option says. */
  private isTypedToken(value: Node): boolean {
    const token = this.options.pattern.asToken(value)
    if (token) return token.isTyped
    const usual = USUAL_TOKENS.asToken(value)
    return usual !== undefined && usual.isTyped && this.definitions.has(usual.name)
  }

  /** True after reporting that the edit would leave a file without its array. */
  private isWholeArray(target: Found, cause: Cause): boolean {
    const message = '"$" is the whole file, which must stay an array. To empty it, replace it with [].'
    if (target === this.document) this.report('wrong-type', target, cause, message)
    return target === this.document
  }

  private canAdd(target: Missing, cause: Cause): boolean {
    if (target.path.length > MAX_DEPTH) {
      this.report('limit', target, cause, `This nests values more than ${MAX_DEPTH} levels deep. Flatten them.`)
      return false
    }
    if (!hasRoom(target)) {
      const code = isIndex(target.key.split(':', 1)[0] ?? '') ? 'missing-target' : 'wrong-type'
      this.reportSetting(
        code,
        target,
        cause,
        'cannot be added to the array. Add a whole item, at the index after the last.'
      )
      return false
    }
    return !this.options.refused.has(cause)
  }
}

/** A new member's key, and its text with the escapes that the transform used for it. */
function memberKey({parent, key}: Missing, cause: Cause): [key?: string, text?: string] {
  if (parent.value.kind === 'array') return []
  if ('input' in cause || key === '' || !cause.key.endsWith(key)) return [key]
  const written = cause.keyText.slice(1, -1)
  const characters = written.includes('\\') ? written.match(/\\u.{4}|\\.|[^]/g) : undefined
  return characters ? [key, `"${characters.slice(-key.length).join('')}"`] : [key]
}
