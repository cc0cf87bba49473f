import {expect, test} from '@jest/globals'
import {CODES} from '../../src/diagnostics/codes.js'
import {pair, QA_OUTPUT} from '../support/sandbox.js'

const COMPARE = {'compare-to': 'HEAD'}

/** For each code: the base, the transform, the inputs, further files, and edits since the last commit. */
const CASES = {
  input: [{}, {}, {layout: 'x'}],
  'no-files': [{}, {}, {environments: 'x'}],
  io: [{}, {}, {}, {'transformed-settings': 'a file'}],
  encoding: [Buffer.from('{"é": 1}', 'latin1'), {}],
  syntax: ['', {}],
  limit: [' '.repeat(32 * 2 ** 20 + 1), {}],
  'bad-directive': [{}, {'ADD|': 1}],
  ambiguous: ['{"A": {"x": 1}, "A": {"y": 1}}', {'REMOVE|A': 0}],
  'missing-variable': [{A: '#{constructor}#'}, {}, {variables: 'constructor'}],
  'bad-variable': [{A: 'x#{GITHUB_RUN_ID:json}#'}, {}, {variables: 'GITHUB_RUN_ID'}],
  schema: [{}, {}, {schema: 's.json'}, {'s.json': {required: ['A']}}],
  'out-of-date': [{}, {}, {check: true}],
  upload: [{}, {}, {'upload-artifacts': true}],
  'cannot-export': [{A__B: 1}, {}, {format: 'env'}],
  'missing-target': [{}, {'REPLACE|A': 1}],
  'already-exists': [{A: 0}, {'ADD|A': 1}],
  'wrong-type': [{A: 0}, {'MERGE|A': 1}],
  'no-directives': [{}, {A: 1}],
  'ignored-key': [{}, {A: 1, 'ADD|B': 1}],
  'no-effect': [{L: [{}]}, {}, {format: 'pretty', 'sort-arrays': 'L=Id'}],
  'nothing-to-remove': [{}, {'REMOVE|A': 0}],
  'type-change': [{A: 0}, {'REPLACE|A': ''}],
  'duplicate-key': [{A: 0, a: 0}, {}],
  'stale-items': [{L: [1]}, {L: []}, {'plain-keys': 'overlay'}],
  'skipped-file': [{}, {}, {}, {'appsettings.QA - Copy.json': {}}],
  'near-miss': [{Timeout: 1}, {'SET|Timout': 1}],
  'secret-in-artifact': [{A: 0}, {}, {set: 'A=1', 'upload-artifacts': true, 'dry-run': true}],
  'new-key': [{}, {}, {set: 'A=1'}],
  'kept-items': [{O: {L: [1]}}, {'MERGE|O': {L: [2]}}],
  'removed-whole': [{L: [1, 2]}, {'REMOVE|L': [1]}],
  'shifted-index': [{L: [1, 2, 3]}, {'REMOVE|L:0': 0, 'REMOVE|L:1': 0}],
  'skipped-item': [{L: []}, {'MERGE|L': [1, 1]}],
  'wrong-for-host': [{A: 1}, {'REMOVE|A': 0}, {format: 'env'}],
  'local-value': [{A: 'localhost'}, {}],
  'unfilled-token': [{A: '#{A}#'}, {}],
  'unused-variable': [{}, {}, {variables: 'A'}],
  shadowed: [{}, {'ADD|A': 1}, {'in-place': true, environments: 'QA'}],
  'not-applied': [{}, {}, {'in-place': true, environments: 'QA', prune: true}, {'appsettings.Log.QA.json': {}}],
  leftover: [{}, {}, {}, {'transformed-settings/Old/appsettings.json': {}}],
  'would-publish': [{}, {}, {}, {'Web.csproj': ''}],
  'no-comparison': [{}, '{', COMPARE, {}, {'appsettings.QA.json': {}}],
  'left-behind': [{Old: 5}, {'SET|Old': 2}, COMPARE, {}, {'appsettings.json': {Renamed: 5}}],
  misplaced: [{A: {B: 1}}, {}, COMPARE, {}, {'appsettings.QA.json': {'ADD|B': 2}}],
  'test-host': [{A: 'https://example.com'}, {}, COMPARE, {}, {'appsettings.json': {A: 'https://qa.example.com'}}],
  inherited: [{A: 1}, {}, {rules: 'inherited@A=notice'}],
  'unclear-name': [{}, {}, {}, {'appsettings.Production.json': {}, 'appsettings.Prod.eu.json': {}}]
}

const FAILS_UNDER = {
  error: ['lenient', 'standard', 'strict'],
  mismatch: ['standard', 'strict'],
  warning: ['strict'],
  notice: [],
  optional: []
}

// No input raises internal-error. faults.test.js plants a bug.
test.each(Object.entries(CODES).filter(([code]) => code !== 'internal-error'))(
  '%s is raised, with the severity of the class %s',
  async (code, kind) => {
    const [base, transform, inputs, files, edits] = CASES[code]
    const check = async strictness => {
      const sandbox = pair(base, transform, files)
      if (edits) sandbox.commit(edits)
      const {status, annotations} = await sandbox.action({...inputs, strictness})
      const fails = FAILS_UNDER[kind].includes(strictness)
      expect(annotations).toMatchObject([
        {title: code, severity: fails ? 'error' : FAILS_UNDER[kind].length === 0 ? 'notice' : 'warning'}
      ])
      expect(status).toBe(fails ? 1 : 0)
    }
    await Promise.all(
      ({error: ['lenient'], notice: ['strict'], optional: ['strict']}[kind] ?? FAILS_UNDER.error).map(check)
    )
  }
)

test('a rule beats strictness, and a mismatch that is allowed is skipped', async () => {
  const sandbox = pair({A: 1}, {'REPLACE|B': 1, 'REPLACE|A': 2})
  const {status, stdout} = await sandbox.cli(['--strictness=strict', '--rules', 'missing-target@B=notice'])
  expect(status).toBe(0)
  expect(sandbox.json(QA_OUTPUT)).toEqual({A: 2})
  expect(stdout).toContain('appsettings.QA.json:2:3: notice missing-target: ')
})

test('a secret that is removed again is in no artifact', async () => {
  const inputs = {set: 'O:A=1', remove: 'O', 'upload-artifacts': true, 'dry-run': true}
  expect((await pair({O: {A: 0}}, {}).action(inputs)).annotations).toEqual([])
})
