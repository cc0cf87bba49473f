import {listOf, quote} from '../../diagnostics/wording.js'
import type {Draft} from '../../json/tree/draft.js'
import {fieldOf} from '../../json/tree/fields.js'
import {enter, found, type Found, type KeyCase, type Scope} from '../../json/tree/locate.js'
import {textOf, typeOf, type ParsedNode} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {fingerprint} from '../../json/values/equality.js'
import {itemsOf} from './items.js'
import type {KeyStep, Verb} from './verbs/verb.js'

/** Runs `VERB|MATCH(fields)|key`: the verb gets each listed item with the array items that it matches. */
export function applyToMatches(verb: Verb, fields: readonly string[], step: KeyStep): void {
  const {language, editor, target, cause} = step
  if (target.kind === 'vacant') {
    const code = verb.withoutArray ?? 'missing-target'
    editor.reportMissing(code, target, cause, 'MATCH needs an array that exists, so correct the name.')
    return
  }
  const array = enter(target)
  if (array?.draft.kind !== 'array') {
    const mismatch = `${quotePath(target.path)} is ${typeOf(target.slot.value)}, and MATCH needs an array.`
    editor.report('wrong-type', cause, `${mismatch} Leave out the MATCH, or name the array.`)
    return
  }

  const index = new ItemIndex(array, fields, editor.keyCase)
  const likeness = fields.length > 0 ? `has this item's ${listOf(fields.map(quote))}` : 'equals this one'
  const noMatch = `No item of ${quotePath(array.path)} ${likeness}.`
  const lastApplied = new WeakMap<readonly Found[], string>()
  for (const item of itemsOf(cause)) {
    if (index.unclear) {
      const problem = `${quotePath(index.unclear.path)} has a field of this MATCH more than once.`
      editor.report('ambiguous', cause, `${problem} Keep only one of them in ${editor.base.source.name}.`)
      return
    }
    const identity = index.identify(item.value) ?? ''
    const matches = index.matchesOf(identity)
    // An item that is listed again has nothing more to do, however many it matches.
    if (matches.length > 0 && lastApplied.get(matches) === textOf(item.value)) continue
    const changesBefore = editor.changes.length
    verb.onItem?.({language, editor, array, matches, noMatch, value: item.value, cause: item})
    if (editor.changes.length > changesBefore) index.update(identity)
    else lastApplied.set(matches, textOf(item.value))
  }
}

/** An array's items by the values of their fields, so that matching takes linear time. */
class ItemIndex {
  /** An item of which it cannot be told whether it matches. */
  unclear: Found | undefined
  private readonly items = new Map<string, Found[]>()
  private slotsRead: number
  private length = 0

  constructor(
    private readonly array: Scope,
    private readonly fields: readonly string[],
    private readonly keyCase: KeyCase
  ) {
    for (const slot of array.draft.entries) this.file(found(array, slot, this.length++))
    this.slotsRead = array.draft.slots.length
  }

  matchesOf(identity: string): readonly Found[] {
    return this.items.get(identity) ?? []
  }

  /** Files these matches again, since a verb may have changed their fields, and any that it appended. */
  update(identity: string): void {
    const matches = this.matchesOf(identity)
    this.items.delete(identity)
    for (const match of matches) if (!match.slot.removed) this.file(match)
    const {slots} = this.array.draft
    for (const slot of slots.slice(this.slotsRead)) this.file(found(this.array, slot, this.length++))
    this.slotsRead = slots.length
  }

  private file(item: Found): void {
    const identity = this.identify(item.slot.value, () => (this.unclear ??= item))
    if (identity === undefined) return
    const equals = this.items.get(identity)
    if (equals) equals.push(item)
    else this.items.set(identity, [item])
  }

  /** Undefined for an item that lacks a field, and so matches nothing. */
  identify(item: ParsedNode | Draft, onAmbiguous?: () => void): string | undefined {
    if (this.fields.length === 0) return fingerprint(item)
    const values = this.fields.map(field => fieldOf(item, field, this.keyCase))
    if (values.includes('ambiguous')) onAmbiguous?.()
    return values.every(value => typeof value === 'object') ? values.map(fingerprint).join() : undefined
  }
}
