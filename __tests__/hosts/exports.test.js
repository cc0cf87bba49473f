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
  ['a key with a space as env', 'env', {'A B': 'hush'}],
  ['a key that starts with # as env', 'env', {'#A': 'hush'}],
  ['a value with a line break as env', 'env', {A: 'hush\nADMIN=true'}],
  ['a key with two underscores', 'app-service', {A__B: 'hush'}],
  ['a section that ends in an underscore', 'app-service', {A_: {B: 'hush'}}],
  ['a key with an equals sign', 'app-service', {'A=B': 'hush'}],
  ['a zero character', 'app-service', {A: 'hush\0'}]
])('refuses to export %s', async (_, format, settings) => {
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
  ['null over a value', 'env', {Port: 1}, {'REPLACE|Port': null}, /^"Port" is null/],
  ['a removed section', 'env', {O: {A: 1, B: 1}, C: 1}, {'REMOVE|O': null}, /^"O" is removed/],
  ['an emptied section', 'env', {O: {A: 1}}, {'REPLACE|O': {}}, /^"O:A" is removed/],
  ['a renamed key', 'env', {Old: 1}, {'RENAME|Old': 'New'}, /^"Old" is removed/],
  ['a shorter array', 'app-service', {L: [1, 2, 3]}, {'REMOVE|MATCH()|L': [1, 2]}, /^"L" is shorter/],
  ['a changed name with a dot on App Service', 'app-service', {Log: {'A.B': 1}}, {'REPLACE|Log:A.B': 2}, /Linux/],
  ['a new name with a dash on App Service', 'app-service', {}, {'ADD|a-b': 1}, /Linux/],
  ['a name with a star for kubectl', 'env', {}, {'ADD|*.example.org': 1}, /kubectl/],
  ['a name that starts with a digit', 'env', {}, {'ADD|1st': 1}, /kubectl/],
  ['a name of 254 characters', 'env', {}, {[`ADD|${'a'.repeat(254)}`]: 1}, /kubectl/],
  ['a connection string prefix', 'env', {}, {'ADD|SqlConnStr_Db': 1}, /connection string/],
  ['a Key Vault reference in JSON', 'preserve', {}, {'ADD|K': VAULT}, /app-service/],
  ['a Key Vault reference in an array', 'compact', {}, {'ADD|K': [VAULT]}, /app-service/]
])('reports wrong-for-host at the directive for %s', async (_, format, base, transform, message) => {
  const {codes, notices} = await pair(base, transform).run({format, strictness: 'strict'})
  expect(codes).toEqual([])
  expect(notices).toMatchObject([
    {code: 'wrong-for-host', file: 'appsettings.QA.json', message: expect.stringMatching(message)}
  ])
})

const TEMPLATE = {Logging: {LogLevel: {Default: 'Information', 'Microsoft.AspNetCore': 'Warning'}}, AllowedHosts: '*'}

test.each([
  ['a name with a dot in an env file', 'env', TEMPLATE, {'REPLACE|Logging:LogLevel:Microsoft.AspNetCore': 'Error'}],
  [
    'an unchanged name with a dot on App Service',
    'app-service',
    TEMPLATE,
    {'REPLACE|Logging:LogLevel:Default': 'Error'}
  ],
  ['a Key Vault reference on App Service', 'app-service', {K: ''}, {'REPLACE|K': VAULT}],
  ['null where the base has no value', 'env', {Port: null, None: null}, {'REMOVE|None': null, 'ADD|New': null}],
  ['a rename in case only and a longer array', 'env', {old: 1, L: [1]}, {'RENAME|old': 'OLD', 'MERGE|L': [2]}],
  ['a Key Vault reference in a list of app settings', 'preserve', [{name: 'K', value: VAULT}], {}]
])('reports nothing for %s', async (_, format, base, transform) => {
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
