import {expect, test} from '@jest/globals'
import {pair} from '../../support/sandbox.js'

const BASE = '{\n"Port": 80,\n"Db": {\n"Host": "a",\n"Pool": 5},\n"Hosts": ["a", "b"]}'
const run = (schema, transform = {}, inputs = {}, files = {}) =>
  pair(BASE, transform, {'s.json': schema, ...files}).run({schema: 's.json', ...inputs})
const on = (key, rule) => ({properties: {[key]: rule}})

test.each([
  [
    'a boolean exclusiveMaximum in draft 4',
    'http://json-schema.org/draft-04/schema#',
    on('Port', {maximum: 80, exclusiveMaximum: true})
  ],
  ['const in draft 6', 'http://json-schema.org/draft-06/schema#', on('Port', {const: 1})],
  ['a list of items in draft 7', 'https://json-schema.org/draft-07/schema', on('Hosts', {items: [{const: 'x'}]})],
  [
    'dependentRequired in draft 2019-09',
    'https://json-schema.org/draft/2019-09/schema',
    {dependentRequired: {Port: ['Tls']}}
  ],
  [
    'prefixItems in draft 2020-12',
    'https://json-schema.org/draft/2020-12/schema',
    on('Hosts', {prefixItems: [{const: 'x'}]})
  ],
  ['prefixItems without $schema', undefined, on('Hosts', {prefixItems: [{const: 'x'}]})],
  ['a list of items without $schema', undefined, on('Hosts', {items: [{const: 'x'}]})],
  ['a format', undefined, on('Db', on('Host', {format: 'uri'}))],
  ['a schema with $async', undefined, {$async: true, required: ['Tls']}]
])('enforces %s', async (_, $schema, rule) => {
  expect((await run({$schema, ...rule})).codes).toEqual(['schema'])
  expect((await run({$schema, required: ['Port']})).codes).toEqual([])
})

test.each([
  [
    'a value of the base',
    on('Db', on('Pool', {minimum: 9})),
    '{"SET|Db:Host": "b"}',
    'appsettings.json',
    5,
    '"Db:Pool" must be >= 9'
  ],
  [
    'the last write',
    on('Port', {maximum: 9}),
    '{"SET|Port": 1,\n"REPLACE|Port": 10}',
    'appsettings.QA.json',
    2,
    '"Port"'
  ],
  [
    'a write of the parent',
    on('Db', on('Pool', {minimum: 9})),
    '{\n"SET|Db": {\n"Pool": 1}}',
    'appsettings.QA.json',
    2,
    '"Db:Pool"'
  ],
  [
    'an item that has moved',
    on('Hosts', {items: {enum: ['a', 'b']}}),
    '{\n"ADD|Hosts:2": "c",\n"REMOVE|Hosts:0": 0}',
    'appsettings.QA.json',
    2,
    '"Hosts:1" must be one of ["a","b"]'
  ],
  [
    'a removal',
    on('Db', {required: ['Host']}),
    '{\n"REMOVE|Db:Host": 0,\n"SET|Db:Pool": 1}',
    'appsettings.QA.json',
    2,
    '"Db:Host" is required'
  ],
  ['a key that never was', on('Db', {required: ['User']}), '{"SET|Db:Pool": 1}', 'appsettings.json', 3, '(In QA.)'],
  [
    'an extra key',
    on('Db', {properties: {Host: {}, Pool: {}}, additionalProperties: false}),
    '{\n\n"ADD|Db:a/b": 1}',
    'appsettings.QA.json',
    3,
    '"Db:a/b" is not allowed'
  ],
  [
    'an edit inside an array',
    on('Hosts', {maxItems: 2}),
    '{\n"MERGE|Hosts": "c"}',
    'appsettings.QA.json',
    2,
    '"Hosts"'
  ],
  [
    'a parent written after its inside',
    on('Db', {minProperties: 3}),
    '{"REMOVE|Db:Host": 0,\n"SET|Db": {}}',
    'appsettings.QA.json',
    2,
    '"Db"'
  ]
])('a violation points at %s', async (_, schema, transform, file, line, words) => {
  const {diagnostics} = await run(schema, transform)
  expect(diagnostics).toMatchObject([{code: 'schema', file, line, message: expect.stringContaining(words)}])
})

test('a violation by a secret names the line of set, and nothing in the value', async () => {
  const schema = {properties: {Port: {enum: [1]}, Db: {additionalProperties: false}}}
  const {messages} = await run(schema, {}, {set: 'Port=4242\nDb:={"hush": 1}'})
  expect(messages).toMatch(/"Port".*set line 1[^]*inside "Db".*set line 2/)
  expect(messages).not.toMatch(/4242|hush/)
})

