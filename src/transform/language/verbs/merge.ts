import {endOf, enter, type Found, type Scope} from '../../../json/tree/locate.js'
import {typeOf, type ParsedContainer, type ParsedEntry} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import {fingerprint} from '../../../json/values/equality.js'
import {itemsOf} from '../items.js'
import type {Language, Verb} from './verb.js'

export const MERGE: Verb = {
  value: 'merged',

  onKey({language, editor, target, value, cause}) {
    if (target.kind === 'vacant') {
      editor.reportMissing('missing-target', target, cause, 'Correct the name, or use ADD for a new key.')
      return
    }
    const scope = enter(target)
    if (scope?.draft.kind === 'array') {
      appendNewItems(language, scope, itemsOf(cause))
    } else if (scope && value.kind === 'object') {
      language.warnOfRepeats(value)
      mergeObject(language, scope, value)
    } else {
      const [present, given] = [typeOf(target.slot.value), typeOf(value)]
      const mismatch = `${quotePath(target.path)} is ${present}, so ${given} cannot be merged into it.`
      editor.report('wrong-type', cause, `${mismatch} Use REPLACE to put the new value in its place.`)
    }
  },

  onItem({language, editor, array, matches, noMatch, value, cause}) {
    if (matches.length > 0) {
      if (value.kind === 'object') language.warnOfRepeats(value)
      for (const match of matches) mergeValue(language, match, cause)
    } else if (language.holdsDirective(value)) {
      editor.report('missing-target', cause, `${noMatch} Correct it, or write a new item without directives.`)
    } else if (language.canCopy(value)) {
      editor.add(endOf(array), value, cause)
    }
  }
}

function mergeObject(language: Language, scope: Scope, object: ParsedContainer): void {
  const {editor} = language
  for (const entry of object.entries) {
    if (language.runIfDirective(scope, entry)) continue
    const target = editor.locate(scope, entry.key, entry)
    if (target?.kind === 'found') mergeValue(language, target, entry)
    else if (target && language.canCopy(entry.value)) editor.add(target, entry.value, entry)
  }
}

/** Two objects or two arrays merge in turn; otherwise the transform's value wins. */
function mergeValue(language: Language, target: Found, entry: ParsedEntry): void {
  const {value} = entry
  const scope = target.slot.value.kind === value.kind ? enter(target) : undefined
  if (scope && value.kind === 'object') mergeObject(language, scope, value)
  else if (scope) appendNewItems(language, scope, itemsOf(entry))
  else if (language.canCopy(value)) language.editor.replace(target, value, entry)
}

function appendNewItems(language: Language, array: Scope, items: readonly ParsedEntry[]): void {
  const present = new Set(array.draft.entries.map(slot => fingerprint(slot.value)))
  for (const item of items) {
    const identity = fingerprint(item.value)
    if (present.has(identity) || !language.canCopy(item.value)) continue
    present.add(identity)
    language.editor.add(endOf(array), item.value, item)
  }
}
