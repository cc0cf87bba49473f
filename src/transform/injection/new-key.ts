import {enter, find, hasRoom, locate, type Missing, missingAt, type Section} from '../../json/tree/locate.js'
import {foldCase} from '../../json/values/ordinal.js'
import {findByAnySeparator, findSeparators} from '../advice/separators.js'
import type {Editor} from '../editing/editor.js'
import type {Assignment} from './assignment.js'

/** The keys of these sections are names of classes, such as Microsoft.AspNetCore. */
const HAS_DOTTED_KEYS = /^(LogLevel|Override)$/i

/** "Mail.Port" is the key Port in the section Mail, if there is such a section. At the top, nothing would read it. */
export function placeNewKey(editor: Editor, asWritten: Missing, {path, variable}: Assignment): Missing {
  if (!path.includes(':')) {
    for (const {start, end} of findSeparators(path).reverse()) {
      const key = path.slice(end)
      if (key === '' || key.includes(path.slice(start, end))) continue
      const [section, second] = findByAnySeparator(editor.root, path.slice(0, start), editor.keyCase).flatMap(
        found => enter(found) ?? []
      )
      if (section && !second && hasRoom(missingAt(section, key))) return missingAt(section, key)
    }
  }
  if (variable === undefined) return asWritten
  const isAppSettings = /(^|\/)appsettings[^/]*$/i.test(editor.base.source.name)
  const parts = path.split('.')
  if (isAppSettings && !/__|:/.test(path) && !parts.includes('')) {
    return placeDottedName(editor, editor.root, parts) ?? asWritten
  }
  // In a variable's name, "__" always separates, as it does for .NET.
  const nested = locate(editor.root, path.replaceAll('__', ':'), editor.keyCase)
  return nested.kind === 'missing' ? nested : asWritten
}

/** .NET would never read "ConnectionStrings.Orders" as one key, so the parts become sections. */
function placeDottedName(editor: Editor, section: Section, parts: readonly string[]): Missing | undefined {
  const [first = '', ...rest] = parts
  const dotted = section.value.entries.filter(({key}) => key.includes('.'))
  const hasDottedSibling = dotted.some(({key}) => foldCase(key).startsWith(foldCase(`${first}.`)))
  const isOneKey = HAS_DOTTED_KEYS.test(String(section.path.at(-1))) || hasDottedSibling
  const step = isOneKey || rest.length === 0 ? undefined : find(section, first, editor.keyCase)
  const inner = step?.kind === 'found' ? enter(step) : undefined
  if (inner) return placeDottedName(editor, inner, rest)

  const sections = isOneKey || dotted.length > 0 ? 0 : countSections(parts)
  const target = missingAt(section, [...parts.slice(0, sections), parts.slice(sections).join('.')].join(':'))
  return hasRoom(target) ? target : undefined
}

/** All parts but the last, unless an earlier one is a section whose keys have dots. */
function countSections(parts: readonly string[]): number {
  const last = parts.slice(0, -1).findIndex(part => HAS_DOTTED_KEYS.test(part))
  return last < 0 ? parts.length - 1 : last + 1
}
