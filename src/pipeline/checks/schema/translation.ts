import type {AnySchemaObject} from 'ajv'
import type {Dialect} from './dialects.js'

type Keywords = Record<string, unknown>

const DATA_KEYWORDS = /^(enum|const|default|examples)$/
const SCHEMA_MAP_KEYWORDS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/

/**
 * The schema, written in `from`, as a validator for `to` must see it. A validator knows one dialect, and Ajv's also
 * enforce keywords beside a $ref, which the drafts before 2019 ignore.
 */
export function translate(
  schema: AnySchemaObject,
  from: Dialect,
  to: Dialect,
  isEnforced: (keyword: string) => boolean
): AnySchemaObject {
  const crosses = (year: number): boolean => from.year < year && year <= to.year

  function visit(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(visit)
    if (typeof value !== 'object' || value === null) return value
    let keywords = mapValues(value, (inner, keyword) => {
      if (DATA_KEYWORDS.test(keyword)) return inner
      return SCHEMA_MAP_KEYWORDS.test(keyword) && typeof inner === 'object' && inner
        ? mapValues(inner, visit)
        : visit(inner)
    })
    if (from.year < 2019 && typeof keywords.$ref === 'string') {
      keywords = Object.fromEntries(
        Object.entries(keywords).filter(([keyword]) => keyword === '$ref' || !isEnforced(keyword))
      )
    }
    if (crosses(2018)) keywords = fromDraft4(keywords)
    if (crosses(2019)) keywords = withAnchor(keywords)
    return crosses(2020) ? withPrefixItems(keywords) : keywords
  }

  // Ajv knows each draft by one spelling of its address only; and with $async, any settings would seem to pass.
  return {...(visit(schema) as Keywords), $schema: undefined, $async: undefined}
}

function fromDraft4({id, minimum, exclusiveMinimum, maximum, exclusiveMaximum, ...rest}: Keywords): Keywords {
  return {
    ...rest,
    $id: id,
    [exclusiveMinimum === true ? 'exclusiveMinimum' : 'minimum']: minimum,
    [exclusiveMaximum === true ? 'exclusiveMaximum' : 'maximum']: maximum
  }
}

function withAnchor(keywords: Keywords): Keywords {
  const {$id, ...rest} = keywords
  return typeof $id === 'string' && /^#[A-Za-z]/.test($id) ? {...rest, $anchor: $id.slice(1)} : keywords
}

function withPrefixItems(keywords: Keywords): Keywords {
  const {items, additionalItems, ...rest} = keywords
  return Array.isArray(items) ? {...rest, prefixItems: items, items: additionalItems} : keywords
}

function mapValues(object: object, change: (value: unknown, key: string) => unknown): Keywords {
  const entries = Object.entries(object as Keywords).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)]))
}
