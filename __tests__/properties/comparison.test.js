import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {isDeepStrictEqual} from 'node:util'
import {compareOutputs} from '../../src/compare/setting-changes.js'
import {SecretPaths} from '../../src/transform/secrets/secret-paths.js'
import {apply} from '../support/engine.js'
import {SEARCH} from '../support/generated-files.js'

// So few keys and values that two builds are often equal.
const values = depth =>
  depth === 0
    ? fc.constantFrom(1, '1', null)
    : fc.oneof(values(0), fc.array(values(depth - 1), {maxLength: 3}), objects(depth - 1))
const objects = depth => fc.dictionary(fc.constantFrom('a', 'b'), values(depth), {noNullPrototype: true})
const transforms = fc.dictionary(fc.constantFrom('SET|a', 'SET|b', 'REMOVE|a', 'MERGE|b', 'DEFAULT|b'), values(1), {
  maxKeys: 2
})

/** The same settings in another order, case and spelling. */
const respell = value => {
  if (Array.isArray(value)) return `[ ${value.map(respell).join(' , ')} ]`
  if (typeof value !== 'object' || value === null) return value === '1' ? '"\\u0031"' : JSON.stringify(value)
  return `{${Object.entries(value)
    .reverse()
    .map(([key, inner]) => `"${key.toUpperCase()}": /**/ ${respell(inner)}`)
    .join()}}`
}
const valueOf = ({text}) => JSON.parse(text.replaceAll('/**/', '').toLowerCase())

test('a comparison is empty exactly when the two builds are equal by value', () => {
  const outcomes = new Set()
  const check = (base, otherBase, ...pair) => {
    const builds = [apply(base, pair[0]), apply(respell(otherBase ?? base), pair[1])]
    const [before, after] = builds.map(({editor}) => ({base: {name: 'base'}, editor}))
    const areEqual = isDeepStrictEqual(...builds.map(valueOf))
    outcomes.add(areEqual)
    expect(compareOutputs(before, after, new SecretPaths()).length === 0).toBe(areEqual)
  }
  fc.assert(fc.property(objects(2), fc.option(objects(2), {freq: 2}), transforms, transforms, check), SEARCH)
  expect(outcomes.size).toBe(2)
}, 3_600_000)

test('an item put anywhere into an array is one change', () => {
  const check = (items, item, at) => {
    const [before, after] = [items, items.toSpliced(at, 0, item)].map(L => ({base: {}, editor: apply({L}, {}).editor}))
    expect(compareOutputs(before, after, new SecretPaths()).map(({kind}) => kind)).toEqual(['added'])
  }
  fc.assert(fc.property(fc.array(values(1)), values(1), fc.nat(10), check), SEARCH)
}, 3_600_000)
