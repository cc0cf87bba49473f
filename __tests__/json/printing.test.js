import {expect, test} from '@jest/globals'
import {apply} from '../support/engine.js'

const ADD = '{"ADD|n": 0}'
const remove = (...keys) => Object.fromEntries(keys.map(key => [`REMOVE|${key}`, null]))

test.each([
  ['{}', ADD, '{\n  "n": 0\n}'],
  ['{\r\n}\r\n', ADD, '{\r\n  "n": 0\r\n}\r\n'],
  ['{\n  // none\n}', ADD, '{\n  // none\n  "n": 0\n}'],
  ['{"a":1}', ADD, '{"a":1,"n":0}'],
  ['{ "a": 1 }', ADD, '{ "a": 1, "n": 0 }'],
  ['{ "a": 1, }', ADD, '{ "a": 1, "n": 0, }'],
  ['{"a": 1 /* c */}', ADD, '{"a": 1 /* c */, "n": 0}'],
  ['{"a": 1 // c\n}', ADD, '{"a": 1, // c\n  "n": 0\n}'],
  ['{\r\t"a" : 1\r}', ADD, '{\r\t"a" : 1,\r\t"n" : 0\r}'],
  ['{\n"a": 1  \n\n}', ADD, '{\n"a": 1,  \n"n": 0\n\n}'],
  ['{\n  "a": 1}', ADD, '{\n  "a": 1,\n  "n": 0}'],
  ['{\n    "o": {}\n}', {'ADD|o:n': 0}, '{\n    "o": {\n        "n": 0\n    }\n}'],
  ['{\n  "o": { "p": {} }\n}', {'ADD|o:p:n': 0}, '{\n  "o": { "p": {"n": 0} }\n}'],
  ['{\n  "l": []\n}', '{"MERGE|l": [1, 2]}', '{\n  "l": [1, 2]\n}'],
  ['{\n  "l": []\n}', '{"MERGE|l": [\n1,\n2]}', '{\n  "l": [\n    1,\n    2\n  ]\n}'],
  ['{\n  "l": [1,2]\n}', {'MERGE|l': 3}, '{\n  "l": [1,2,3]\n}'],
  ['{"a": 1}', '{"ADD|n": {\n  "x": [\n1,\n2]\n}}', '{"a": 1, "n": {"x": [1, 2]}}'],
  ['{"a": 1}', '{"ADD|caf\\u00e9": "\\/"}', '{"a": 1, "caf\\u00e9": "\\/"}'],
  ['{"v": 1.1}', '{"REPLACE|v": 1.10}', '{"v": 1.10}'],
  ['{"v": [ 1 /* c */ ]}', '{"REPLACE|v": [1]}', '{"v": [ 1 /* c */ ]}']
])('adding to %j by %j', (base, transform, expected) => {
  expect(apply(base, transform).text).toBe(expected)
})

test.each([
  ['{"l": [80, 443, 1]}', remove('l:0'), '{"l": [443, 1]}'],
  ['{"l": [80, 443, 1]}', remove('l:1'), '{"l": [80, 1]}'],
  ['{"l": [80, 443, 1]}', remove('l:2', 'l:1'), '{"l": [80]}'],
  ['{ "a": 1, "b": 2 }', remove('a'), '{ "b": 2 }'],
  ['{ "a": 1, "b": 2 }', remove('b'), '{ "a": 1 }'],
  ['{ "a": 1, "b": 2, }', remove('b'), '{ "a": 1, }'],
  ['{\n  "a": 1\n}', remove('a'), '{}'],
  ['{ // c\n  "a": 1\n}', remove('a'), '{ // c\n}'],
  ['{\n  "a": 1,\n  "b": 2}', remove('b'), '{\n  "a": 1}'],
  ['{\n  "a": 1, // c\n  "b": 2}', remove('b'), '{\n  "a": 1 // c\n}'],
  ['{\n  "a": 1, "b": 2 // b\n}', remove('a'), '{\n  "b": 2 // b\n}'],
  ['{\n  "a": 1, "b": 2 // b\n}', remove('b'), '{\n  "a": 1\n}'],
  ['{\n  /* c */ "a": 1,\n  "b": 2\n}', remove('a'), '{\n  /* c */\n  "b": 2\n}'],
  ['{"a": 1, /* c */ "b": 2}', remove('a'), '{/* c */ "b": 2}'],
  ['{"a": 1, "b": 2 /* c */}', remove('b'), '{"a": 1 /* c */}'],
  ['{ "a": 1\n, "b": 2\n, "c": 3\n}', remove('b'), '{ "a": 1\n, "c": 3\n}'],
  ['{ "a": 1\n, "b": 2\n}', remove('b'), '{ "a": 1\n}'],
  ['{\n  "a": 1\n}', {...remove('a'), 'ADD|n': 0}, '{\n  "n": 0\n}'],
  ['{ "a": 1 }', {...remove('a'), 'ADD|n': 0}, '{ "n": 0 }'],
  ['{ "a": 1 }', {'ADD|n': 0, ...remove('n')}, '{ "a": 1 }']
])('removing from %j by %j', (base, transform, expected) => {
  expect(apply(base, transform).text).toBe(expected)
})

test.each([
  ['[1,2]', 1, '[1,0,2]'],
  ['[ 1, 2 ]', 0, '[ 0, 1, 2 ]'],
  ['[ // all\r\n\t1\r\n]', 0, '[ // all\r\n\t0,\r\n\t1\r\n]'],
  ['[ 1\n, 2\n]', 1, '[ 1\n, 0\n, 2\n]'],
  ['[1, /* two */ 2]', 1, '[1, 0, /* two */ 2]']
])('inserting into %j at %d', (base, index, expected) => {
  expect(apply(base, {[`INSERT|${index}`]: 0}).text).toBe(expected)
})
