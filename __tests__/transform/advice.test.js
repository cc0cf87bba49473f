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
    '%s is refused, and the message does not quote it',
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
  ['a mistyped part of a dotted set path', api(''), {}, {set: 'Api.Incme.Url=x'}, /^new-key: .*"Api:Income"/],
  ['a new key in a set path with underscores', api(''), {}, {set: 'Api__Timeout=1'}, /^new-key: .*"Api:Timeout"/],
  ['a mistyped section in set', {Logging: {Level: 'a'}}, {}, {set: 'Loging:Level=b'}, /^near-miss: .*"Logging:Level"/],
  [
    'a mistyped section in a directive',
    {Logging: {Level: 'a'}},
    {'REPLACE|Loging:Level': 'b'},
    {},
    /^missing-target: .*"Logging:Level"/
  ],
  ['text that is set over an array', {L: []}, {}, {set: 'L=b'}, /^type-change: .*JSON array/],
  ['dots for colons in SET', api(''), {'SET|Api.Income.Url': 'x'}, {}, /^near-miss: .*"Api:Income:Url"/],
  ['a space before a key', {Url: 1}, {'SET| Url': 2}, {}, /^near-miss: .*like "Url"/],
  ['underscores for colons', api(''), {'REPLACE|Api__Income__Url': 'x'}, {}, /^missing-target: .*"Api:Income:Url"/],
  ['slashes for colons', api(''), {'ADD|Api/Income/Url': 'x'}, {}, /^new-key: .*"Api:Income:Url"/],
  ['a mistyped key in a merge', {C: {Default: 1}}, {'MERGE|C': {Defualt: 2}}, {}, /^new-key: .*"C:Default"/],
  ['a mistyped key of DEFAULT', {Default: 1}, {'DEFAULT|Defualt': 2}, {}, /^new-key: /],
  ['a mistyped key in an overlay', {Default: 1}, {Defualt: 2}, {'plain-keys': 'overlay'}, /^new-key: /],
  ['a MATCH value in another case', sinks, {'MERGE|MATCH(Name)|W': [{Name: 'file'}]}, {}, /^near-miss: .*"W:0"/],
  ['a MATCH value of another type', sinks, {'ADD|MATCH(Port)|W': [{Port: '80'}]}, {}, /^near-miss: /],
  [
    'a removed MATCH value in another case',
    sinks,
    {'REMOVE|MATCH(Name)|W': [{Name: 'FILE'}]},
    {},
    /^nothing-to-remove: .*letter case/
  ],
  [
    'two merged items that set one key',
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
    'a plain key and a directive that set one key',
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
    'two replacements of one item',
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
  [
    'an appended item with an existing name',
    sinks,
    {'MERGE|W': [{Name: 'File', Port: 1}]},
    {},
    /^kept-items: .*"MERGE\|MATCH\(Name\)\|W"/
  ],
  [
    'a merged array that keeps other items',
    {C: {O: ['a']}},
    {'MERGE|C': {O: ['b']}},
    {},
    /^kept-items: .*"REPLACE\|O"/
  ],
  ['a merged array that lists fewer items', {C: {O: ['a', 'b']}}, {'MERGE|C': {O: ['b']}}, {}, /^kept-items: /],
  ['an empty array in a merge', {C: {O: ['a']}}, {'MERGE|C': {O: []}}, {}, /^kept-items: /],
  [
    'REMOVE with a list of some items',
    {H: ['a', 'b']},
    {'REMOVE|H': ['a']},
    {},
    /^removed-whole: .*"REMOVE\|MATCH\(\)\|H"/
  ],
  ['REMOVE with one item', {H: ['a', 'b']}, {'REMOVE|H': 'a'}, {}, /^removed-whole: /],
  ['REMOVE with some keys', {O: {a: 1, b: 1}}, {'REMOVE|O': {a: null}}, {}, /^removed-whole: .*"REMOVE\|O:a"/],
  ['an index after a removal by index', {L: [1, 2, 3]}, {'REMOVE|L:0': 0, 'REMOVE|L:1': 0}, {}, /^shifted-index: /],
  [
    'an index after a removal by MATCH',
    {L: [1, {a: 1}, {a: 1}]},
    {'REMOVE|MATCH()|L': [1], 'REPLACE|L:1:a': 2},
    {},
    /^shifted-index: "L:1"/
  ],
  ['a shifted index in remove', {L: [1, 2, 3]}, {}, {remove: 'L:0\nL.1'}, /^shifted-index: /],
  ['a JDT verb inside a section', {A: {}}, {A: {'@jdt.remove': 'x'}}, {}, /^bad-directive: .*JDT.*derive/],
  ['a JDT verb in an overlay', {A: 1}, {'@jdt.remove': 'A'}, {'plain-keys': 'overlay'}, /^bad-directive: .*JDT/]
])('reports %s', (_, base, transform, inputs, message) => {
  expect(said(apply(base, transform, inputs))).toEqual([expect.stringMatching(message)])
})

test.each([
  ['new keys that only resemble each other', {C: {Default: 1}}, {'MERGE|C': {Reporting: 2, Reader: 1, Header: 1}}, {}],
  ['a merged array that lists every item', {C: {O: ['a'], E: []}}, {'MERGE|C': {O: ['a', 'b'], E: ['b']}}, {}],
  ['an explicit MERGE inside a merge', {C: {O: ['a']}}, {'MERGE|C': {'MERGE|O': ['b']}}, {}],
  [
    'new items with new names',
    sinks,
    {'MERGE|W': [{Name: 'Seq'}], 'MERGE|MATCH(Name)|W': [{Name: 'a'}, {Name: 'A'}]},
    {}
  ],
  [
    'an item that is renamed and added again',
    sinks,
    {
      'MERGE|MATCH(Name)|W': [
        {Name: 'File', 'REPLACE|Name': 'Old'},
        {Name: 'File', Port: 1}
      ]
    },
    {}
  ],
  [
    'REMOVE with a value that names no part',
    {H: ['a'], G: ['a'], O: {a: 1, b: 1}},
    {'REMOVE|H': ['a'], 'REMOVE|G': '', 'REMOVE|O': 'not needed'},
    {}
  ],
  ['removals from the highest index down', {L: [1, 2, 3]}, {'REMOVE|L:2': 0, 'REMOVE|L:1': 0}, {remove: 'L:0'}],
  ['the same index in two layers', {L: [1, 2, 3]}, undefined, {layers: [{'REMOVE|L:0': 0}, {'REMOVE|L:0': 0}]}],
  ['a file with only $schema', {A: 1}, {$schema: 's.json'}, {}],
  ['$schema beside a directive', {A: 1}, {$schema: 's.json', 'REPLACE|A': 2}, {}]
])('reports nothing for %s', (_, base, transform, inputs) => {
  expect(said(apply(base, transform, inputs))).toEqual([])
})
