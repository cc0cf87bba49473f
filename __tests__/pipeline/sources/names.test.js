import {expect, test} from '@jest/globals'
import {hasOnlyLetters, isValidEnvironment} from '../../../src/pipeline/sources/names.js'

test.each([
  ['Production', true, true],
  ['Präprod', true, true],
  ['本番', true, true],
  ['Pra\u0308prod', false, true],
  ['aks_prod-2', false, true],
  ['Präprod_2-b.eu', false, true],
  ['', false, false],
  ['QA.', false, false],
  ['QA..eu', false, false],
  ['QA copy', false, false],
  ['Präprod (1)', false, false],
  ['QA\n', false, false]
])('%j has only letters: %s, and is a valid environment: %s', (name, word, valid) => {
  expect(hasOnlyLetters(name)).toBe(word)
  expect(isValidEnvironment(name)).toBe(valid)
})
