import {describe, expect, test} from '@jest/globals'
import {bundleTest} from '../support/project.js'
import {BASE, PRODUCTION, review, REVIEW, STAGING, under} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'

/** Each case has the base and Production before, the same after, and what the notices say. */
const cases = (code, table) =>
  test.each(table)('%s', async (_, before, after, said) => {
    const toFiles = ([base, own]) => ({[BASE]: base, ...(own && {[PRODUCTION]: own})})
    const {result, headline} = await review(toFiles(before), toFiles(after))
    const messages = result.notices.filter(notice => notice.code === code).map(({message}) => message)
    expect(messages).toEqual(said.map(words => expect.stringMatching(words)))
    if (said.length > 0) expect(headline).toMatch(/^## ⚠️ \d things? to check/)
  })

const mail = {Host: 'a', Port: 25, Sender: 'shop'}
const own = {Smtp: {Host: 'b'}}

// prettier-ignore
describe('left-behind', () => cases('left-behind', [
  ['a renamed section', [{Smtp: mail}, own], [{Email: mail}, own], [/"Smtp:Host".*"Email:Host".*gets "a"/]],
  ['a section that also changes', [{Smtp: mail}, own], [{Email: {...mail, Host: 'c', Tls: true}}, own], [/gets "c"/]],
  ['a section under a new parent', [{Smtp: mail}, own], [{App: {Smtp: mail}}, own], [/"App:Smtp:Host"/]],
  ['a key that moves', [{Smtp: mail, Net: {A: 1}}, own], [{Smtp: {Port: 25, Sender: 'shop'}, Net: {A: 1, Host: 'a'}}, own], [/"Net:Host"/]],
  ['a flat key in another case', [{Smtp: mail}, {'smtp:HOST': 'b'}], [{Email: mail}, {'smtp:HOST': 'b'}], [/"Email:HOST"/]],
  ['a directive', [{Db: {Retries: 3}}, {'SET|Db:Retries': 9}], [{Db: {Attempts: 3}}, {'SET|Db:Retries': 9}], [/gets 3/]],
  ['a list', [{Hosts: ['a']}, {Hosts: ['b', 'c']}], [{Servers: ['a']}, {Hosts: ['b', 'c']}], [/"Hosts".*"Servers"/]],
  ['a key that only the environment has', [{Smtp: mail}, {Smtp: {Tls: true}}], [{Email: mail}, {Smtp: {Tls: true}}], [/no value/]],
  ['a credential', [{Password: 'hush1'}, {Password: 'hush2'}], [{Phrase: 'hush1'}, {Password: 'hush2'}], [/gets the base's value\. /]],
  ['an environment that follows', [{Smtp: mail}, own], [{Email: mail}, {Email: own.Smtp}], []],
  ['one that sets both', [{Smtp: mail}, own], [{Email: mail}, {...own, Email: {Host: 'a'}}], []],
  ["the base's value as text", [{Smtp: mail}, {Smtp: {Port: '25'}}], [{Email: mail}, {Smtp: {Port: '25'}}], []],
  ['two candidates', [{A: 5}, {A: 2}], [{B: 5, C: 5}, {A: 2}], []],
  ['two origins', [{A: 5, B: 5}, {A: 2}], [{C: 5}, {A: 2}], []],
  ['two sections that become one', [{Smtp: mail, Backup: mail}, own], [{Email: mail}, own], []],
  ['another value', [{A: 1}, {A: 2}], [{B: 3}, {A: 2}], []],
  ['a section with other children', [{Smtp: mail}, own], [{Queue: {Host: 'q', Size: 1, Name: 'n'}}, own], []],
  ['a log level', [{Logging: {LogLevel: {A: 'Warning'}}}, {'Logging:LogLevel:A': 'Error'}], [{Logging: {LogLevel: {B: 'Warning'}}}, {'Logging:LogLevel:A': 'Error'}], []]
]))

const auth = {Auth: {Oidc: {Authority: 'a', Scopes: ['x']}}}

// prettier-ignore
describe('misplaced', () => cases('misplaced', [
  ['a parent too few', [auth, {}], [auth, {Oidc: {Authority: 'b'}}], [/"Oidc:Authority".*"Auth:Oidc:Authority"/]],
  ['one too few in the middle', [auth, {}], [auth, {Auth: {Authority: 'b'}}], [/"Auth:Authority"/]],
  ['a parent too many', [auth, {}], [auth, {'ADD|App': auth}], [/"App:Auth:Oidc:Authority"/]],
  ['a first file', [auth], [auth, {Oidc: {Authority: 'b'}}], [/"Oidc:Authority"/]],
  ['a base that gains it elsewhere', [{}, {}], [auth, {Oidc: {Authority: 'b'}}], [/"Oidc:Authority"/]],
  ['two parents', [auth, {}], [auth, {Authority: 'b'}], []],
  ['an index', [auth, {}], [auth, {Oidc: {Scopes: ['y']}}], []],
  ['an environment that sets both', [auth, {}], [auth, {...auth, Oidc: {Authority: 'b'}}], []],
  ['one that was there before', [auth, {Oidc: {Authority: 'b'}}], [auth, {Oidc: {Authority: 'c'}}], []],
  ['two candidates', [{A: {N: 1}, B: {N: 1}}, {}], [{A: {N: 1}, B: {N: 1}}, {N: 2}], []],
  ["a log provider's level", [{'Logging:LogLevel:Default': 'Debug'}, {}], [{'Logging:LogLevel:Default': 'Debug'}, {'Logging:Console:LogLevel:Default': 'Error'}], []]
]))

const gains = (settings, ...said) => [JSON.stringify(settings), [{}, {}], [{}, settings], said]
const inBase = (A, ...said) => [
  `the base alone, from ${JSON.stringify(A)}`,
  [{A}],
  [{A: 'https://qa.example.com'}],
  said
]

// prettier-ignore
describe('test-host', () => cases('test-host', [
  gains({A: 'https://maps-dev.example.com/v1'}, /"maps-dev.example.com"/),
  gains({A: 'amqp://rabbit-uat2:5672'}, /"rabbit-uat2"/),
  gains({A: 'api.sandbox.example.com'}, /"api.sandbox/),
  gains({Host: 'smtp-staging'}, /"smtp-staging"/),
  gains({Db: 'Server=tcp:sql-test.example.com,1433;Password=hush'}, /"sql-test.example.com"/),
  gains({Url: 'https://me:hush@hush-qa.example.com'}, /^(?!.*hush)/),
  ...['https://dev.azure.com/a', 'https://pkgs.dev.azure.com', 'https://shop.dev', 'https://devices.example.com', 'https://example.com/test', 'https://test:pw@example.com', 'Shop.Test.Handlers', 'test@example.com', 'dev', 'Server=sql;Database=test'].map(A => gains({A})),
  ['one that it had', [{}, {A: 'https://qa.example.com'}], [{}, {A: 'https://uat.example.com'}], []],
  ['one that is renamed', [{}, {A: 'https://qa.example.com'}], [{}, {B: 'https://qa.example.com'}], []],
  ['one that moves in its list', [{}, {L: ['https://qa.example.com', 'a', 'b']}], [{}, {L: ['a', 'b', 'https://qa.example.com']}], []],
  ['one that is inherited again', [{A: 'https://qa.example.com'}, {A: 'https://example.com'}], [{A: 'https://qa.example.com'}, {}], [/qa/]],
  inBase('https://example.com', /qa/), inBase(''), inBase('http://localhost'), inBase(undefined)
]))

test('test-host is not for other environments, nor for a test project', async () => {
  const files = host => ({
    [`Api/${BASE}`]: {},
    [`Api/${STAGING}`]: {A: host},
    ...under('Api.Tests', {[BASE]: {A: host}})
  })
  expect((await review(files('https://example.com'), files('https://qa.example.com'))).result.notices).toEqual([])
})

test('show-values: none keeps the value and the host out of the messages', async () => {
  const edits = {[BASE]: {Email: mail}, [PRODUCTION]: {...own, Url: 'https://qa.example.com'}}
  const {result, comment} = await review({[BASE]: {Smtp: mail}, [PRODUCTION]: own}, edits, {'show-values': 'none'})
  expect(result.noticeCodes).toEqual(['left-behind', 'test-host'])
  expect(comment).not.toMatch(/`"?a"?`|example/)
})

bundleTest('a gate stops the writes, and the summary still has the review', async () => {
  const sandbox = new Sandbox({[BASE]: {Smtp: mail}, [PRODUCTION]: own}).commit({[BASE]: {Email: mail}})
  const {status, annotations, summary} = await sandbox.action({...REVIEW, 'dry-run': false, rules: 'left-behind=error'})
  expect(status).toBe(1)
  expect(annotations).toMatchObject([{severity: 'error', title: 'left-behind', file: PRODUCTION, line: '3'}])
  expect(summary).toMatch(/^## ❌[^]*left-behind[^]*`Smtp` → `Email`/)
  expect(sandbox.files()).toEqual([])
})

test.each([
  ['is not reported if set replaces the value', 'https://qa.example.com', {set: 'A=https://example.com'}, []],
  ['is reported for a connection string with a token', 'Server=sql-qa;Password=#{V}#', {variables: 'V'}, ['test-host']]
])('test-host %s', async (_, A, inputs, codes) => {
  const {result} = await review({[BASE]: {A: ''}, [PRODUCTION]: {}}, {[PRODUCTION]: {A}}, inputs, {V: 'v'})
  expect(result.noticeCodes).toEqual(codes)
})

test("what production's first file inherits is not an old problem", async () => {
  const {headline} = await review({[BASE]: {A: 'http://localhost'}}, {[PRODUCTION]: {}})
  expect(headline).toBe('## ⚠️ 1 thing to check; the file for Production is new')
})
