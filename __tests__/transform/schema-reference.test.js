import {expect, test} from '@jest/globals'
import {pair, QA_OUTPUT} from '../support/sandbox.js'

const $schema = '../transform.schema.json'

test.each([
  ['beside a directive', {$schema, 'REPLACE|A': 2}, 'ignore'],
  ['beside a directive, with plain-keys: overlay', {$schema, 'REPLACE|A': 2}, 'overlay'],
  ['in a plain file', {$schema, A: 2}, 'overlay']
])("$schema %s does not reach the output, and the base's own stays", async (_, transform, plainKeys) => {
  for (const base of [{A: 1}, {$schema: 'settings.json', A: 1}]) {
    const sandbox = pair(base, transform)
    expect((await sandbox.run({'plain-keys': plainKeys, strictness: 'strict'})).codes).toEqual([])
    expect(sandbox.json(QA_OUTPUT)).toEqual({...base, A: 2})
  }
})

test('derive keeps $schema as a plain key', async () => {
  const sandbox = pair({A: 1}, {$schema, A: 2})
  await sandbox.derive('overlay', {'in-place': true})
  expect(sandbox.json('appsettings.QA.json')).toEqual({$schema, 'REPLACE|A': 2})
})
