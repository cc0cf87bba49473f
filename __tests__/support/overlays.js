// Generates settings whose keys meet in every way that .NET allows: in another case, flat, nested, and as indexes.
import fc from 'fast-check'

const keys = fc.constantFrom('a', 'A', 'b', 'c', '0', '1', '3', 'a:b', 'B:0', 'a:b:c')

/** The settings as .NET flattens them. */
export const flatten = (value, path = '') =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, `${path}:${key.toLowerCase()}`))
    : [[path, value]]

export const isLoadable = file => new Map(flatten(file)).size === flatten(file).length

export function loadableFiles(scalars = fc.nat(99)) {
  const values = depth =>
    depth === 0
      ? scalars
      : fc.oneof(scalars, fc.array(values(depth - 1), {minLength: 1, maxLength: 3}), objects(depth - 1))
  const objects = depth => fc.dictionary(keys, values(depth), {minKeys: 1, maxKeys: 3, noNullPrototype: true})
  return objects(2).filter(isLoadable)
}
