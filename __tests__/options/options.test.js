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
  [{'dry-run': 'yes'}, /dry-run.*false, true/],
  [{format: 'prety'}, /pretty/],
  [{backups: '-1'}, /whole number/],
  [{indent: '2.5'}, /or tab/],
  [{'retention-days': '7d'}, /whole number/],
  [{'output-directory': 'a\nb'}, /several lines/],
  [{'sort-arrays': 'A=', format: 'pretty'}, /line 1/],
  [{'token-pattern': '$NAME'}, /between two other parts/],
  [{'token-pattern': '<NAME-NAME>'}, /NAME once/],
  [{format: 'env', 'in-place': 'true', environments: 'A'}, /cannot be used with in-place/],
  [{'sort-keys': 'true'}, /pretty or compact/],
  [{'in-place': 'true'}, /exactly one/],
  [{'in-place': 'true', environments: 'A,B', set: 'A=1'}, /exactly one/],
  [{'in-place': 'true', environments: 'A', 'upload-artifacts': 'true'}, /upload-artifacts/],
  [{'in-place': 'true', environments: 'A', 'output-directory': 'out'}, /output-directory/],
  [{variables: 'NAME=hush'}, /^(?!.*hush).*names/],
  [{'base-file-name': 'src/appsettings'}, /source-directory/]
])('refuses the inputs %j', (inputs, message) => {
  expect(read(inputs).problems).toEqual([{code: 'input', message: expect.stringMatching(message)}])
})

test('a mistyped show-values falls back to hiding credentials', () => {
  expect(read({'show-values': 'al'}).options['show-values']).toBe('redacted')
})
