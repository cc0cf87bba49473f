import {quote} from '../../../diagnostics/wording.js'
import {hasChildren, isContainer, type Node, type ParsedEntry, stringValue} from '../../../json/tree/node.js'
import {foldCase} from '../../../json/values/ordinal.js'
import {compareItems, listItems} from '../items.js'
import type {Verb} from './verb.js'

export const REMOVE: Verb = {
  value: 'unused',
  whenMissing: 'nothing-to-remove',

  onKey({editor, target, cause}) {
    if (target.kind === 'missing') {
      editor.reportMissing('nothing-to-remove', target, cause)
      return
    }
    const fix = suggestPartialRemoval(target.value, cause)
    if (fix) {
      editor.reportSetting('removed-whole', target, cause, `is removed completely, not only what is listed. ${fix}.`)
    }
    editor.remove(target, cause)
  },

  onItem({editor, array, matches, noMatch, cause}) {
    for (const match of matches) editor.remove(match, cause)
    if (matches.length === 0) editor.report('nothing-to-remove', array, cause, `${noMatch} Correct the item.`)
  }
}

/** The directive's value is ignored, but one that names a part of what is there shows that only that part was meant. */
function suggestPartialRemoval(present: Node, directive: ParsedEntry): string | undefined {
  const {key, value} = directive
  if (!isContainer(present) || !(hasChildren(value) || value.kind === 'string')) return undefined
  if (present.kind === 'array') {
    const {lacking, hasOthers} = compareItems(present, listItems(directive))
    const isPart = hasOthers && (value.kind === 'array' || lacking.length === 0)
    return isPart ? `Write ${quote(key.replace('|', '|MATCH()|'))} to remove only those items` : undefined
  }
  const names =
    value.kind === 'object'
      ? value.entries.map(entry => entry.key)
      : listItems(directive).map(({value: item}) => (item.kind === 'string' ? stringValue(item) : ''))
  const named = new Set(names.map(foldCase))
  const hits = present.entries.filter(entry => named.has(foldCase(entry.key)))
  const isPart = hits[0] && hits.length < present.entries.length
  return isPart ? `Write ${quote(`${key}:${hits[0]?.key ?? ''}`)} to remove only that key` : undefined
}
