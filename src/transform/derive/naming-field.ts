import {isContainer, type Node, type Scalar} from '../../json/tree/node.js'
import {follow} from '../../json/tree/setting.js'
import {fingerprint} from '../../json/values/equality.js'

const NAMES = /(name|id|key)$/i
/** In a shorter array, an index says as much as a field that is not a name. */
const SHORT_ARRAY = 2

/** The field by which a person would tell the items apart: all have it, no two alike, and it is not `changed`. */
export function namingField(array: Node, changed: ReadonlySet<string>): string | undefined {
  const items = isContainer(array) ? array.entries.map(({value}) => value) : []
  const [first] = items
  if (first?.kind !== 'object') return undefined
  const fields = first.entries
    .filter(
      ({key, value}) =>
        /^[\w.-]+$/.test(key) &&
        !changed.has(key) &&
        (NAMES.test(key) || (value.kind === 'string' && items.length > SHORT_ARRAY))
    )
    .map(({key}) => key)
  const rank = (field: string): number => (/^(name|id)$/i.test(field) ? 0 : NAMES.test(field) ? 1 : 2)
  return fields
    .sort((a, b) => rank(a) - rank(b))
    .find(field => {
      const values = items.map(item => scalarAt(item, field))
      return new Set(values.map(value => value && fingerprint(value)).filter(Boolean)).size === items.length
    })
}

export function scalarAt(item: Node, field: string): Scalar | undefined {
  const value = follow(item, [field])?.value
  return value && !isContainer(value) ? value : undefined
}
