import type {Code} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {DEEPEST_NESTING} from '../../json/reading/parse.js'
import {asParsed} from '../../json/tree/draft.js'
import {endOf, enter, found, hasRoom, isIndex, locate, openDocument} from '../../json/tree/locate.js'
import type {Found, KeyCase, Scope, Target, Vacant} from '../../json/tree/locate.js'
import {stringOf, textOf, typeOf} from '../../json/tree/node.js'
import type {Entry, Node, ParsedContainer, ParsedEntry, ParsedNode, Scalar} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {areSpelledAlike} from '../../json/values/equality.js'
import {Advisor} from '../advice/advisor.js'
import {SecretPaths} from '../advice/secret-paths.js'
import {problemAt, type Cause, type Change, type Edit} from './change.js'
import {IndexShifts} from './index-shifts.js'

export interface EditorSettings {
  readonly keyCase: KeyCase
  readonly report: Report
  /** Causes whose edits are left out, because they would make a setting stand twice. */
  readonly refused: ReadonlySet<Cause>
  /** Whether a value is a token that may become any type. */
  readonly hasOpenType: (value: Node) => boolean
}

/** One output in the making. Every edit goes through here, so each is checked and recorded in the same way. */
export class Editor {
  /** The settings as a whole, which "$" names if they are an array. */
  readonly document: Found
  readonly root: {-readonly [Key in keyof Scope]: Scope[Key]}
  readonly history: Edit[] = []
  readonly secrets = new SecretPaths()
  /** The names of the variables that have filled a token. */
  readonly filled = new Set<string>()
  /** By `settingName`, the values that an overlay leaves under the name of a section. .NET keeps both; JSON cannot. */
  readonly displaced = new Map<string, Entry>()
  readonly keyCase: KeyCase
  // Most outputs need neither, and there may be thousands.
  private advice: Advisor | undefined
  private shifts: IndexShifts | undefined

  constructor(
    readonly base: ParsedContainer,
    private readonly settings: EditorSettings
  ) {
    const root = openDocument(base)
    this.root = root
    this.document = root.owner
    this.keyCase = settings.keyCase
  }

  get advisor(): Advisor {
    return (this.advice ??= new Advisor(this.secrets, this.keyCase))
  }

  changes(): Change[] {
    return this.history.filter((edit): edit is Change => edit.kind !== 'restated')
  }

  /** Undefined if the key is ambiguous, which has then been reported. */
  locate(scope: Scope, key: string, cause: Cause): Target | undefined {
    const isRootArray = scope.path.length === 0 && scope.draft.kind === 'array'
    if (isRootArray && key === '$') return this.document
    const target = locate(scope, isRootArray ? key.replace(/^\$:/, '') : key, this.keyCase)
    if (target.kind === 'ambiguous') {
      this.report('ambiguous', target, cause, this.advisor.ambiguity(target, this.base.source.name))
      return undefined
    }
    this.doubtIndexes(scope, target, cause)
    return target
  }

  /** For a target that was reached from `scope` by a path that someone typed. */
  doubtIndexes(scope: Scope, target: Target, cause: Cause): void {
    const shifted = this.shifts?.findShifted(scope, target, cause)
    if (!shifted) return
    const problem = `${this.secrets.subject(shifted.path)} is counted after an earlier removal has moved the items up.`
    this.report(
      'shifted-index',
      target,
      cause,
      `${problem} Name the items with MATCH, or remove the highest index first.`
    )
  }

  add(target: Vacant, value: ParsedNode, cause: Cause): Found | undefined {
    const added = this.addParent(target, value, cause)
    if (added) this.record('added', added, cause, undefined, value)
    return added
  }

  /** Adds an empty parent for a value that follows. The value's own change tells the whole story. */
  addParent(target: Vacant, empty: ParsedNode, cause: Cause): Found | undefined {
    if (!this.admits(target, cause)) return undefined
    const slot = target.parent.draft.append(empty, ...memberKey(target, cause))
    return found(target.parent, slot, target.path.at(-1) ?? target.key)
  }

  /** Puts items before the one at `index`. */
  insert(array: Scope, index: number, items: readonly ParsedEntry[], directive: Cause): void {
    const admitted = items.filter(item => !this.settings.refused.has(item))
    if (!this.admits(endOf(array), directive)) return
    const slots = array.draft.insert(
      index,
      admitted.map(({value}) => value)
    )
    slots.forEach((slot, offset) =>
      this.record('added', found(array, slot, index + offset), admitted[offset] ?? directive, undefined, slot.value)
    )
  }

  /** Adds a key that its author may have taken for one that exists. */
  addDoubtingName(target: Vacant, value: ParsedNode, cause: ParsedEntry): void {
    const nearMiss = this.advisor.nearMiss(target)
    // Whoever has written the other key too knows them apart.
    if (nearMiss && asParsed(nearMiss.slot.value).source !== cause.source) {
      const cure = 'Correct the name, or turn this off for the key in rules.'
      this.report('new-key', target, cause, `${nearMiss.message} ${cure}`)
    }
    this.add(target, value, cause)
  }

