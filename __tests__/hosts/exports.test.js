import {expect, test} from '@jest/globals'
import {pair, Sandbox} from '../support/sandbox.js'

const SETTINGS = '{"Log": {"A.B": " x "}, "L": [1.0, "\\"a\\"=b"], "P:Q": true, "None": null, "Empty": {}}'
const FILES = {env: 'appsettings.env', 'app-service': 'appsettings.app-service.json'}
const VARIABLES = [
  ['Log__A.B', ' x '],
  ['L__0', '1.0'],
  ['L__1', '"a"=b'],
  ['P__Q', 'true']
]

test('env and app-service list the same variables, in the order of the file', async () => {
  const sandbox = pair(SETTINGS, {})
  for (const format of Object.keys(FILES)) {
    expect(await sandbox.run({format, prune: true})).toMatchObject({codes: [], pruned: []})
  }
  expect((await sandbox.run({prune: true})).pruned).toEqual([])
  expect(sandbox.text(`transformed-settings/QA/${FILES.env}`)).toBe(
    VARIABLES.map(pair => `${pair.join('=')}\n`).join('')
  )
  expect(sandbox.json(`transformed-settings/QA/${FILES['app-service']}`)).toEqual(
    VARIABLES.map(([name, value]) => ({name, value}))
  )
})

test.each([
  ['env', {'A B': 'hush'}],
  ['env', {'#A': 'hush'}],
  ['env', {A: 'hush\nADMIN=true'}],
  ['app-service', {A__B: 'hush'}],
  ['app-service', {A_: {B: 'hush'}}],
  ['app-service', {'A=B': 'hush'}],
  ['app-service', {A: 'hush\0'}]
])('%s cannot carry %j', async (format, settings) => {
  const sandbox = pair(settings, {})
  const {diagnostics} = await sandbox.run({format})
  expect(diagnostics).toMatchObject([
    {code: 'cannot-export', file: 'appsettings.json', message: expect.not.stringContaining('hush')}
  ])
  expect(sandbox.files()).toMatchObject([])
})

test.each(Object.keys(FILES))(
  'check names the settings in which %s differs, but none inside a secret',
  async format => {
    const sandbox = pair({O: {A: 1, B: 1}, L: [{}]}, {})
    await sandbox.run({format, layout: 'flat'})
    expect(sandbox.files()).toEqual([FILES[format].replace('.', '.QA.')])
    expect((await sandbox.run({format, layout: 'flat', check: true})).codes).toEqual([])
    const {messages} = await sandbox.run({format, layout: 'flat', check: true, set: 'O:B=2\nL:0:={"hush": 1}'})
    expect(messages).toContain('differs in "O:B", "L:0".')
  }
)

const FUNCTIONS = {
  IsEncrypted: false,
  Values: {Bus__namespace: 'x', 'A:B': '1', Old: 'o'},
  Host: {CORS: '*'},
  ConnectionStrings: {Db: 'd'}
}

test('an Azure Functions file gives the names that its host reads', async () => {
  const sandbox = new Sandbox({'local.settings.json': FUNCTIONS, 'local.settings.QA.json': {'REMOVE|Values:Old': null}})
  const inputs = {'source-directory': 'local.settings.json', format: 'env'}
  expect(await sandbox.run(inputs)).toMatchObject({codes: [], notices: []})
  expect(sandbox.text('transformed-settings/QA/local.settings.env')).toBe(
    'Bus__namespace=x\nA__B=1\nConnectionStrings__Db=d\n'
  )
  const {messages} = await sandbox.run({...inputs, check: true, set: 'Values:={"hush": "1"}'})
  expect(messages).toContain('differs in "Values".')
})

const VAULT = '@Microsoft.KeyVault(VaultName=v;SecretName=s)'

