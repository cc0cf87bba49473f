import {expect, test} from '@jest/globals'
import {transform} from '../../src/index.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {apply} from '../support/engine.js'
import {pair, QA_OUTPUT} from '../support/sandbox.js'

const numbered = (count, value) =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [`V${index}`, value(index)]))

// prettier-ignore
test.each([
  ["a later layer's value wins", {A: ''}, [{$variables: {V: 'a'}, 'REPLACE|A': '#{V}#'}, {$variables: {V: 'b'}}], {A: 'b'}],
  ['null replaces no value', {A: '#{V}#'}, [{$variables: {V: 'a'}}, {$variables: {V: null}}], {A: 'a'}],
  ['a number and a boolean are text', {A: '#{N}# #{B}#'}, ['{"$variables": {"N": 1.10, "B": true}}'], {A: '1.10 true'}],
  ['an empty string is a value', {A: 'a#{V}#'}, [{$variables: {V: ''}}], {A: 'a'}],
  ['a list uses other variables', {L: []}, [{$variables: {L: ['#{H}#', '#{N:json}#'], H: '#{@environment}#', N: 1}, 'REPLACE|L': '#{L:json}#'}], {L: ['QA', 1]}],
  ['a key that the base has is ordinary', {$variables: {V: 1}, A: '#{V}#'}, [{$variables: {'REPLACE|V': 2}}], {$variables: {V: 2}, A: '#{V}#'}],
  ['names that differ by a number or a word are no typos', {A: '#{Db2}# #{SmtpPort}#'}, [{$variables: {Db1: 1, SmtpHost: 'h'}}], {A: '#{Db2}# #{SmtpPort}#'}]
])('%s', (_, base, layers, expected) => {
  const {text, codes} = apply(base, undefined, {layers, environment: 'QA'})
  expect(codes).toEqual([])
  expect(JSON.parse(text)).toEqual(expected)
})

// prettier-ignore
test.each([
  ['bad-directive', 'a list of variables', {$variables: []}],
  ['bad-directive', 'a repeated name', '{"$variables": {"V": 1, "V": 2}}'],
  ['bad-directive', 'a built-in name', {$variables: {'@environment': 'x'}}],
  ['bad-variable', 'a list as text', {$variables: {V: []}, 'REPLACE|A': '#{V}#'}],
  ['bad-variable', 'a variable that uses itself', {$variables: {V: 'a#{V}#'}, 'REPLACE|A': '#{V}#'}],
  ['missing-variable', 'a required variable', {$variables: {V: null}}],
  ['limit', 'a long chain', {$variables: numbered(5000, index => `#{V${index + 1}}#`), 'REPLACE|A': '#{V0}#'}],
  ['limit', 'a value that grows a thousandfold with each line', {$variables: numbered(9, index => (index ? `#{V${index - 1}}#`.repeat(1000) : 'x'.repeat(999))), 'REPLACE|A': '#{V8}#'}],
  ['type-change', 'a number in place of a string', {$variables: {V: 1}, 'REPLACE|A': '#{V:json}#'}],
  ['near-miss', 'a token in another case', {$variables: {Host: 'h'}, 'REPLACE|A': '#{HOST}#'}]
])('%s for %s', (code, _, layer) => {
  expect(apply({A: ''}, layer).codes).toEqual([code])
})

test('a value keeps its escapes', () => {
  expect(apply('{"A": "\\/#{V}#"}', '{"$variables": {"V": "\\u00e9"}}').text).toBe('{"A": "\\/\\u00e9"}')
})

test("variables fill both patterns and set, and the pipeline's value wins in both", async () => {
  const base = {A: '#{V}# __V__', B: '#{P}# __P__', N: 0, S: ''}
  const sandbox = pair(base, {$variables: {V: 'v', P: 'file', Q: 1}, 'REPLACE|N': '#{Q:json}#'})
  const inputs = {'token-pattern': '__NAME__', variables: 'P, Q', set: 'S=__V__', strictness: 'strict'}
  expect(await sandbox.run(inputs, {P: 'p', Q: '2'})).toMatchObject({codes: [], noticeCodes: []})
  expect(sandbox.json(QA_OUTPUT)).toEqual({A: 'v v', B: 'p p', N: 2, S: 'v'})
})

test('a comparison accepts a required variable that the pipeline gives', async () => {
  const sandbox = pair({A: '#{V}#', B: 1}, {$variables: {V: null}}).commit({'appsettings.json': {A: '#{V}#', B: 2}})
  const result = await sandbox.run({variables: 'V', 'compare-to': 'HEAD', strictness: 'strict'}, {V: 'x'})
  expect(result).toMatchObject({codes: [], noticeCodes: [], review: {table: {rows: [{path: 'B'}]}}})
})

test('the library shows a directive with its filled value, and no change if that is the old one', () => {
  const layer = '{"$variables": {"V": "b"},\n"REPLACE|S": {"A": "#{V}#"},\n"REPLACE|B": "#{V}#"}'
  expect(transform('{"S": {}, "B": "b"}', layer).changes).toEqual([
    {kind: 'replaced', path: 'S', file: 'transform 1', line: 2, before: '{}', after: '{"A":"b"}'}
  ])
})

test('the library takes no paths', () => {
  expect(transform('{}', '{"$extends": "a.json"}').diagnostics).toMatchObject([
    {code: 'bad-directive', message: expect.stringContaining('as a list')}
  ])
})

test('a value is hidden wherever it goes if its variable is named like a credential', async () => {
  const $variables = {ApiToken: 'hush', Via: 'x#{ApiToken}#', Plain: 'shown'}
  const layer = {$variables, 'ADD|S': {A: '#{Via}#', L: ['#{ApiToken}#'], B: '#{Plain}#'}}
  const summary = renderSummary(await pair({C: '#{Via}#'}, layer, {'appsettings.UAT.json': {$variables}}).run())
  expect(summary).toContain('shown')
  expect(summary).not.toContain('hush')
})
