// Each thing that is reported stands beside the sound input that looks most like it.
import {expect, test} from '@jest/globals'
import {bundleTest} from '../../support/project.js'
import {BASE} from '../../support/review.js'
import {pair, Sandbox} from '../../support/sandbox.js'

async function edit(base, inputs, variables, file = BASE) {
  const sandbox = new Sandbox({[file]: base})
  const result = await sandbox.run({'source-directory': file, 'in-place': true, ...inputs}, variables)
  const problems = [...result.diagnostics, ...result.notices].map(({code, message}) => `${code}: ${message}`)
  return {problems, settings: sandbox.json(file), notes: result.notes}
}

const ANY = {'set-from-env': '*'}
const AZURE = {TF_BUILD: 'True'}

// prettier-ignore
test.each([
  ['a top-level setting', ANY, {Title: 'live'}, [/^unused-variable.*"\*, Title"/]],
  ['the same, listed as the message says', {'set-from-env': '*, Title'}, {Title: 'live'}, []],
  ['an equal value', ANY, {Title: 'dev', Port: '80'}, []],
  ['an empty value', ANY, {Title: ''}, []],
  ['another case', ANY, {TITLE: 'live'}, []],
  ['a setting that the run writes', {...ANY, set: 'Title=x'}, {Title: 'live'}, []],
  ["a system's variable", ANY, {Path: 'C:', CI: 'true'}, []],
  ["Azure's copy of a mapped variable", ANY, {...AZURE, API_URL: 'u'}, []],
  ['the same name with another value', ANY, {...AZURE, API_URL: 'other'}, [/^near-miss.*"Api__Url"/]],
  ['an unknown key of a section', ANY, {Api__MaxRetries: '3'}, [/^near-miss.*no setting\. \* never adds.*"\*, Api__MaxRetries"/]],
  ['a close name', ANY, {Api__BaseUrl: '3'}, [/^near-miss.*Did you mean "Api__Url"/]],
  ['a name as Azure writes it', {'set-from-env': 'API_URL'}, {API_URL: 'a'}, [/^new-key.*"Api:Url"/]],
  ['a missing name with a dot', {'set-from-env': 'Api.Url'}, {}, [/^missing-variable.*npx and npm run drop/]],
  ['a missing name without one', {'set-from-env': 'Title'}, {}, [/^missing-variable.*\$\(Name\)\.$/]]
])('set-from-env with %s', async (_, inputs, variables, problems) => {
  const base = {Title: 'dev', Port: 80, Path: '/', CI: false, Api: {Url: 'x'}}
  const result = await edit(base, inputs, {Api__Url: 'u', ...variables})
  expect(result.problems).toEqual(problems.map(problem => expect.stringMatching(problem)))
})

test("the log says that an empty variable keeps the file's value", async () => {
  expect((await edit({A: {B: 1}}, {'set-from-env': '*?'}, {A__B: ''})).notes).toEqual([
    `"A:B" keeps the file's value, because the variable "A__B" is empty.`
  ])
})

// prettier-ignore
test.each([
  ['A.B.C', {}, {A: {B: {C: 'v'}}}],
  ['A.B.C', {A: {}}, {A: {B: {C: 'v'}}}],
  ['Logging.LogLevel.Shop.Api', {}, {Logging: {LogLevel: {'Shop.Api': 'v'}}}],
  ['Override.Shop.Api', {Override: {Shop: {}}}, {Override: {Shop: {Api: 'v'}}}],
  ['A.B', {'X.Y': 1}, {'X.Y': 1, 'A.B': 'v'}],
  ['A.B.C', {A: {'X.Y': 1}}, {A: {'X.Y': 1, 'B.C': 'v'}}],
  ['A.B.C', {A: {}, 'A.X': 1}, {A: {}, 'A.X': 1, 'A.B.C': 'v'}],
  ['A__B.C', {}, {A: {'B.C': 'v'}}],
  ['L.5.A', {L: []}, {L: [], 'L.5.A': 'v'}]
])('the listed variable %s is added to %j', async (name, base, expected) => {
  expect((await edit(base, {'set-from-env': name}, {[name]: 'v'})).settings).toEqual(expected)
})

test('a dotted name stays one key in a file of another kind, and in set', async () => {
  expect((await edit({}, {'set-from-env': 'a.b'}, {'a.b': 'v'}, 'editor.json')).settings).toEqual({'a.b': 'v'})
  expect((await edit({}, {set: 'a.b=v'})).settings).toEqual({'a.b': 'v'})
})

test.each([
  ['.Db.Hosts[0].Url', {Db: {Hosts: [{Url: 'x'}]}}, {Db: {Hosts: [{Url: 'v'}]}}],
  ['.["a.b"]', {'a.b': 'x'}, {'a.b': 'v'}],
  ['L[0]', {L: ['x'], 'L[0]': 'x'}, {L: ['x'], 'L[0]': 'v'}],
  ['.png', {}, {'.png': 'v'}]
])('set with the path %s', async (path, base, expected) => {
  expect((await edit(base, {set: `${path}=v`})).settings).toEqual(expected)
})

test.each([
  ['${{ secrets.DB }}', {}, ['unfilled-token']],
  ["${{vars['DB']}}", {'dry-run': true}, ['unfilled-token']],
  ['${{ secrets.DB }}', {'dry-run': true, 'token-pattern': '${{NAME}}'}, []],
  ['${{ price.total }}', {}, []]
])('the value %s with %j gets %j', async (A, inputs, noticeCodes) => {
  expect(await pair({A}, {}).run(inputs)).toMatchObject({codes: [], noticeCodes})
})

test.each([
  ['host', {version: '2.0'}, 'env', ['wrong-for-host']],
  ['host', {version: '2.0'}, 'preserve', []],
  ['host', {Name: 'a'}, 'env', []],
  ['app', {version: '2.0'}, 'env', []]
])('%s.json with %j as %s gets %j', async (name, base, format, noticeCodes) => {
  const sandbox = new Sandbox({[`${name}.json`]: base, [`${name}.QA.json`]: {}})
  expect((await sandbox.run({'source-directory': `${name}.json`, format})).noticeCodes).toEqual(noticeCodes)
})

bundleTest('the log says that the last of two values is used', async () => {
  const twice = async second =>
    (await pair({}, {}).cli(['--output-directory=a', `--output-directory=${second}`])).stdout
  expect(await twice('b')).toMatch(/^--output-directory takes one value.*\nb\/QA/)
  expect(await twice('a')).toMatch(/^a\/QA/)
})
