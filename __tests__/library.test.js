import {expect, test} from '@jest/globals'
import * as library from '../src/index.js'

const {transform} = library

test('it exports one function', () => {
  expect(Object.keys(library)).toEqual(['transform'])
})

test('layers apply in order, and each change has its place', () => {
  expect(
    transform('\uFEFF{"A": 1} // kept', ['{"REPLACE|A": "#{@environment}#"}', '{\n"b": 2}'], {
      plainKeys: 'overlay',
      environment: 'QA'
    })
  ).toEqual({
    text: '{"A": "QA", "b": 2} // kept',
    changes: [
      {kind: 'replaced', path: 'A', file: 'transform 1', line: 1, before: '1', after: '"#{@environment}#"'},
      {kind: 'added', path: 'b', file: 'transform 2', line: 2, after: '2'},
      {kind: 'replaced', path: 'A', file: 'transform 1', line: 1, before: '"#{@environment}#"', after: '"QA"'}
    ],
    diagnostics: [expect.objectContaining({severity: 'warning', code: 'type-change', file: 'transform 1'})]
  })
})

test.each([
  ['a missing target', ['{}', '{"REPLACE|A": 1}'], 'missing-target'],
  ['an empty transform under strict', ['{}', '', {strictness: 'strict'}], 'no-effect'],
  ['an empty base', ['', '{}'], 'syntax'],
  ['a broken layer', ['{}', ['{}', '{']], 'syntax'],
  ['deep nesting', ['['.repeat(9999), '{}'], 'limit'],
  ['a base that is not a string', [{}, '{}'], 'input'],
  ['a layer that is not a string', ['{}', [null]], 'input'],
  ['a missing argument', ['{}'], 'input'],
  ['a mistyped option', ['{}', '{}', {strictnes: 'strict'}], 'input'],
  ['an unknown value of an option', ['{}', '{}', {keyCase: 'upper'}], 'input']
])('gives no text and throws nothing for %s', (_, args, code) => {
  expect(transform(...args)).toMatchObject({text: undefined, changes: [], diagnostics: [{severity: 'error', code}]})
})
