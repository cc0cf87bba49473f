import {describe, expect, test} from '@jest/globals'
import {apply} from '../support/engine.js'

const api = url => ({Api: {Income: {Url: url}}})
const said = ({diagnostics, notices}) => [...diagnostics, ...notices].map(({code, message}) => `${code}: ${message}`)

describe('a path in set or remove, as people type it', () => {
  test.each([
    ...['Api.Income.Url', 'Api__Income__Url', 'Api--Income--Url', 'api/income/url', 'Api:Income.Url'].map(path => [
      path,
      api
    ]),
    ['Log.Level.Microsoft.AspNetCore', value => ({Log: {Level: {'Microsoft.AspNetCore': value}}})],
    ['Values.Log.Microsoft.Azure', value => ({Values: {'Log:Microsoft.Azure': value}})],
    ['Hosts__0__Name', value => ({Hosts: [{Name: value}]})],
    ['A.B', value => ({'A.B': value, A: {B: 'stays'}})]
  ])('%s', (path, settings) => {
    const result = apply(settings('dev'), {}, {set: `# comment=1\n${path}=prod`})
    expect(JSON.parse(result.text)).toEqual(settings('prod'))
    expect(said(result)).toEqual([])
    expect(apply(settings('dev'), {}, {remove: `#\n${path}`}).text).not.toContain('dev')
  })

  test('two readings are ambiguous', () => {
    expect(said(apply({A: {'B.C': 1}, 'A.B': {C: 1}}, {}, {set: 'A.B.C=2'}))).toEqual([
      expect.stringMatching(/^ambiguous: .*"A:B.C", "A.B:C"/)
    ])
  })

  test('a section of flat keys gets a flat key', () => {
    const {text} = apply({Values: {Runtime: 'x', 'A:B': '1'}}, {}, {set: 'Values:C:D=2'})
    expect(JSON.parse(text)).toEqual({Values: {Runtime: 'x', 'A:B': '1', 'C:D': '2'}})
  })

  test.each(['Mongo: mongodb://app:hush@db/x?w=1', 'Mongo:mongodb://app:hush@db/x?w=1', 'Db: hush=1'])(
    '%s is refused without a word of it',
    set => {
      expect(said(apply({Mongo: ''}, {}, {set}))).toEqual([expect.stringMatching(/^input: set line 1 (?!.*hush)/)])
    }
  )

  test('an address that is a key can still be set', () => {
    expect(apply({'https://a': 1}, {}, {set: 'https://a=2'})).toMatchObject({text: '{"https://a":2}', codes: []})
  })
})

const sinks = {W: [{Name: 'File', Port: 80}]}

