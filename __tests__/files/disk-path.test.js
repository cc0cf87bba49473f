import {expect, test} from '@jest/globals'
import path from 'node:path'
import {isWithin} from '../../src/files/disk-path.js'

test.each([
  ['/out', '/out', true],
  ['/out', '/out/QA', true],
  ['/', '/out', true],
  ['/out', '/out-of-reach/QA', false],
  ['/out/QA', '/out', false]
])('%s contains %s: %s', (folder, candidate, expected) => {
  expect(isWithin(path.resolve(folder), path.resolve(candidate))).toBe(expected)
})
