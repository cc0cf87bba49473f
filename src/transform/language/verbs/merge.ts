import {groupBy} from '../../../collections/maps.js'
import {quote} from '../../../diagnostics/wording.js'
import type {DraftEntry} from '../../../json/tree/draft.js'
import {arrayEnd, enter, type Found, type Section} from '../../../json/tree/locate.js'
import {describeType, type ParsedContainer, type ParsedEntry} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import {fingerprint} from '../../../json/values/equality.js'
import type {Editor} from '../../editing/editor.js'
import {identify} from '../item-index.js'
import {compareItems, listItems} from '../items.js'
import {type Language, MISSING_KEY_FIX, type Verb} from './verb.js'

/** The fields by which people tell the items of an array apart. */
const NAMING_FIELDS = ['Name', 'Id']

export const MERGE: Verb = {
  value: 'merged',
  overwrites: true,
  takesLastWildcard: true,

  onKey({language, editor, target, value, cause}) {
    const section = target.kind === 'found' ? enter(target) : undefined
    if (target.kind === 'missing') {
      editor.reportMissing('missing-target', target, cause, MISSING_KEY_FIX)
    } else if (section?.value.kind === 'array') {
      const items = compareItems(section.value, listItems(cause))
      reportSameName(editor, section, items.lacking, cause)
      appendOnce(language, section, listItems(cause), items)
    } else if (section && value.kind === 'object') {
      language.warnOfDuplicateKeys(value, section.path)
      mergeObject(language, section, value)
    } else {
      const problem = `is ${describeType(target.value)}, so ${describeType(value)} cannot be merged into it. Use REPLACE, with ${describeType(target.value)}.`
      editor.reportSetting('wrong-type', target, cause, problem)
    }
  },

  onItem({language, editor, array, matches, noMatch, value, cause}) {
    if (matches.length > 0) {
      if (value.kind === 'object') language.warnOfDuplicateKeys(value, array.path)
      for (const match of matches) mergeValue(language, match, cause)
    } else if (language.containsDirective(value)) {
      editor.report('missing-target', array, cause, `${noMatch} Correct the item.`)
    } else {
      append(language, array, cause)
    }
  }
}

function mergeObject(language: Language, section: Section, object: ParsedContainer): void {
  const {editor} = language
  for (const entry of object.entries) {
    if (language.runIfDirective(section, entry)) continue
    const target = editor.locate(section, entry.key, entry)
    if (target?.kind === 'found') mergeValue(language, target, entry)
    else if (target && language.canCopy(entry.value)) language.addPlainKey(target, entry)
  }
}

/** Two objects or two arrays merge in turn; otherwise the transform's value wins. */
function mergeValue(language: Language, target: Found, entry: ParsedEntry): void {
  const {value} = entry
  const section = target.value.kind === value.kind ? enter(target) : undefined
  if (section && value.kind === 'object') mergeObject(language, section, value)
  else if (section) mergeArrayWithoutVerb(language, section, entry)
  else if (language.canCopy(value)) language.editor.replace(target, value, entry)
}

/** The array's key has no verb, so the author may well have meant to give the whole list. */
function mergeArrayWithoutVerb(language: Language, array: Section, entry: ParsedEntry): void {
  const items = compareItems(array.value, listItems(entry))
  if (items.hasOthers) {
    const fix = `Write ${quote(`REPLACE|${entry.key}`)} for only the listed items.`
    language.editor.reportSetting(
      'kept-items',
      array,
      entry,
      `keeps its other items, because a merge only appends. ${fix}`
    )
  }
  appendOnce(language, array, listItems(entry), items)
}

/** An item that is named like one that is there was probably meant to change it. */
function reportSameName(
  editor: Editor,
  array: Section,
  newItems: readonly ParsedEntry[],
  directive: ParsedEntry
): void {
  for (const field of NAMING_FIELDS) {
    const itemName = ({value}: DraftEntry | ParsedEntry): string | undefined => identify(value, [field], editor.keyCase)
    const names = new Set(newItems.map(itemName).filter(Boolean))
    const index = names.size > 0 ? array.value.entries.findIndex(entry => names.has(itemName(entry))) : -1
    if (index < 0) continue
    const problem = `${quotePath([...array.path, index])} stays, and an item with the same ${quote(field)} is appended.`
    const fix = `Write ${quote(directive.key.replace('|', `|MATCH(${field})|`))} to change it.`
    editor.report('kept-items', array, directive, `${problem} ${fix}`)
    return
  }
}

function appendOnce(
  language: Language,
  array: Section,
  listed: readonly ParsedEntry[],
  {lacking, matching}: ReturnType<typeof compareItems>
): void {
  for (const item of matching) language.editor.confirmed.add(item)
  const firsts = new Set(Array.from(groupBy(listed, ({value}) => fingerprint(value)).values(), ([first]) => first))
  const repeat = listed.find(item => !firsts.has(item))
  const problem = 'gets this item only once, although it is listed again. To have it twice, REPLACE the array.'
  if (repeat) language.editor.reportSetting('skipped-item', array, repeat, problem)
  for (const item of lacking) if (firsts.has(item)) append(language, array, item)
}

function append(language: Language, array: Section, item: ParsedEntry): void {
  if (language.canCopy(item.value)) language.editor.add(arrayEnd(array), item.value, item)
}