test.each([
  [api(''), {}, {set: 'Api.Incme.Url=x'}, /^new-key: .*"Api:Income"/],
  [api(''), {}, {set: 'Api__Timeout=1'}, /^new-key: .*"Api:Timeout"/],
  [{Logging: {Level: 'a'}}, {}, {set: 'Loging:Level=b'}, /^near-miss: .*"Logging:Level"/],
  [{Logging: {Level: 'a'}}, {'REPLACE|Loging:Level': 'b'}, {}, /^missing-target: .*"Logging:Level"/],
  [{L: []}, {}, {set: 'L=b'}, /^type-change: .*JSON array/],
  [api(''), {'SET|Api.Income.Url': 'x'}, {}, /^near-miss: .*"Api:Income:Url"/],
  [{Url: 1}, {'SET| Url': 2}, {}, /^near-miss: .*like "Url"/],
  [api(''), {'REPLACE|Api__Income__Url': 'x'}, {}, /^missing-target: .*"Api:Income:Url"/],
  [api(''), {'ADD|Api/Income/Url': 'x'}, {}, /^new-key: .*"Api:Income:Url"/],
  [{C: {Default: 1}}, {'MERGE|C': {Defualt: 2}}, {}, /^new-key: .*"C:Default"/],
  [{Default: 1}, {'DEFAULT|Defualt': 2}, {}, /^new-key: /],
  [{Default: 1}, {Defualt: 2}, {'plain-keys': 'overlay'}, /^new-key: /],
  [sinks, {'MERGE|MATCH(Name)|W': [{Name: 'file'}]}, {}, /^near-miss: .*"W:0"/],
  [sinks, {'ADD|MATCH(Port)|W': [{Port: '80'}]}, {}, /^near-miss: /],
  [sinks, {'REMOVE|MATCH(Name)|W': [{Name: 'FILE'}]}, {}, /^nothing-to-remove: .*letter case/],
  [
    sinks,
    {
      'MERGE|MATCH(Name)|W': [
        {Name: 'File', A: {P: 1}},
        {Name: 'File', a: {P: 2}}
      ]
    },
    {},
    /^ambiguous: /
  ],
  [
    sinks,
    {
      'MERGE|MATCH(Name)|W': [
        {Name: 'File', Port: 1},
        {Name: 'File', 'SET|Port': 2}
      ]
    },
    {},
    /^ambiguous: /
  ],
  [
    sinks,
    {
      'REPLACE|MATCH(Name)|W': [
        {Name: 'File', A: 1},
        {Name: 'File', B: 1}
      ]
    },
    {},
    /^ambiguous: /
  ],
  [sinks, {'MERGE|W': [{Name: 'File', Port: 1}]}, {}, /^kept-items: .*"MERGE\|MATCH\(Name\)\|W"/],
  [{C: {O: ['a']}}, {'MERGE|C': {O: ['b']}}, {}, /^kept-items: .*"REPLACE\|O"/],
  [{C: {O: ['a', 'b']}}, {'MERGE|C': {O: ['b']}}, {}, /^kept-items: /],
  [{C: {O: ['a']}}, {'MERGE|C': {O: []}}, {}, /^kept-items: /],
  [{H: ['a', 'b']}, {'REMOVE|H': ['a']}, {}, /^removed-whole: .*"REMOVE\|MATCH\(\)\|H"/],
  [{H: ['a', 'b']}, {'REMOVE|H': 'a'}, {}, /^removed-whole: /],
  [{O: {a: 1, b: 1}}, {'REMOVE|O': {a: null}}, {}, /^removed-whole: .*"REMOVE\|O:a"/],
  [{L: [1, 2, 3]}, {'REMOVE|L:0': 0, 'REMOVE|L:1': 0}, {}, /^shifted-index: /],
  [{L: [1, {a: 1}, {a: 1}]}, {'REMOVE|MATCH()|L': [1], 'REPLACE|L:1:a': 2}, {}, /^shifted-index: "L:1"/],
  [{L: [1, 2, 3]}, {}, {remove: 'L:0\nL.1'}, /^shifted-index: /],
  [{A: {}}, {A: {'@jdt.remove': 'x'}}, {}, /^bad-directive: .*JDT.*derive/],
  [{A: 1}, {'@jdt.remove': 'A'}, {'plain-keys': 'overlay'}, /^bad-directive: .*JDT/]
])('%j with %j and %j is told', (base, transform, inputs, message) => {
  expect(said(apply(base, transform, inputs))).toEqual([expect.stringMatching(message)])
})

test.each([
  [{C: {Default: 1}}, {'MERGE|C': {Reporting: 2, Reader: 1, Header: 1}}, {}],
  [{C: {O: ['a'], E: []}}, {'MERGE|C': {O: ['a', 'b'], E: ['b']}}, {}],
  [{C: {O: ['a']}}, {'MERGE|C': {'MERGE|O': ['b']}}, {}],
  [sinks, {'MERGE|W': [{Name: 'Seq'}], 'MERGE|MATCH(Name)|W': [{Name: 'a'}, {Name: 'A'}]}, {}],
  [
    sinks,
    {
      'MERGE|MATCH(Name)|W': [
        {Name: 'File', 'REPLACE|Name': 'Old'},
        {Name: 'File', Port: 1}
      ]
    },
    {}
  ],
  [{H: ['a'], G: ['a'], O: {a: 1, b: 1}}, {'REMOVE|H': ['a'], 'REMOVE|G': '', 'REMOVE|O': 'not needed'}, {}],
  [{L: [1, 2, 3]}, {'REMOVE|L:2': 0, 'REMOVE|L:1': 0}, {remove: 'L:0'}],
  [{L: [1, 2, 3]}, undefined, {layers: [{'REMOVE|L:0': 0}, {'REMOVE|L:0': 0}]}],
  [{A: 1}, {$schema: 's.json'}, {}],
  [{A: 1}, {$schema: 's.json', 'REPLACE|A': 2}, {}]
])('%j with %j and %j is no cause for alarm', (base, transform, inputs) => {
  expect(said(apply(base, transform, inputs))).toEqual([])
})
