import {expect, test} from '@jest/globals'
import {decideLevel, parseRule} from '../../src/diagnostics/rules.js'

const problem = {code: 'type-change', path: ['Log', 'Level:Microsoft.Hosting']}

test.each([
  [[], 'error'],
  [['type-change=off'], 'off'],
  [['near-miss=off'], 'error'],
  [['type-change@log = Notice', 'type-change=off'], 'notice'],
  [['type-change@Log:Level=warning', 'type-change@Log=off'], 'warning'],
  [['type-change=off', 'type-change=notice'], 'notice'],
  [['type-change@Log.Level.Microsoft.Hosting=off'], 'off'],
  [['type-change@Lo=off', 'type-change@Log:Level:Microsoft=off'], 'error']
])('under strict, %j gives %s', (lines, level) => {
  expect(decideLevel(problem, {strictness: 'strict', rules: lines.map(parseRule)})).toBe(level)
})

test.each([
  ['syntax=off', /always fails/],
  ['local-values=off', /local-value,/],
  ['local-value=fatal', /off, notice/],
  ['local-value', /code=level/]
])('%s is refused', (line, reason) => {
  expect(parseRule(line).reason).toMatch(reason)
})