test.each([
  ['env', {Port: 1}, {'REPLACE|Port': null}, /^"Port" is null/],
  ['env', {O: {A: 1, B: 1}, C: 1}, {'REMOVE|O': null}, /^"O" is removed/],
  ['env', {O: {A: 1}}, {'REPLACE|O': {}}, /^"O:A" is removed/],
  ['env', {Old: 1}, {'RENAME|Old': 'New'}, /^"Old" is removed/],
  ['app-service', {L: [1, 2, 3]}, {'REMOVE|MATCH()|L': [1, 2]}, /^"L" is shorter/],
  ['app-service', {Log: {'A.B': 1}}, {'REPLACE|Log:A.B': 2}, /Linux/],
  ['app-service', {}, {'ADD|a-b': 1}, /Linux/],
  ['env', {}, {'ADD|*.example.org': 1}, /kubectl/],
  ['env', {}, {'ADD|1st': 1}, /kubectl/],
  ['env', {}, {[`ADD|${'a'.repeat(254)}`]: 1}, /kubectl/],
  ['env', {}, {'ADD|SqlConnStr_Db': 1}, /connection string/],
  ['preserve', {}, {'ADD|K': VAULT}, /app-service/],
  ['compact', {}, {'ADD|K': [VAULT]}, /app-service/]
])('%s of %j with %j is wrong for the host, at the directive', async (format, base, transform, message) => {
  const {codes, notices} = await pair(base, transform).run({format, strictness: 'strict'})
  expect(codes).toEqual([])
  expect(notices).toMatchObject([
    {code: 'wrong-for-host', file: 'appsettings.QA.json', message: expect.stringMatching(message)}
  ])
})

const TEMPLATE = {Logging: {LogLevel: {Default: 'Information', 'Microsoft.AspNetCore': 'Warning'}}, AllowedHosts: '*'}

test.each([
  ['env', TEMPLATE, {'REPLACE|Logging:LogLevel:Microsoft.AspNetCore': 'Error'}],
  ['app-service', TEMPLATE, {'REPLACE|Logging:LogLevel:Default': 'Error'}],
  ['app-service', {K: ''}, {'REPLACE|K': VAULT}],
  ['env', {Port: null, None: null}, {'REMOVE|None': null, 'ADD|New': null}],
  ['env', {old: 1, L: [1]}, {'RENAME|old': 'OLD', 'MERGE|L': [2]}],
  ['preserve', [{name: 'K', value: VAULT}], {}]
])('%s of %j with %j is right', async (format, base, transform) => {
  expect(await pair(base, transform).run({format})).toMatchObject({codes: [], notices: []})
})

test.each([
  ['text for a number', {A: 1}, {'REPLACE|A': '#{V:json}#'}, {variables: 'V'}, '"many"', ['wrong-for-host']],
  ['a number for a boolean', {A: true}, {'REPLACE|A': '#{V:json}#'}, {variables: 'V'}, '1', ['wrong-for-host']],
  ['quoted digits for a number', {A: 1}, {'REPLACE|A': '#{V:json}#'}, {variables: 'V'}, '"5"', []],
  ['a line of 64 KiB', {A: 'a'.repeat(2 ** 16 - 2)}, {}, {format: 'env'}, '', ['wrong-for-host']],
  ['a shorter line', {A: 'a'.repeat(2 ** 16 - 3)}, {}, {format: 'env'}, '', []],
  [
    'a shorter flat array',
    {L: [1, 2]},
    {'REPLACE|L': [1]},
    {layout: 'flat', 'output-directory': 'app'},
    '',
    ['wrong-for-host']
  ],
  ['the same, with no base there', {L: [1, 2]}, {'REPLACE|L': [1]}, {layout: 'flat'}, '', []],
  [
    'a dot in a name of Functions',
    {IsEncrypted: false, Values: {'A.B': '1'}},
    {},
    {format: 'app-service'},
    '',
    ['wrong-for-host']
  ],
  ['encrypted values', {IsEncrypted: true, Values: {A: '1'}}, {}, {format: 'env'}, '', ['cannot-export']]
])('%s', async (_, base, transform, inputs, V, expected) => {
  const {codes, noticeCodes} = await pair(base, transform, {'app/appsettings.json': base}).run(inputs, {V})
  expect(codes.concat(noticeCodes)).toEqual(expected)
})

test('a connection string of Functions may be an object', async () => {
  const sandbox = pair(
    {IsEncrypted: false, Values: {}, ConnectionStrings: {Db: {ConnectionString: 'a', ProviderName: 'b'}}},
    {}
  )
  await sandbox.run({format: 'env'})
  expect(sandbox.text('transformed-settings/QA/appsettings.env')).toBe('ConnectionStrings__Db=a\n')
})
