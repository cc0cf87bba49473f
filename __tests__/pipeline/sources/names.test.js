import {expect, test} from '@jest/globals'
import {hasOnlyLetters, isValidEnvironment} from '../../../src/pipeline/sources/names.js'

const WORDS = ['Production', 'Präprod', '本番']
const OTHER_VALID_NAMES = ['Pra\u0308prod', 'aks_prod-2', 'Präprod_2-b.eu']
const INVALID_NAMES = ['', 'QA.', 'QA..eu', 'QA copy', 'Präprod (1)', 'QA\n']

test.each([...WORDS, ...OTHER_VALID_NAMES])('%j is a valid name for an environment', name => {
  expect(isValidEnvironment(name)).toBe(true)
})

test.each(INVALID_NAMES)('%j is not a valid name for an environment', name => {
  expect(isValidEnvironment(name)).toBe(false)
})

test('a name with a digit, a separator or a combining mark does not have only letters', () => {
  expect([...WORDS, ...OTHER_VALID_NAMES, ...INVALID_NAMES].filter(hasOnlyLetters)).toEqual(WORDS)
})