test.each([undefined, 'https://example.com/schemas/s.json'])(
  'a reference to a file is followed, with the id %s',
  async $id => {
    const files = {'parts/port.json': '// commented\n{"$defs": {"port": {"maximum": 9}}}'}
    expect((await run({$id, ...on('Port', {$ref: 'parts/port.json#/$defs/port'})}, {}, {}, files)).codes).toEqual([
      'schema'
    ])
  }
)

test('each base can have its own schema, which is no environment', async () => {
  const files = {
    'appsettings.mail.json': {A: 1},
    'appsettings.mail.QA.json': {},
    'appsettings.schema.json': {required: ['B']}
  }
  const {diagnostics} = await run(
    {required: ['Port']},
    {},
    {schema: 'appsettings=s.json\nappsettings.mail.json=appsettings.schema.json'},
    files
  )
  expect(diagnostics).toMatchObject([{code: 'schema', file: 'appsettings.mail.json'}])
})

test.each([
  ['a $ref to a URL', {$ref: 'https://example.invalid/s.json'}, {}, 'input', /nothing is ever fetched/],
  ['a $ref to nothing', {$ref: '#/$defs/none'}, {}, 'input', /not valid/],
  ['an unknown type', {type: 'thing'}, {}, 'input', /not valid/],
  ['an unknown draft', {$schema: 'http://json-schema.org/draft-03/schema#'}, {}, 'input', /not known/],
  ['a schema file that does not exist', {}, {schema: 'none.json'}, 'input', /does not exist/],
  ['a schema for a base that is not built', {}, {schema: 'other=s.json'}, 'input', /not built/],
  ['a schema that is not JSON', '{"a" 1}', {}, 'syntax', /colon/]
])('refuses %s', async (_, schema, inputs, code, message) => {
  expect(await run(schema, {}, inputs)).toMatchObject({codes: [code], messages: expect.stringMatching(message)})
})

const DRAFT = {
  4: 'http://json-schema.org/draft-04/schema#',
  7: 'http://json-schema.org/draft-07/schema#',
  2020: 'https://json-schema.org/draft/2020-12/schema'
}

test.each([
  ['a pattern that is invalid with the u flag', 7, {pattern: '^[\\w-.]+$'}, 'a-b.c', 'a b'],
  ['a pattern with a Unicode class', 7, {pattern: '^\\p{Lu}$'}, 'É', 'é'],
  ['multipleOf to decimals exactly', 7, {multipleOf: 0.01}, 1234567.89, 1234567.891],
  ['multipleOf to very large and small numbers', 4, {multipleOf: 1}, 1e21, 1e-10],
  ['multipleOf to negative numbers', 2020, {multipleOf: 2.5}, -10, 6],
  ['only the $ref in draft 7', 7, {$ref: '#/definitions/small', minimum: 7, type: 'string'}, 5, 10],
  ['keywords beside a $ref in draft 2020-12', 2020, {$ref: '#/definitions/small', minimum: 7}, 8, 5],
  ['a draft 4 limit from draft 7', 7, {$ref: 'draft4.json#/definitions/small'}, 8, 9],
  ['a draft 4 tuple from draft 2020-12', 2020, {$ref: 'draft4.json#/definitions/pair'}, [1], [1, 2]],
  ['a draft 2020-12 file from draft 4', 4, {$ref: 'draft2020.json'}, [1, 'a'], ['a']]
])('applies %s', async (_, draft, rule, good, bad) => {
  const files = {
    's.json': {$schema: DRAFT[draft], ...on('V', rule), definitions: {small: {maximum: 9}}},
    'draft4.json': {
      $schema: DRAFT[4],
      id: 'draft4.json',
      definitions: {small: {maximum: 9, exclusiveMaximum: true}, pair: {items: [{}], additionalItems: false}}
    },
    'draft2020.json': {$schema: DRAFT[2020], prefixItems: [{type: 'number'}]}
  }
  const codesFor = async value => (await pair({V: value}, {}, files).run({schema: 's.json'})).codes
  expect(await codesFor(good)).toEqual([])
  expect(await codesFor(bad)).toEqual(['schema'])
})

test('an error in a referenced schema names that file', async () => {
  const {diagnostics} = await run({$schema: DRAFT[7], $ref: 'part.json'}, {}, {}, {'part.json': {type: 'thing'}})
  expect(diagnostics).toMatchObject([{code: 'input', file: 'part.json'}])
})
