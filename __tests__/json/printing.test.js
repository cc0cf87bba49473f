import {expect, test} from '@jest/globals'
import {apply} from '../support/engine.js'

const ADD = '{"ADD|n": 0}'
const remove = (...keys) => Object.fromEntries(keys.map(key => [`REMOVE|${key}`, null]))

test.each([
  ['an empty object', '{}', ADD, '{\n  "n": 0\n}'],
  ['an empty object with CRLF', '{\r\n}\r\n', ADD, '{\r\n  "n": 0\r\n}\r\n'],
  ['an object with only a comment', '{\n  // none\n}', ADD, '{\n  // none\n  "n": 0\n}'],
  ['a compact object', '{"a":1}', ADD, '{"a":1,"n":0}'],
  ['an object with inner spaces', '{ "a": 1 }', ADD, '{ "a": 1, "n": 0 }'],
  ['an object with a trailing comma', '{ "a": 1, }', ADD, '{ "a": 1, "n": 0, }'],
  ['after a block comment', '{"a": 1 /* c */}', ADD, '{"a": 1 /* c */, "n": 0}'],
  ['after a line comment', '{"a": 1 // c\n}', ADD, '{"a": 1, // c\n  "n": 0\n}'],
  ['a file with CR and tabs', '{\r\t"a" : 1\r}', ADD, '{\r\t"a" : 1,\r\t"n" : 0\r}'],
  ['a file without indentation', '{\n"a": 1  \n\n}', ADD, '{\n"a": 1,  \n"n": 0\n\n}'],
  ['an object whose brace ends the last line', '{\n  "a": 1}', ADD, '{\n  "a": 1,\n  "n": 0}'],
  ['a nested empty object', '{\n    "o": {}\n}', {'ADD|o:n': 0}, '{\n    "o": {\n        "n": 0\n    }\n}'],
  ['an empty object on one line', '{\n  "o": { "p": {} }\n}', {'ADD|o:p:n': 0}, '{\n  "o": { "p": {"n": 0} }\n}'],
  ['an empty array with items on one line', '{\n  "l": []\n}', '{"MERGE|l": [1, 2]}', '{\n  "l": [1, 2]\n}'],
  [
    'an empty array with items on several lines',
    '{\n  "l": []\n}',
    '{"MERGE|l": [\n1,\n2]}',
    '{\n  "l": [\n    1,\n    2\n  ]\n}'
  ],
  ['a compact array', '{\n  "l": [1,2]\n}', {'MERGE|l': 3}, '{\n  "l": [1,2,3]\n}'],
  ['one line with a value of several', '{"a": 1}', '{"ADD|n": {\n  "x": [\n1,\n2]\n}}', '{"a": 1, "n": {"x": [1, 2]}}'],
  ['a key with escapes', '{"a": 1}', '{"ADD|caf\\u00e9": "\\/"}', '{"a": 1, "caf\\u00e9": "\\/"}'],
  ['the spelling of a number', '{"v": 1.1}', '{"REPLACE|v": 1.10}', '{"v": 1.10}'],
  ['a value to what it already is', '{"v": [ 1 /* c */ ]}', '{"REPLACE|v": [1]}', '{"v": [ 1 /* c */ ]}']
])('keeps the layout when it edits %s', (_, base, transform, expected) => {
  expect(apply(base, transform).text).toBe(expected)
})

test.each([
  ['the first item', '{"l": [80, 443, 1]}', remove('l:0'), '{"l": [443, 1]}'],
  ['a middle item', '{"l": [80, 443, 1]}', remove('l:1'), '{"l": [80, 1]}'],
  ['the last two items', '{"l": [80, 443, 1]}', remove('l:2', 'l:1'), '{"l": [80]}'],
  ['the first member of a line', '{ "a": 1, "b": 2 }', remove('a'), '{ "b": 2 }'],
  ['the last member of a line', '{ "a": 1, "b": 2 }', remove('b'), '{ "a": 1 }'],
  ['before a trailing comma', '{ "a": 1, "b": 2, }', remove('b'), '{ "a": 1, }'],
  ['the only member', '{\n  "a": 1\n}', remove('a'), '{}'],
  ['the only member after a comment', '{ // c\n  "a": 1\n}', remove('a'), '{ // c\n}'],
  ['the member before the brace', '{\n  "a": 1,\n  "b": 2}', remove('b'), '{\n  "a": 1}'],
  ["after another member's comment", '{\n  "a": 1, // c\n  "b": 2}', remove('b'), '{\n  "a": 1 // c\n}'],
  ['the first of two members on a line', '{\n  "a": 1, "b": 2 // b\n}', remove('a'), '{\n  "b": 2 // b\n}'],
  ['the second of two members on a line', '{\n  "a": 1, "b": 2 // b\n}', remove('b'), '{\n  "a": 1\n}'],
  ['a member after a block comment', '{\n  /* c */ "a": 1,\n  "b": 2\n}', remove('a'), '{\n  /* c */\n  "b": 2\n}'],
  ['a member before a block comment', '{"a": 1, /* c */ "b": 2}', remove('a'), '{/* c */ "b": 2}'],
  ['the last member before a block comment', '{"a": 1, "b": 2 /* c */}', remove('b'), '{"a": 1 /* c */}'],
  ['a middle member with leading commas', '{ "a": 1\n, "b": 2\n, "c": 3\n}', remove('b'), '{ "a": 1\n, "c": 3\n}'],
  ['the last member with leading commas', '{ "a": 1\n, "b": 2\n}', remove('b'), '{ "a": 1\n}'],
  ['the only member and adds one', '{\n  "a": 1\n}', {...remove('a'), 'ADD|n': 0}, '{\n  "n": 0\n}'],
  ['the only member of a line and adds one', '{ "a": 1 }', {...remove('a'), 'ADD|n': 0}, '{ "n": 0 }'],
  ['a member that it has just added', '{ "a": 1 }', {'ADD|n': 0, ...remove('n')}, '{ "a": 1 }']
])('keeps the layout when it removes %s', (_, base, transform, expected) => {
  expect(apply(base, transform).text).toBe(expected)
})

test.each([
  ['without spaces', '[1,2]', 1, '[1,0,2]'],
  ['at the start, with spaces', '[ 1, 2 ]', 0, '[ 0, 1, 2 ]'],
  ['after a comment, with CRLF and tabs', '[ // all\r\n\t1\r\n]', 0, '[ // all\r\n\t0,\r\n\t1\r\n]'],
  ['where lines start with commas', '[ 1\n, 2\n]', 1, '[ 1\n, 0\n, 2\n]'],
  ["before an item's comment", '[1, /* two */ 2]', 1, '[1, 0, /* two */ 2]']
])('keeps the layout when it inserts %s', (_, base, index, expected) => {
  expect(apply(base, {[`INSERT|${index}`]: 0}).text).toBe(expected)
})
