import {expect, test} from '@jest/globals'
import {parseValue} from '../../src/json/reading/parse.js'
import {renderJsonReport} from '../../src/report/json-report.js'
import {showValue} from '../../src/report/redaction/redaction.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {pair} from '../support/sandbox.js'

const show = (path, value) => showValue(parseValue(JSON.stringify(value)), path.split('/'), 'redacted').text

test.each([
  ...['Smtp/Password', 'db_pwd', 'ClientSecret', 'Tokens/0', 'apikey', 'SIGNING_KEY', 'KeyMaterial', 'Jwt:Key'],
  ...['ConnectionStrings/Orders', 'EventBusConnection', 'Sentry/Dsn', 'Headers/Authorization']
])('a value at %s is hidden', path => {
  expect([show(path, 'x'), show(path, 1234), show(path, {a: ['x']})]).toEqual(['***', '***', '***'])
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
  `ghp_${'x'.repeat(36)}`
])('the text %s is hidden anywhere', text => {
  expect([show('A', text), show('A', {b: [text, 1]})]).toEqual(['***', '{"b":[***,1]}'])
})

test.each([
  ['Keycloak/Url', 'https://id.example.com/realms/a?b=c'],
  ['Mail/From', 'shop@example.com'],
  ['Jwt/ValidateIssuerSigningKey', false],
  ['MaxConnections', 10]
])('%s is shown', (path, value) => {
  expect(show(path, value)).toBe(JSON.stringify(value))
})

test('a name and value pair is hidden by its name', () => {
  expect(show('Env', {Name: 'DB_PASSWORD', Value: 'x'})).toBe('{"Name":"DB_PASSWORD","Value":***}')
})

test('the secret that an earlier in-place run wrote is not shown as the old value', async () => {
  const sandbox = pair({A: '', O: {B: ''}}, {'REPLACE|A': '#{V}#', 'REPLACE|O': {B: ''}})
  const inputs = {'in-place': true, environments: 'QA', variables: 'V', set: 'O:B=hush2'}
  await sandbox.run(inputs, {V: 'hush1'})
  const result = await sandbox.run(inputs, {V: 'hush1'})
  expect(result.environments[0].files[0].changes).toHaveLength(4)
  expect(renderSummary(result, 'all') + renderJsonReport(result, 'all')).not.toContain('hush')
})
