import {expect, test} from '@jest/globals'
import {decideLevel, parseRule} from '../../src/diagnostics/rules.js'

const problem = {code: 'type-change', path: ['Log', 'Level:Microsoft.Hosting']}

test.each([
  ['a warning is an error', [], 'error'],
  ['a rule turns its code off', ['type-change=off'], 'off'],
  ['a rule for another code changes nothing', ['near-miss=off'], 'error'],
  ['a rule with a path wins, in any case', ['type-change@log = Notice', 'type-change=off'], 'notice'],
  ['the longest path wins', ['type-change@Log:Level=warning', 'type-change@Log=off'], 'warning'],
  ['the later of two rules wins', ['type-change=off', 'type-change=notice'], 'notice'],
  ['a path may have dots', ['type-change@Log.Level.Microsoft.Hosting=off'], 'off'],
  ['a path must match whole keys', ['type-change@Lo=off', 'type-change@Log:Level:Microsoft=off'], 'error']
])('under strict, %s', (_, lines, level) => {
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
