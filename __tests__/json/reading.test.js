import {describe, expect, test} from '@jest/globals'
import {decode} from '../../src/json/reading/decode.js'
import {areEqual} from '../../src/json/values/equality.js'
import {foldCase} from '../../src/json/values/ordinal.js'
import {parseValue} from '../../src/json/reading/parse.js'
import {parse, problemFrom} from '../support/engine.js'
import {largeInputTest} from '../support/project.js'

const TEXT = '{"Name": "é€😀\uFFFD"}\r\n'
const utf16 = text => Buffer.from(text, 'utf16le')

describe('decoding', () => {
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
    ['UTF-16 LE', utf16(TEXT)],
    ['UTF-16 LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE', utf16(TEXT).swap16()],
    ['UTF-16 BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()]
  ])('reads %s', (_, bytes) => {
    expect(decode('a.json', bytes).text).toBe(TEXT)
  })

  test.each([
    ['Windows-1252', Buffer.from('{\r\n"A": "£"}', 'latin1'), 2, /Windows-1252/],
    [
      'a bad byte after a real U+FFFD',
      Buffer.concat([Buffer.from('"\uFFFD"\r\r'), Buffer.from([0xe9])]),
      3,
      /not UTF-8/
    ],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 1, /UTF-32/],
    ['UTF-32 without a mark', Buffer.from([0, 0, 0, 0x7b]), 1, /UTF-32/],
    ['UTF-16 that is cut off', utf16('{\n}').subarray(0, 5), 2, /UTF-16/],
    ['half a surrogate pair', utf16('{\n"\ud83d"}'), 2, /UTF-16/],
    ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('{}\n'), utf16('// x')]), 2, /mixes two encodings/]
  ])('refuses %s', (_, bytes, line, cause) => {
    const problem = problemFrom(() => decode('a.json', bytes))
    expect(problem).toMatchObject({code: 'encoding', file: 'a.json', line, message: expect.stringMatching(cause)})
    expect(problem.message).toContain('Save the file as UTF-8')
  })
})

describe('a syntax error is named, located and quotes nothing', () => {
  // "^" marks where the message points.
  test.each([
    ['{"a": "hush"\n^"b": 2}', /comma is missing/],
    ['{"a": [1 ^2]}', /comma is missing/],
    ['{"a": 1,^, "b": 2}', /comma too many/],
    ['{"a": [1,^,2]}', /value is missing/],
    ['{"a": ^}', /value is missing/],
    ['{"a": 1^; "b": 2}', /semicolon/],
    ['{"a" ^"hush"}', /colon is missing/],
    ['{^hush: 1}', /key in double quotes/],
    ['{"a": ^\'hush\'}', /Single quotes/],
    ['{^“hush”: 1}', /Curly quotes/],
    ['{"a": "C:^\\hush"}', /backslash/],
    ['{"a": "C:\\\\new^\\users"}', /backslash/],
    ['{"a": ^"C:\\\\hush\\"\n}', /no closing quote/],
    ['{"a": "x^\thush"}', /tab/],
    ['{"a": "say "^hush""}', /quote inside a string/],
    ['{\r\n^<<<<<<< HEAD\r\n}', /merge conflict/],
    ['{"a": ^hush}', /text in double quotes/],
    ['{"a": ^True}', /lower case/],
    ['{"a": ^.5}', /not a JSON number/],
    ['{"a": 0^07}', /not a JSON number/],
    ['{"a": 1.2^.3}', /not a JSON number/],
    ['{"a": ^NaN}', /not a JSON number/],
    ['{"a": ^${hush}}', /placeholder/],
    ['{"a": ^#{FLAG}#}', /double quotes.*"#\{FLAG:json\}#"/],
    ['{\r^# hush\r}', /not a JSON comment/],
    ['{^/* hush}', /never closed/],
    ['{"a":^\u00a01}', /invisible/],
    ['{"a": [1^}', /does not match/],
    ['{"a": {"b": 1}^', /ends too early/],
    ['{}\n^{}', /after the end/],
    ['^<configuration/>', /XML/],
    ['^```json\n{}', /Markdown/],
    ['{"a": ^"hush', /no closing quote/],
    [' ^"hush"', /contains a string.*must be an object/]
  ])('names the cause of the syntax error at ^ in %j', (marked, cause) => {
    const linesBefore = marked.split('^')[0].split(/\r\n|\r|\n/)
    const problem = problemFrom(() => parse(marked.replace('^', '')))
    expect(problem).toMatchObject({code: 'syntax', line: linesBefore.length, column: linesBefore.at(-1).length + 1})
    expect(problem.message).toMatch(cause)
    expect(problem.message).not.toContain('hush')
  })
})

test('nesting of 256 is read, and one more is refused', () => {
  const nested = depth => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`
  expect(parse(nested(256)).kind).toBe('object')
  expect(problemFrom(() => parse(nested(257))).code).toBe('limit')
})

test.each([
  ['1', '1.000'],
  ['100', '1E+2'],
  ['100', '1e2'],
  ['0.05', '5e-2'],
  ['-0', '0.0'],
  ['-0', '0.0e9'],
  ['999999999999999', '9.99999999999999e14'],
  ['1000000000000000', '1e15'],
  ['"é/"', '"\\u00e9\\/"'],
  ['{"a": 1, "b": [2]}', '{"b":[2.0],/**/"a":1}']
])('%s equals %s', (a, b) => {
  expect(areEqual(parseValue(a), parseValue(b))).toBe(true)
})

test.each([
  ['9007199254740992', '9007199254740993'],
  ['1e400', '1e401'],
  ['15', '1.5'],
  ['1', '-1'],
  ['1', '"1"'],
  ['[1, 2]', '[2, 1]'],
  ['{"a": 1}', '{"A": 1}'],
  ['{}', '[]']
])('%s does not equal %s', (a, b) => {
  expect(areEqual(parseValue(a), parseValue(b))).toBe(false)
})

test.each([
  ['Größe', 'GRÖßE'],
  ['οδός', 'ΟΔΌΣ']
])('ignoring case, %s is the same key as %s', (a, b) => {
  expect(foldCase(a)).toBe(foldCase(b))
})

test.each([
  ['ß', 'SS'],
  ['ı', 'I'],
  ['İ', 'i']
])('as in .NET, %s is another key than %s', (a, b) => {
  expect(foldCase(a)).not.toBe(foldCase(b))
})

largeInputTest('more than four million values are refused', () => {
  expect(problemFrom(() => parse(`[${'1,'.repeat(4_000_000)}]`))).toMatchObject({
    code: 'limit',
    message: expect.stringContaining('4 million')
  })
})
