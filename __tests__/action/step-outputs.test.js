import {expect, test} from '@jest/globals'
import {buildStepOutputs} from '../../src/action/step-outputs.js'
import {BASE, PRODUCTION, STAGING} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'

const QA = 'appsettings.QA.json'
const FILES = {[BASE]: {A: 1}, [PRODUCTION]: {'REPLACE|A': 2}, [STAGING]: {}}

const outputsOf = async (sandbox, inputs = {}) =>
  buildStepOutputs(await sandbox.run(inputs), sandbox.context(inputs).options)
const row = environment => ({
  environment,
  directory: `transformed-settings/${environment}`,
  artifact: `settings-${environment}`
})

test.each([
  ['a new environment', {[QA]: {}}, ['QA']],
  ['a changed environment', {[PRODUCTION]: {'REPLACE|A': 3}}, ['Production']],
  ['a deleted environment', {[STAGING]: undefined}, []],
  ['a change to the base that one environment overrides', {[BASE]: {A: 5}}, ['Staging']]
])('%s decides what is affected', async (_, edits, affected) => {
  const outputs = await outputsOf(new Sandbox(FILES).commit(edits), {'compare-to': 'HEAD'})
  expect(outputs['affected-environments']).toEqual(affected)
  expect(outputs['affected-matrix']).toEqual({include: affected.map(row)})
})

test('without a comparison, every environment is affected', async () => {
  expect(await outputsOf(new Sandbox(FILES))).toEqual({
    environments: ['Production', 'Staging'],
    matrix: {include: [row('Production'), row('Staging')]},
    'affected-environments': ['Production', 'Staging'],
    'affected-matrix': {include: [row('Production'), row('Staging')]},
    files: [`transformed-settings/Production/${BASE}`, `transformed-settings/Staging/${BASE}`],
    'output-directory': 'transformed-settings',
    changed: true,
    'change-count': 1,
    artifacts: {}
  })
})

test('changed is false for a second run, and true if that run only deletes a file', async () => {
  const sandbox = new Sandbox(FILES)
  await sandbox.run()
  expect((await outputsOf(sandbox)).changed).toBe(false)
  sandbox.write(`transformed-settings/QA/${BASE}`, {})
  expect((await outputsOf(sandbox, {prune: true})).changed).toBe(true)
})

test('a run in place that selects no environment has a file, and no environment', async () => {
  expect(await outputsOf(new Sandbox(FILES), {'in-place': true, set: 'A=3'})).toMatchObject({
    environments: [],
    matrix: {include: []},
    files: [BASE]
  })
})
