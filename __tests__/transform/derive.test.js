import {expect, test} from '@jest/globals'
import {deriveText} from '../support/derive.js'

const sinks = (...paths) => ({W: paths.map((path, index) => ({Name: `s${index}`, Args: {path}}))})
const letters = text => ({L: [...text]})

function expectTransform(base, file, original, expected) {
  expect(JSON.stringify(JSON.parse(deriveText(base, file, original).text))).toBe(JSON.stringify(expected))
}

test.each([
  [
    'nested like the base, with a repeated value pinned',
    {Api: {Url: 'a', N: 1}},
    {'api:url': 'b', api: {N: 1, M: 2}},
    {Api: {'REPLACE|Url': 'b', 'REPLACE|N': 1, 'ADD|M': 2}}
  ],
  ['an array that covers the old one', letters('ab'), letters('xyz'), {'REPLACE|L': [...'xyz']}],
  ['an array that leaves items standing', letters('ab'), letters('x'), {'REPLACE|L:0': 'x'}],
  [
    'a part of an item',
    sinks('a', 'b'),
    {W: {1: {Name: 's1', Args: {path: 'c'}}}},
    {'MERGE|MATCH(Name)|W': [{Name: 's1', Args: {'REPLACE|path': 'c'}}]}
  ],
  ['another type', {Port: 80}, {Port: '443'}, {'REMOVE|Port': null, 'ADD|Port': '443'}],
  ['the same, beside a namesake', {a: true, A: {x: 1}}, {a: 1}, {'SET|a': null, 'REPLACE|a': 1}],
  ['a key that would be read as an index', letters('a'), {'L:9': 'z'}, {'ADD|L_9': 'z', 'RENAME|L_9': 'L:9'}]
])('from an overlay: %s', (_, base, file, expected) => expectTransform(base, file, 'overlay', expected))

test.each([
  [
    'only what differs',
    {A: 1, O: {a: 1, b: 1}},
    {A: 1, O: {a: 2}, B: 1},
    {O: {'REPLACE|a': 2, 'REMOVE|b': null}, 'ADD|B': 1}
  ],
  ['an object of which nothing stays', {O: {a: 1}}, {O: {b: 1}}, {'REPLACE|O': {b: 1}}],
  ['a key in another case', {url: 1}, {Url: 1}, {'RENAME|url': 'Url'}],
  ['a short list', letters('ab'), letters('b'), {'REPLACE|L': ['b']}],
  ['more at the end', letters('a'), letters('abc'), {'MERGE|L': ['b', 'c']}],
  ['a long list', letters('abcdef'), letters('axbdef'), {'REMOVE|MATCH()|L': ['c'], 'INSERT|BEFORE(b)|L': ['x']}],
  [
    'one item of many',
    sinks(...'abc'),
    sinks(...'axc'),
    {'MERGE|MATCH(Name)|W': [{Name: 's1', Args: {'REPLACE|path': 'x'}}]}
  ],
  ['one item less', sinks(...'abc'), sinks(...'ab'), {'REMOVE|MATCH(Name)|W': [{Name: 's2'}]}],
  [
    'an array at the top',
    [{Id: 1, On: true}],
    [{Id: 1, On: false}],
    {'MERGE|MATCH(Id)|$': [{Id: 1, 'REPLACE|On': false}]}
  ]
])('from a copy: %s', (_, base, file, expected) => expectTransform(base, file, 'complete', expected))

test("a file's comments and formatting are kept, but not the base's comments on lines that are left out", () => {
  const file = (url, own) =>
    [
      '// head',
      '{',
      '\t// about Same',
      '\t"Same": 1, // same',
      '',
      '\t"Api": {',
      '\t\t// where',
      `\t\t"Url": ${url} // remark`,
      ...own,
      '\t}',
      '}',
      ''
    ].join('\r\n')
  expect(deriveText(file('1.1', []), file('1.10', ['\t\t// "Old": 1']), 'complete').text.split('\r\n')).toEqual([
    ...[
      '// head',
      '{',
      '\t"Api": {',
      '\t\t// where',
      '\t\t"REPLACE|Url": 1.10 // remark',
      '\t\t// "Old": 1',
      '\t}',
      '}',
      ''
    ]
  ])
})

test.each([
  ['a key that looks like a directive', {}, {O: {'add|x': 1}}, '"O"'],
  ['an empty key', {'': 1}, {'': 2}, '""'],
  ['keys that differ only in case', {}, {A: 1, a: 2}, '"A"'],
  ['a top level of another type', {}, [], 'the top level']
])('refuses, and names the setting, for %s', (_, base, file, name) => {
  const {text, problems} = deriveText(base, file, 'complete')
  expect(text).toBe(undefined)
  expect(problems).toMatchObject([{code: 'cannot-export', message: expect.stringContaining(`gives ${name}`)}])
})
