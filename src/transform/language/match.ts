import {formatList, quote} from '../../diagnostics/wording.js'
import type {Found, Section} from '../../json/tree/locate.js'
import {type ParsedEntry, rawText} from '../../json/tree/node.js'
import {quotePath} from '../../json/tree/path.js'
import {identify, ItemIndex} from './item-index.js'
import {arrayAt, listItems} from './items.js'
import type {KeyStep} from './verbs/verb.js'

/**
 * Runs `VERB|MATCH(fields)|key`: the verb gets each listed item with the array items that it matches. There is a step
 * for each array, and so several only under a wildcard.
 */
export function applyToMatches(steps: readonly KeyStep[], fields: readonly string[], {isWildcard = false} = {}): void {
  const matchers = steps.flatMap(step => {
    const array = arrayAt(step, 'MATCH')
    return array ? [new Matcher(step, array, fields)] : []
  })
  const [first] = matchers
  if (!first) return
  const {editor, directive, cause} = first.step
  const {verb} = directive
  for (const item of listItems(cause)) {
    if (!matchers.every(matcher => matcher.isUnambiguous())) return
    const identity = identify(item.value, fields, editor.keyCase) ?? ''
    // Under a wildcard, an item is a condition: the arrays that it does not match are left alone.
    const applicable = isWildcard && !verb.adds ? matchers.filter(matcher => matcher.has(identity)) : matchers
    for (const matcher of applicable) matcher.apply(item, identity)
    if (applicable.length > 0) continue
    const message = `${describeNoMatch(quote(directive.key), fields)} Correct the item; a wildcard appends nothing.`
    editor.report(verb.whenMissing ?? 'missing-target', first.step.target, item, message)
  }
}

/** Applies items to one array. */
class Matcher {
  private readonly index: ItemIndex
  private readonly lastApplied = new WeakMap<readonly Found[], string>()

  constructor(
    readonly step: KeyStep,
    private readonly array: Section,
    private readonly fields: readonly string[]
  ) {
    this.index = new ItemIndex(array, fields, step.editor.keyCase)
  }

  /** False after reporting an item that has a MATCH field twice. */
  isUnambiguous(): boolean {
    const {ambiguousItem} = this.index
    if (!ambiguousItem) return true
    const {editor, cause} = this.step
    editor.reportSetting(
      'ambiguous',
      ambiguousItem,
      cause,
      `has a field of this MATCH twice. Keep one in ${editor.base.source.name}.`
    )
    return false
  }

  has(identity: string): boolean {
    return this.index.findMatches(identity).length > 0
  }

  apply(item: ParsedEntry, identity: string): void {
    const {array, index, lastApplied} = this
    const {language, editor, directive} = this.step
    const matches = index.findMatches(identity)
    // An item that is listed again has nothing more to do, however many it matches.
    if (matches.length > 0 && lastApplied.get(matches) === rawText(item.value)) return
    const lookalike = matches.length === 0 ? index.findLookalike(item.value) : undefined
    const hint = lookalike ? ` ${quotePath(lookalike.path)} differs only in letter case or type.` : ''
    const noMatch = matches.length === 0 ? describeNoMatch(quotePath(array.path), this.fields) + hint : ''

    const editsBefore = editor.edits.length
    directive.verb.onItem?.({language, editor, array, matches, noMatch, value: item.value, cause: item})
    if (editor.edits.slice(editsBefore).every(({kind}) => kind === 'restated')) {
      lastApplied.set(matches, rawText(item.value))
      return
    }
    index.update(identity)
    if (lookalike) editor.report('near-miss', array, item, `${noMatch} Spell it the same, or it is appended.`)
  }
}

function describeNoMatch(array: string, fields: readonly string[]): string {
  return `No item of ${array} ${fields.length > 0 ? `has this item's ${formatList(fields.map(quote))}` : 'equals this one'}.`
}
