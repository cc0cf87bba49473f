import {groupBy} from '../../collections/maps.js'
import type {Problem} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {findPositions} from '../../json/tree/key-index.js'
import {
  type ParsedContainer,
  type ParsedEntry,
  type ParsedNode,
  type Scalar,
  stringValue
} from '../../json/tree/node.js'
import {type Span, toLocation} from '../../json/tree/source.js'
import {EXTENDS, VARIABLES} from './directive.js'
import {listItems} from './items.js'

/** A transform's `$extends` and `$variables`. Where the base has a key of that name, it is an ordinary key. */
export function findHeader(transform: ParsedContainer, readBase: () => ParsedContainer | undefined): ParsedEntry[] {
  const isInBase = (key: string): boolean => {
    const base = readBase()
    return base !== undefined && findPositions(base, key, false).length > 0
  }
  return transform.entries.filter(({key}) => (key === EXTENDS || key === VARIABLES) && !isInBase(key))
}

/** The strings of `$extends`, as far as they are paths. `checkHeader` reports the others. */
export function listExtendedPaths(header: readonly ParsedEntry[]): Scalar[] {
  const items = header.filter(({key}) => key === EXTENDS).flatMap(listItems)
  return items.map(({value}) => value).filter(isPath)
}

/** The members of `$variables`. */
export function listDefinitions(header: readonly ParsedEntry[]): readonly ParsedEntry[] {
  return header.flatMap(({key, value}) => (key === VARIABLES && value.kind === 'object' ? value.entries : []))
}

export function checkHeader(header: readonly ParsedEntry[]): Problem[] {
  const refuse = (span: Span, message: string): Problem => ({code: 'bad-directive', message, ...toLocation(span)})
  const findRepeated = (entries: readonly ParsedEntry[]): Problem[] =>
    [...groupBy(entries, ({key}) => key)].flatMap(([key, [, second]]) =>
      second ? refuse(second, `${quote(key)} is a duplicate key in this object. Keep only one.`) : []
    )
  const malformed = header.flatMap(entry => {
    if (entry.key === VARIABLES) {
      const message = `${quote(VARIABLES)} takes an object of names and values. Write {"Name": "value"}.`
      return entry.value.kind === 'object' ? [] : refuse(entry, message)
    }
    const message = `${quote(EXTENDS)} takes the path of a file, or a list of paths. Write one such as "/settings/shared.json".`
    return listItems(entry).flatMap(item => (isPath(item.value) ? [] : refuse(item, message)))
  })
  const definitions = listDefinitions(header)
  const reserved = definitions
    .filter(({key}) => key.startsWith('@'))
    .map(entry => refuse(entry, `${quote(entry.key)} starts with "@", which only built-in variables do. Rename it.`))
  return [...findRepeated(header), ...malformed, ...findRepeated(definitions), ...reserved]
}

function isPath(value: ParsedNode): value is Scalar {
  return value.kind === 'string' && stringValue(value).trim() !== ''
}
