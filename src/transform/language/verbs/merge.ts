import {quote} from '../../../diagnostics/wording.js'
import type {Slot} from '../../../json/tree/draft.js'
import {endOf, enter, type Found, type Scope} from '../../../json/tree/locate.js'
import {typeOf, type ParsedContainer, type ParsedEntry} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import {fingerprint} from '../../../json/values/equality.js'
import {groupBy} from '../../../json/values/grouping.js'
import type {Editor} from '../../editing/editor.js'
import {identify} from '../item-index.js'
import {compareItems, itemsOf} from '../items.js'
import type {Language, Verb} from './verb.js'

/** The fields by which people tell the items of an array apart. */
const NAMING_FIELDS = ['Name', 'Id']

export const MERGE: Verb = {
  value: 'merged',
  overwrites: true,
  takesLastWildcard: true,

  onKey({language, editor, target, value, cause}) {
    if (target.kind === 'vacant') {
      editor.reportMissing('missing-target', target, cause, 'Correct the name, or use ADD for a new key.')
      return
    }
    const scope = enter(target)
    if (scope?.draft.kind === 'array') {
      const {lacking} = compareItems(scope.draft, itemsOf(cause))
      noteNamesakes(editor, scope, lacking, cause)
      appendOnce(language, scope, itemsOf(cause), lacking)
    } else if (scope && value.kind === 'object') {
      language.warnOfRepeats(value, scope.path)
      mergeObject(language, scope, value)
    } else {
      const [present, given] = [typeOf(target.slot.value), typeOf(value)]
      const mismatch = `${quotePath(target.path)} is ${present}, so ${given} cannot be merged into it.`
      editor.report('wrong-type', target, cause, `${mismatch} Use REPLACE to put the new value in its place.`)
    }
  },

  onItem({language, editor, array, matches, noMatch, value, cause}) {
    if (matches.length > 0) {
      if (value.kind === 'object') language.warnOfRepeats(value, array.path)
      for (const match of matches) mergeValue(language, match, cause)
    } else if (language.holdsDirective(value)) {
      editor.report('missing-target', array, cause, `${noMatch} Correct it, or write a new item without directives.`)
    } else {
      append(language, array, cause)
    }
  }
}

function mergeObject(language: Language, scope: Scope, object: ParsedContainer): void {
  const {editor} = language
  for (const entry of object.entries) {
    if (language.runIfDirective(scope, entry)) continue
    const target = editor.locate(scope, entry.key, entry)
    if (target?.kind === 'found') mergeValue(language, target, entry)
    else if (target && language.canCopy(entry.value)) editor.addDoubtingName(target, entry.value, entry)
  }
}

/** Two objects or two arrays merge in turn; otherwise the transform's value wins. */
function mergeValue(language: Language, target: Found, entry: ParsedEntry): void {
  const {value} = entry
  const scope = target.slot.value.kind === value.kind ? enter(target) : undefined
  if (scope && value.kind === 'object') mergeObject(language, scope, value)
  else if (scope) mergeUnaskedArray(language, scope, entry)
  else if (language.canCopy(value)) language.editor.replace(target, value, entry)
}

/** Its key has no verb, so its author may well have meant to give the whole list. */
function mergeUnaskedArray(language: Language, array: Scope, entry: ParsedEntry): void {
  const {lacking, hasOthers} = compareItems(array.draft, itemsOf(entry))
  if (hasOthers) {
    const [replace, merge] = [quote(`REPLACE|${entry.key}`), quote(`MERGE|${entry.key}`)]
    const problem = `${quotePath(array.path)} keeps items that this list leaves out, because a merge only appends.`
    language.editor.report(
      'kept-items',
      array,
      entry,
      `${problem} Write ${replace} for just these, or ${merge} if that is meant.`
    )
  }
  appendOnce(language, array, itemsOf(entry), lacking)
}

/** An item that is named like one that is there was probably meant to change it. */
function noteNamesakes(editor: Editor, array: Scope, newItems: readonly ParsedEntry[], directive: ParsedEntry): void {
  for (const field of NAMING_FIELDS) {
    const nameOf = ({value}: Slot | ParsedEntry): string | undefined => identify(value, [field], editor.keyCase)
    const names = new Set(newItems.map(nameOf).filter(Boolean))
    const index = names.size > 0 ? array.draft.entries.findIndex(slot => names.has(nameOf(slot))) : -1
    if (index < 0) continue
    const problem = `${quotePath([...array.path, index])} stays, and an item with the same ${quote(field)} is appended.`
    const cure = `Write ${quote(directive.key.replace('|', `|MATCH(${field})|`))} to change it, or ADD at an index if both are meant.`
    editor.report('kept-items', array, directive, `${problem} ${cure}`)
    return
  }
}

function appendOnce(
  language: Language,
  array: Scope,
  listed: readonly ParsedEntry[],
  lacking: readonly ParsedEntry[]
): void {
  const firsts = new Set(Array.from(groupBy(listed, ({value}) => fingerprint(value)).values(), ([first]) => first))
  const repeat = listed.find(item => !firsts.has(item))
  const message = `${quotePath(array.path)} gets this item only once, although it is listed again. To have it twice, REPLACE the array.`
  if (repeat) language.editor.report('skipped-item', array, repeat, message)
  for (const item of lacking) if (firsts.has(item)) append(language, array, item)
}

function append(language: Language, array: Scope, item: ParsedEntry): void {
  if (language.canCopy(item.value)) language.editor.add(endOf(array), item.value, item)
}
