import {describe, expect, test} from '@jest/globals'
import {pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'

const BASE = {Path: '/data', Db: {Host: 'dev', Port: 1}, Cors: {Origins: ['a']}, Log: {Level: {'Shop.Api': 'Debug'}}}

async function run(names, variables, inputs, transform = {}) {
  const sandbox = pair(BASE, transform)
  const result = await sandbox.run({'set-from-env': names, ...inputs}, variables)
  const problems = [...result.diagnostics, ...result.notices].map(({code, message}) => `${code}: ${message}`)
  return {result, problems, settings: result.outcome === 'write' ? sandbox.json(QA_OUTPUT) : undefined}
}

// prettier-ignore
describe('sets', () => test.each([
  ['a value whole, with its spaces and line breaks', '*', {'Db.Host': ' a\n"b" '}, {Db: {Host: ' a\n"b" ', Port: 1}}],
  ['a number over a number, in any case', '*', {DB__PORT: '5'}, {Db: {Host: 'dev', Port: 5}}],
  ['a key with dots', '*', {'Log__Level__Shop.Api': 'Error'}, {Log: {Level: {'Shop.Api': 'Error'}}}],
  ['a list over a list', '*', {'Cors:Origins': ' ["b", "c"]\n'}, {Cors: {Origins: ['b', 'c']}}],
  ['a list, and then its item', '*', {'Cors.Origins.0': 'x', 'Cors.Origins': '["b", "c"]'}, {Cors: {Origins: ['x', 'c']}}],
  ['a token as plain text', '*', {Db__Host: '#{X}#'}, {Db: {Host: '#{X}#', Port: 1}}],
  ['one value under two names', '*', {Db__Port: '2', 'Db.Port': '2'}, {Db: {Host: 'dev', Port: 2}}],
  ['nothing from a name of one part', '*', {Db__Port: '2', PATH: '/bin', DB_HOST: 'x', DOTNET__NOLOGO: '1'}, {Db: {Host: 'dev', Port: 2}}],
  ['a name of one part that is listed', 'Path', {Path: '/x', Db__Port: '2'}, {Path: '/x'}],
  ['nothing from an optional variable that is empty', '* Db__Host?', {Db__Host: '', Db__Port: '2'}, {Db: {Host: 'dev', Port: 2}}]
])('%s', async (_, names, variables, changed) => {
  const {problems, settings} = await run(names, variables)
  expect(problems).toEqual([])
  expect(settings).toEqual({...BASE, ...changed})
}))

// prettier-ignore
describe('reports', () => test.each([
  ['an empty variable', '*', {Db__Host: ''}, /^missing-variable/],
  ['a listed variable that is not set', 'Db__Host', {}, /^missing-variable/],
  ['a macro that Azure has not expanded', '*', {Db__Host: '$(dbHost)', TF_BUILD: 'True'}, /^missing-variable/],
  ['two values for one setting', '*', {Db__Host: 'a', 'Db.Host': 'b'}, /^ambiguous.*"Db.Host" and "Db__Host"/],
  ['a mistyped key', '*', {'Cors.Orgins': '[]'}, /^near-miss.*"Cors.Origins"/],
  ['a mistyped section', '*', {Crs__Origins: '[]'}, /^near-miss.*"Cors__Origins"/],
  ['an unknown key of a section', '*', {Db__Hostname: 'a'}, /^near-miss.*"Db__Host"/],
  ['a missing first part', '*', {'Level.Shop.Api': 'a'}, /^near-miss.*"Log.Level.Shop.Api"/],
  ['one underscore for two', '*', {Db_Host: 'a'}, /^near-miss.*"Db__Host"/],
  ['a name whose dots Azure has replaced', '*', {DB_HOST: 'a', TF_BUILD: 'True'}, /^near-miss.*"Db__Host"/],
  ['text over a list', '*', {Cors__Origins: 'a,b'}, /^type-change.*JSON array/],
  ['no variable that names a setting', '*', {Other__Key: 'a'}, /^unused-variable/],
  ['a pattern', 'Db__*', {}, /^input/]
])('%s', async (_, names, variables, problem) => {
  expect((await run(names, variables)).problems).toEqual([expect.stringMatching(problem)])
}))

test('it comes after variables, and before set and remove', async () => {
  const variables = {V: 'token', Db__Host: 'env', Db__Port: '2', 'Log.Level.Shop.Api': 'env'}
  const inputs = {variables: 'V', set: 'Db:Port=3', remove: 'Log:Level'}
  const {settings} = await run('*', variables, inputs, {'REPLACE|Db:Host': '#{V}#'})
  expect(settings).toMatchObject({Db: {Host: 'env', Port: 3}})
  expect(settings.Log).toEqual({})
})

test('a listed variable adds its key, with its sections', async () => {
  const {settings, result} = await run('Db.Pool, Mail__Smtp__Port', {'Db.Pool': '9', Mail__Smtp__Port: '25'})
  expect(result.noticeCodes).toEqual(['new-key', 'new-key'])
  expect(settings).toMatchObject({Db: {Pool: '9'}, Mail: {Smtp: {Port: '25'}}})
})

test('a variable for a setting that only one environment has is no mistake', async () => {
  const sandbox = pair(BASE, {'ADD|Db:Pool': 1}, {'appsettings.UAT.json': {}})
  const result = await sandbox.run({'set-from-env': '*'}, {Db__Pool: '2'})
  expect(result).toMatchObject({codes: [], noticeCodes: [], notes: ['"Db:Pool" is set from the variable "Db__Pool".']})
  expect(sandbox.json('transformed-settings/UAT/appsettings.json')).toEqual(BASE)
})

test('a variable for a setting of a file that is not edited is a warning, whose fix works', async () => {
  const sandbox = new Sandbox({'appsettings.json': BASE, 'appsettings.Production.json': {Cdn: {Url: 'a'}}})
  const inputs = {'in-place': true, 'set-from-env': '*', strictness: 'strict'}
  const {messages} = await sandbox.run(inputs, {Cdn__Url: 'b'})
  const [, file] = /Name "(.*?)" in source-directory too/.exec(messages)
  expect((await sandbox.run({...inputs, 'source-directory': `.\n${file}`}, {Cdn__Url: 'b'})).codes).toEqual([])
  expect(sandbox.json(file)).toEqual({Cdn: {Url: 'b'}})
})

// prettier-ignore
describe('set writes', () => test.each([
  ['JSON text over an object as an object', {set: 'Db={"Host": "a"}'}, {Db: {Host: 'a'}}],
  ["a token's JSON over a list as a list", {set: 'Cors.Origins=#{O}#', variables: 'O'}, {Cors: {Origins: ['b']}}],
  ['JSON text over a string as a string', {set: 'Path=["b"]'}, {Path: '["b"]'}],
  ['a new key with dots into its section', {set: 'Db.Pool=9'}, {Db: {Host: 'dev', Port: 1, Pool: '9'}}],
  ['a new key whose first part is no section at the top', {set: 'Shop.Api=1'}, {'Shop.Api': '1'}],
  ['a new item at the end of its list', {set: 'Cors.Origins.1=b'}, {Cors: {Origins: ['a', 'b']}}]
])('%s', async (_, inputs, changed) => {
  const {result, settings} = await run('', {O: '["b"]'}, inputs)
  expect(result.codes).toEqual([])
  expect(settings).toEqual({...BASE, ...changed})
}))
