import type {Code} from '../../diagnostics/codes.js'
import type {Report} from '../../diagnostics/problem.js'
import {DEEPEST_NESTING} from '../../json/reading/parse.js'
import {Draft} from '../../json/tree/draft.js'
import {found, hasRoom, isIndex, locate} from '../../json/tree/locate.js'
import type {Found, KeyCase, Scope, Target, Vacant} from '../../json/tree/locate.js'
import {stringOf, textOf, typeOf, type ParsedContainer, type ParsedNode, type Scalar} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {areSpelledAlike} from '../../json/values/equality.js'
import {Advisor} from '../advice/advisor.js'
import {SecretPaths} from '../advice/secret-paths.js'
import {problemAt, type Cause, type Change} from './change.js'

export interface EditorSettings {
  readonly keyCase: KeyCase
  readonly report: Report
  /** Causes whose edits are left out, because they would make a setting stand twice. */
  readonly refused: ReadonlySet<Cause>
}

/** One output in the making. Every edit goes through here, so each is checked and recorded in the same way. */
export class Editor {
  readonly root: Scope
  readonly changes: Change[] = []
  readonly secrets = new SecretPaths()
  readonly advisor = new Advisor(this.secrets)
  readonly keyCase: KeyCase

  constructor(
    readonly base: ParsedContainer,
    private readonly settings: EditorSettings
  ) {
    this.root = {draft: new Draft(base), path: []}
    this.keyCase = settings.keyCase
  }

  /** Undefined if the key is ambiguous, which has then been reported. */
  locate(scope: Scope, key: string, cause: Cause): Target | undefined {
    const target = locate(scope, key, this.keyCase)
    if (target.kind !== 'ambiguous') return target
    this.report('ambiguous', cause, this.advisor.ambiguity(target, this.base.source.name))
    return undefined
  }

  add(target: Vacant, value: ParsedNode, cause: Cause): void {
    if (!this.admits(target, cause)) return
    const slot = target.parent.draft.append(value, ...memberKey(target, cause))
    this.changes.push({kind: 'added', path: target.path, cause, entry: slot, after: value})
  }

  /** Adds an empty parent for a value that follows. The value's own change tells the whole story. */
  addParent(target: Vacant, empty: ParsedNode, cause: Cause): Found | undefined {
    if (!this.admits(target, cause)) return undefined
    const slot = target.parent.draft.append(empty, ...memberKey(target, cause))
    return found(target.parent, slot, target.path.at(-1) ?? target.key)
  }

  replace({parent, slot, path}: Found, value: ParsedNode, cause: Cause): void {
    const before = slot.value
    if (this.settings.refused.has(cause) || areSpelledAlike(before, value)) return
    if (before.kind !== value.kind && before.kind !== 'null' && value.kind !== 'null') {
      const [was, is] = [typeOf(before), typeOf(value)]
      const cure = `Write ${was}, or remove the key and add it again if that is meant.`
      this.report('type-change', cause, `${quotePath(path)} changes from ${was} to ${is}. ${cure}`)
    }
    parent.draft.replace(slot, value)
    this.changes.push({kind: 'replaced', path, cause, entry: slot, before, after: value})
  }

  /** Replaces what is there, or else adds. */
  write(target: Target, value: ParsedNode, cause: Cause): void {
    if (target.kind === 'found') this.replace(target, value, cause)
    else this.add(target, value, cause)
  }

  remove({parent, slot, path}: Found, cause: Cause): void {
    parent.draft.remove(slot)
    this.changes.push({kind: 'removed', path, cause, entry: slot, before: slot.value})
  }

  rename({parent, slot, path}: Found, name: Scalar, cause: Cause): void {
    if (this.settings.refused.has(cause) || slot.key === stringOf(name)) return
    parent.draft.rename(slot, stringOf(name), textOf(name))
    this.changes.push({kind: 'renamed', path, cause, entry: slot, after: name})
  }

  report(code: Code, cause: Cause, message: string): void {
    this.settings.report(problemAt(cause, this.base, code, message))
  }

  reportMissing(code: 'missing-target' | 'nothing-to-remove', target: Vacant, cause: Cause, cure: string): void {
    this.report(code, cause, `${quotePath(target.path)} does not exist. ${this.advisor.hint(target)}${cure}`)
  }

  warnOfNearMiss(target: Vacant, cause: Cause): void {
    const message = this.advisor.nearMiss(target)
    if (message) this.report('near-miss', cause, message)
  }

  private admits(target: Vacant, cause: Cause): boolean {
    if (target.path.length > DEEPEST_NESTING) {
      const problem = `This would nest values more than ${DEEPEST_NESTING} levels deep.`
      this.report('limit', cause, `${problem} Flatten the settings.`)
      return false
    }
    if (!hasRoom(target)) {
      const code = isIndex(target.key.split(':', 1)[0] ?? '') ? 'missing-target' : 'wrong-type'
      const cure = 'Only a whole item can be added, at the index after the last.'
      this.report(code, cause, `${quotePath(target.path)} cannot be added. ${this.advisor.hint(target)}${cure}`)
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
