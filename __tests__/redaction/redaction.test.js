import {expect, test} from '@jest/globals'
import {SecretPaths} from '../../src/transform/secrets/secret-paths.js'
import {parseValue} from '../../src/json/reading/parse.js'
import {follow} from '../../src/json/tree/setting.js'
import {renderJsonReport} from '../../src/report/json-report.js'
import {Redactor} from '../../src/redaction/redactor.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {pair} from '../support/sandbox.js'

function show(path, value) {
  const keys = path.split('/')
  const root = parseValue(JSON.stringify(keys.reduceRight((inner, key) => ({[key]: inner}), value)))
  return new Redactor('redacted', []).show(follow(root, keys), new SecretPaths()).text
}

test.each([
  ...['Smtp/Password', 'db_pwd', 'ClientSecret', 'Tokens/0', 'apikey', 'SIGNING_KEY', 'KeyMaterial', 'Jwt:Key'],
  ...['ConnectionStrings/Orders', 'EventBusConnection', 'Sentry/Dsn', 'Headers/Authorization'],
  ...['BasicAuth', 'Jira/PAT', 'GitHubPat', 'Db/Pw', 'db_pw']
])('a value at %s is hidden', path => {
  expect(show(path, 'x')).toBe('***')
  expect(show(path, 1234)).toBe('***')
  expect(show(path, {a: ['x']})).toBe('***')
})

test.each([
  'Host=db;Username=u',
  'redis:6379,password=x',
  'amqp://user:p/w@host',
  'https://token@host/repo',
  'user:pw@tcp(host)/db',
  'https://a.example.com/c?sv=1&sig=x',
  '{"client_secret": "x"}',
  '-----BEGIN RSA PRIVATE KEY-----',
  'eyJhbGciOiJub25lIn0.e30.',
  'Bearer abcdefgh',
  '9f2c4e7a1b8d3f6052ac91e4',
  'q3Zr/8Lk+Vb2Xw0TnYh5Jg==',
  'https://example.com/hooks/Zk8qLw3Xv9Bn2Mt7Rc5Yh1Jd',
  `ghp_${'x'.repeat(36)}`
])('the text %s is hidden anywhere', text => {
  expect(show('A', text)).toBe('***')
  expect(show('A', {b: [text, 1]})).toBe('{"b":[***,1]}')
})

test.each([
  ['Keycloak/Url', 'https://id.example.com/realms/a?b=c'],
  ['Mail/From', 'shop@example.com'],
  ['Jwt/ValidateIssuerSigningKey', false],
  ['MaxConnections', 10],
  ['Auth/Authority', 'https://login.example.com/7f1ae96f-1769-4d58-b636-ca0800c6550b/v2.0'],
  ['PATH', 'api/v1/orders/v2/eu-west-1/items'],
  ['Pattern', 'OrderConfirmationEmailTemplateV2'],
  ['Group', 'rg-shop-prd-weu-001-appsvc-plan']
])('%s is shown', (path, value) => {
  expect(show(path, value)).toBe(JSON.stringify(value))
})

test('a name and value pair is hidden by its name', () => {
  expect(show('Env', {Name: 'DB_PASSWORD', Value: 'x'})).toBe('{"Name":"DB_PASSWORD","Value":***}')
})

test('the secret that an earlier in-place run wrote is not shown as the old value', async () => {
  const sandbox = pair({A: '', O: {B: ''}}, {'REPLACE|A': '#{V}#', 'REPLACE|O': {B: ''}})
  const inputs = {'in-place': true, environments: 'QA', variables: 'V', set: 'O:B=hush2', 'show-values': 'all'}
  await sandbox.run(inputs, {V: 'hush1'})
  const result = await sandbox.run(inputs, {V: 'hush1'})
  expect(result.environments[0].files[0].editor.changes()).toHaveLength(4)
  expect(renderSummary(result) + renderJsonReport(result)).not.toContain('hush')
})

test.each([
  [
    "a value that MATCH reaches beside a credential's name",
    {Name: 'DB_PASSWORD', Value: 'hush1'},
    {'MERGE|MATCH(Name)|E': {Name: 'DB_PASSWORD', Value: 'hush2'}}
  ],
  ['a value deep below such a name', {Name: 'DB_PASSWORD', Value: {A: 'hush1'}}, {'REPLACE|E:0:Value:A': 'hush2'}],
  [
    'a value whose name is removed first',
    {Name: 'DB_PASSWORD', Value: 'hush1'},
    {'REMOVE|E:0:Name': 0, 'REMOVE|E:0:Value': 0}
  ],
  [
    'ParameterValue beside ParameterKey',
    {ParameterKey: 'DbSecret', ParameterValue: 'hush1'},
    {'REPLACE|E:0:ParameterValue': 'hush2'}
  ],
  ['a header value of YARP', {RequestHeader: 'Authorization', Set: 'hush1'}, {'REPLACE|E:0:Set': 'hush2'}],
  ['a renamed password', {Password: 'hush1'}, {'RENAME|E:0:Password': 'Word'}],
  ['a value under Auth', {Auth: 'hush1'}, {'REPLACE|E:0:Auth': 'hush2'}]
])('hides %s', async (_, item, transform) => {
  const render = async mode => {
    const result = await pair({E: [item]}, transform, {'appsettings.PROD.json': {}}).run({'show-values': mode})
    return renderSummary(result) + renderJsonReport(result)
  }
  expect(await render('all')).toContain('hush1')
  expect(await render('redacted')).not.toContain('hush')
})

test('a wildcard that reaches into a secret shows none of its keys', async () => {
  const sandbox = pair({O: '#{V:json}#'}, {}, {'appsettings.PROD.json': {}})
  const result = await sandbox.run(
    {variables: 'V', set: 'O:*:N=x', remove: 'O:*:M', 'show-values': 'all'},
    {V: '{"hush": {"N": 1, "M": 1}}'}
  )
  expect(result.codes).toEqual(['type-change'])
  expect(renderSummary(result) + renderJsonReport(result)).not.toContain('hush')
})

test('a password that is moved by hand is hidden under its new name too', async () => {
  const sandbox = pair({Password: 'hush1'}, {}).commit({'appsettings.json': {Word: 'hush1', Other: 'shown'}})
  const result = await sandbox.run({'compare-to': 'HEAD'})
  const text = renderSummary(result) + renderJsonReport(result)
  expect(text).not.toContain('hush')
  expect(text).toContain('shown')
})

test("an edit to a pair's name hides no other section's values", async () => {
  const transform = {'REPLACE|Auth:HeaderName': 'Authorization', 'REPLACE|Log:Default': 'Verbose'}
  const result = await pair({Auth: {HeaderName: 'x'}, Log: {Default: 'Debug'}}, transform).run()
  expect(renderSummary(result)).toContain('Verbose')
})

test('an object is hidden whole if one of its keys is a credential', () => {
  expect(show('Weights', {'amqp://user:hush@host': 1})).toBe('***')
})