  replace(target: Found, value: ParsedNode, cause: Cause, cure?: string): void {
    const before = target.slot.value
    if (
      before.kind !== value.kind &&
      target !== this.document &&
      this.hasFixedType(before) &&
      this.hasFixedType(value) &&
      !this.settings.refused.has(cause)
    ) {
      const problem = `${this.secrets.subject(target.path)} changes from ${typeOf(before)} to ${typeOf(value)}.`
      cure ??= `Write ${typeOf(before)}.`
      this.report('type-change', target, cause, `${problem} ${cure}`)
    }
    this.overwrite(target, value, cause)
  }

  /** Replaces a value by one of any type. */
  overwrite(target: Found, value: ParsedNode, cause: Cause): void {
    const before = target.slot.value
    if (this.settings.refused.has(cause) || (value.kind !== 'array' && this.isWholeArray(target, cause))) return
    if (areSpelledAlike(before, value)) {
      this.restate(target, cause)
      return
    }
    target.parent.draft.replace(target.slot, value)
    if (target === this.document) this.root.draft = enter(target)?.draft ?? this.root.draft
    this.record('replaced', target, cause, before, value)
  }

  /** Nothing changes, but the value is no longer merely inherited. */
  restate(target: Found, cause: Cause): void {
    this.record('restated', target, cause, undefined, target.slot.value)
  }

  remove(target: Found, cause: Cause): void {
    if (this.isWholeArray(target, cause)) return
    target.parent.draft.remove(target.slot)
    this.shifts ??= new IndexShifts()
    this.shifts.noteRemoval(target, cause)
    this.record('removed', target, cause, target.slot.value, undefined)
  }

  rename(target: Found, name: Scalar, cause: Cause): void {
    if (this.settings.refused.has(cause) || target.slot.key === stringOf(name)) return
    target.parent.draft.rename(target.slot, stringOf(name), textOf(name))
    this.record('renamed', target, cause, undefined, name)
  }

  report(code: Code, {path}: {path: Path}, cause: Cause, message: string): void {
    this.settings.report(problemAt(cause, this.base, {code, path, message}))
  }

  reportMissing(code: Code, target: Vacant, cause: Cause, cure: string): void {
    this.report(
      code,
      target,
      cause,
      `${this.secrets.subject(target.path)} does not exist. ${this.advisor.hint(target)}${cure}`
    )
  }

  /** True if the new key is probably a typo. */
  warnOfNearMiss(target: Vacant, cause: Cause): boolean {
    const nearMiss = this.advisor.nearMiss(target)
    const cure = 'Correct the name, or use ADD in a transform if the key is meant to be new.'
    if (nearMiss) this.report('near-miss', target, cause, `${nearMiss.message} ${cure}`)
    return nearMiss !== undefined
  }

  private record(kind: Edit['kind'], {parent, slot, path}: Found, cause: Cause, before?: Node, after?: Node): void {
    this.history.push({kind, parent, slot, path, cause, before, after})
  }

  private hasFixedType(value: Node): boolean {
    return value.kind !== 'null' && !this.settings.hasOpenType(value)
  }

  /** True after reporting that the edit would leave a file without its array. */
  private isWholeArray(target: Found, cause: Cause): boolean {
    if (target !== this.document) return false
    this.report(
      'wrong-type',
      target,
      cause,
      '"$" is the whole file, which must stay an array. To empty it, replace it with [].'
    )
    return true
  }

  private admits(target: Vacant, cause: Cause): boolean {
    if (target.path.length > DEEPEST_NESTING) {
      const problem = `This would nest values more than ${DEEPEST_NESTING} levels deep.`
      this.report('limit', target, cause, `${problem} Flatten the settings.`)
      return false
    }
    if (!hasRoom(target)) {
      const code = isIndex(target.key.split(':', 1)[0] ?? '') ? 'missing-target' : 'wrong-type'
      const cure = 'Only a whole item can be added, at the index after the last.'
      this.report(
        code,
        target,
        cause,
        `${this.secrets.subject(target.path)} cannot be added. ${this.advisor.hint(target)}${cure}`
      )
      return false
    }
    return !this.settings.refused.has(cause)
  }
}

/** A new member's key, and its text with the escapes that the transform used for it. */
function memberKey({parent, key}: Vacant, cause: Cause): [key?: string, text?: string] {
  if (parent.draft.kind === 'array') return []
  if ('input' in cause || key === '' || !cause.key.endsWith(key)) return [key]
  const written = cause.keyText.slice(1, -1)
  const characters = written.includes('\\') ? written.match(/\\u.{4}|\\.|[^]/g) : undefined
  return characters ? [key, `"${characters.slice(-key.length).join('')}"`] : [key]
}
