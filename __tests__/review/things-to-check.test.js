import {expect, test} from '@jest/globals'
import {BASE, PRODUCTION, review} from '../support/review.js'

const VERB = {'REPLACE|A': 2}

// prettier-ignore
test.each([
  ['a new key without a verb', VERB, {...VERB, S: {B: 2}}, {}, ['notice']],
  ['a line that loses the only verb', VERB, {A: 2}, {}, ['notice']],
  ['a new key beside $extends', {$extends: 's.json'}, {$extends: 's.json', A: 2}, {}, ['notice']],
  ['a rule that asks for an error', VERB, {A: 2}, {strictness: 'strict', rules: 'ignored-key=error'}, ['notice']],
  ['a rule that turns it off', VERB, {A: 2}, {rules: 'ignored-key@A=off'}, []],
  ['a run that writes', VERB, {A: 2}, {'dry-run': false}, []],
  ['a plain file', {A: 2}, {A: 2, S: {B: 2}}, {}, []],
  ['an old plain key with a new value', {...VERB, 'S:B': 2}, {...VERB, S: {B: 3}}, {}, []],
  ['a plain file that gets its first verb', {S: {B: 2}}, {...VERB, S: {B: 2}}, {}, []],
  ['a key inside a merge', VERB, {...VERB, 'MERGE|S': {B: 2}}, {}, []]
])('ignored-key in a review, for %s', async (_, before, after, inputs, severities) => {
  const {result} = await review({[BASE]: {A: 1, S: {B: 1}}, 's.json': {}, [PRODUCTION]: before}, {[PRODUCTION]: after}, inputs)
  const problems = [...result.diagnostics, ...result.notices].filter(({code}) => code === 'ignored-key')
  expect(problems.map(({severity}) => severity)).toEqual(severities)
  expect(result.review.thingsToCheck).toHaveLength(severities.length)
})

test.each([
  ['', 0],
  ['local-value@A=off', 1]
])('one more local value, with the rules %j, gives %i things to check', async (rules, amount) => {
  const files = {[BASE]: {A: 'localhost'}, [PRODUCTION]: {}}
  const {result} = await review(files, {[BASE]: {A: 'localhost', B: 'localhost'}}, {rules})
  expect(result.review.thingsToCheck).toHaveLength(amount)
})

test.each([
  ['whose last key is deleted', {F: {A: 2}}, 0],
  ['that is new', {}, 1]
])('{} over a section %s gives %i things to check', async (_, before, amount) => {
  const {result} = await review({[BASE]: {F: {A: 1}}, [PRODUCTION]: before}, {[PRODUCTION]: {F: {}}})
  expect(result.review.thingsToCheck).toHaveLength(amount)
})

test('"The same" joins only problems with the same message', async () => {
  const files = {[BASE]: {S: {A: '', B: '', C: ''}}, [PRODUCTION]: {}}
  const {open} = await review(files, {[PRODUCTION]: {S: {'REPLACE|A': 1, 'REPLACE|B': 2, 'REPLACE|C': []}}})
  expect(open).toMatch(/to a number.*The same: `S:B` \(line 4\)\.\n[^]*`S:C` changes from a string to an array/)
})

test('repairing a duplicate key removes no setting, and is still deployed', async () => {
  const {headline, rows, comparison} = await review({[BASE]: '{"A": 1, "a": 1}', [PRODUCTION]: {}}, {[BASE]: {A: 1}})
  expect(headline).toBe('## 🔶 1 duplicate key repaired')
  expect(rows).toEqual([])
  expect(comparison.environments).toEqual([{name: 'Production', status: 'changed', changes: []}])
})

test.each([
  ['plain', {U: 'p'}, false],
  ['a transform', {'REPLACE|U': 'p'}, true]
])('a change to the base that only a lower layer hides, if that is %s', async (_, production, isClear) => {
  const files = {[BASE]: {U: 'a'}, [PRODUCTION]: production, 'appsettings.Production.eu.json': {R: 'eu'}}
  expect((await review(files, {[BASE]: {U: 'b'}})).headline.includes('✅')).toBe(isClear)
})
