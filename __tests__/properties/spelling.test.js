import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {distance} from 'fastest-levenshtein'
import {Vocabulary} from '../../src/transform/advice/vocabulary.js'
import {SEARCH} from '../support/generated-files.js'

const words = fc.string({unit: fc.constantFrom(...'ABCDEF'), minLength: 5, maxLength: 8})

test('the index finds a near miss exactly when comparing with every word does', () => {
  const outcomes = new Set()
  const check = (known, word) => {
    const vocabulary = new Vocabulary()
    for (const key of known) vocabulary.add(key, {key})
    const isNear = !known.includes(word) && known.some(other => distance(other, word) <= 2)
    outcomes.add(isNear)
    expect(vocabulary.withinTwoEdits(word) !== undefined).toBe(isNear)
  }
  fc.assert(fc.property(fc.uniqueArray(words, {minLength: 70, maxLength: 90}), words, check), SEARCH)
  expect(outcomes.size).toBe(2)
}, 3_600_000)
