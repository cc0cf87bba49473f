import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {printStrict} from '../../src/json/printing/strict.js'
import {deriveText} from '../support/derive.js'
import {apply, parse} from '../support/engine.js'
import {documents, render, SEARCH} from '../support/generated-files.js'
import {flatten, loadableFiles} from '../support/overlays.js'

const LONG = 3_600_000
const valueOf = text => JSON.parse(printStrict(parse(text)))

function expectToBuild(base, transform, goal) {
  const {text, codes} = apply(base, transform, {strictness: 'strict'})
  expect(codes).toEqual([])
  expect(valueOf(text)).toEqual(valueOf(goal))
}

const keys = fc.constantFrom('a', 'Name', 'Id', '*', '$', '0', 'x.y', 'GET|PUT', 'INSERT|UPDATE', 'p:q', '*:z')
const scalars = fc.constantFrom(1, 2, '1', 'a=b', 'x)|y', true, null)
const values = depth => (depth === 0 ? scalars : fc.oneof(scalars, arrays(depth - 1), objects(depth - 1)))
const objects = depth => fc.dictionary(keys, values(depth), {maxKeys: 4, noNullPrototype: true})
const arrays = depth => fc.array(values(depth), {maxLength: 7})

/** Unrelated documents are mostly replaced whole, so the second is often the first with some edits. */
const edited = value =>
  fc.oneof(
    {weight: 1, arbitrary: values(1)},
    {
      weight: 6,
      arbitrary: Array.isArray(value)
        ? fc
            .tuple(fc.tuple(...value.map(edited)), fc.nat(7), fc.nat(1), fc.array(values(1), {maxLength: 2}))
            .map(([items, at, gone, more]) => items.toSpliced(at, gone, ...more))
        : typeof value === 'object' && value !== null
          ? fc.record(Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, edited(inner)])), {
              requiredKeys: Object.keys(value).slice(1),
              noNullPrototype: true
            })
          : fc.constant(value)
    }
  )
const isObject = value => typeof value === 'object' && value !== null && !Array.isArray(value)
const pairs = objects(3).chain(base => fc.tuple(fc.constant(base), edited(base).filter(isObject)))

test(
  'for any two documents, the derived transform builds the second under strict',
  () => {
    const check = ([base, copy]) => {
      const {text, problems} = deriveText(base, copy, 'complete')
      expect(problems).toEqual([])
      expectToBuild(base, text, copy)
    }
    fc.assert(fc.property(pairs, check), SEARCH)
  },
  LONG
)

test(
  "derive also proves files with comments anywhere, and keeps the copy's comments",
  () => {
    const check = (first, second) => {
      fc.pre(first.root.open === second.root.open)
      const base = render(first).text
      const copy = render(second, 'copy').text
      const {text} = deriveText(base, copy, 'complete')
      expectToBuild(base, text, copy)
      expect(text.match(/copy#\d+#/g)?.sort()).toEqual(copy.match(/copy#\d+#/g)?.sort())
    }
    fc.assert(fc.property(documents, documents, check), SEARCH)
  },
  LONG
)

test(
  'a transform derived from an overlay keeps every value, or is refused for a value and a section of one name',
  () => {
    const refusals = new Set()
    const check = (base, overlay) => {
      const {text, problems} = deriveText(base, overlay, 'overlay')
      const loaded = new Map([...flatten(base), ...flatten(overlay)])
      const clashes = [...loaded.keys()].filter(name => [...loaded.keys()].some(other => other.startsWith(`${name}:`)))
      if (text !== undefined) {
        const built = apply(base, text, {strictness: 'strict'})
        expect(built.codes).toEqual([])
        expect(new Map(flatten(valueOf(built.text)))).toEqual(loaded)
        return
      }
      expect(clashes).not.toEqual([])
      for (const problem of problems) expect(problem).toMatchObject({code: 'cannot-export', line: 1})
      refusals.add(new Map(flatten(overlay)).has(clashes[0]) ? 'a value over a section' : 'a section over a value')
    }
    fc.assert(fc.property(loadableFiles(), loadableFiles(), check), SEARCH)
    expect(refusals.size).toBe(2)
  },
  LONG
)
