import {expect, test} from '@jest/globals'
import {readOptions} from '../../src/options/read-options.js'

const read = inputs => readOptions(name => inputs[name] ?? '')

test('inputs are read as people type them', () => {
  const {options, problems} = read({
    'dry-run': ' True\r\n',
    layout: '"FLAT"',
    strictness: '  ',
    indent: 'Tab',
    environments: '"QA", PROD,\r\n\r\n"a, b"',
    'output-directory': "'out\\my folder\\'",
    schema: 'all.json\nappsettings.mail = "schemas\\mail.json"'
  })
  expect(problems).toEqual([])
  expect(options).toMatchObject({
    kind: {target: 'folder', layout: 'flat', effect: 'dry-run', isReview: false},
    strictness: 'standard',
    indent: '\t',
    environments: ['QA', 'PROD', 'a', 'b'],
    'output-directory': 'out/my folder/',
    schema: [{file: 'all.json'}, {base: 'appsettings.mail', file: 'schemas/mail.json'}]
  })
})

test.each([
  ['a switch that is not true or false', {'dry-run': 'yes'}, /dry-run.*false, true/],
  ['a mistyped format', {format: 'prety'}, /pretty/],
  ['a negative number', {backups: '-1'}, /whole number/],
  ['a fractional indent', {indent: '2.5'}, /or tab/],
  ['a number with a unit', {'retention-days': '7d'}, /whole number/],
  ['a path on two lines', {'output-directory': 'a\nb'}, /several lines/],
  ['a sort rule without a field', {'sort-arrays': 'A=', format: 'pretty'}, /line 1/],
  ['a token pattern with one mark', {'token-pattern': '$NAME'}, /between two other parts/],
  ['a token pattern with NAME twice', {'token-pattern': '<NAME-NAME>'}, /NAME once/],
  ['an export in place', {format: 'env', 'in-place': 'true', environments: 'A'}, /cannot be used with in-place/],
  ['sorting with format preserve', {'sort-keys': 'true'}, /pretty or compact/],
  ['in-place without an environment', {'in-place': 'true'}, /exactly one/],
  ['in-place with two environments', {'in-place': 'true', environments: 'A,B', set: 'A=1'}, /exactly one/],
  ['in-place with uploads', {'in-place': 'true', environments: 'A', 'upload-artifacts': 'true'}, /upload-artifacts/],
  [
    'in-place with an output folder',
    {'in-place': 'true', environments: 'A', 'output-directory': 'out'},
    /output-directory/
  ],
  ['a value in variables, without showing it', {variables: 'NAME=hush'}, /^(?!.*hush).*names/],
  ['a folder in base-file-name', {'base-file-name': 'src/appsettings'}, /source-directory/]
])('refuses %s', (_, inputs, message) => {
  expect(read(inputs).problems).toEqual([{code: 'input', message: expect.stringMatching(message)}])
})

test('a mistyped show-values falls back to hiding credentials', () => {
  expect(read({'show-values': 'al'}).options['show-values']).toBe('redacted')
})
