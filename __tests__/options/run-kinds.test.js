import {describe, expect, test} from '@jest/globals'
import {pair, Sandbox} from '../support/sandbox.js'

describe('normalizing a file', () => {
  const NORMALIZE = {'in-place': true, format: 'compact', 'sort-keys': true}

  test('needs only a format, and check gates it', async () => {
    const sandbox = new Sandbox({'payload.json': {b: 1, a: 2}})
    const run = async more => (await sandbox.run({...NORMALIZE, 'source-directory': 'payload.json', ...more})).codes
    expect(await run({check: true})).toEqual(['out-of-date'])
    expect(await run()).toEqual([])
    expect(await run({check: true})).toEqual([])
    expect(sandbox.text('payload.json')).toBe('{"a":2,"b":1}\n')
  })

  test('leaves the transforms beside it alone, without a notice', async () => {
    const sandbox = pair({A: 1}, {}, {'appsettings.Production.json': {'REPLACE|A': 2}})
    const before = sandbox.snapshot()
    expect(await sandbox.run({...NORMALIZE, 'source-directory': 'appsettings.json'})).toMatchObject({
      codes: [],
      noticeCodes: []
    })
    expect(sandbox.snapshot()).toEqual({...before, 'appsettings.json': '{"A":1}\n'})
  })

  test.each([
    ['a folder', {'source-directory': 'appsettings.json\n.'}],
    ['prune', {'source-directory': 'appsettings.json', prune: true}]
  ])('is refused with %s', async (_, inputs) => {
    expect((await pair({}, {}).run({...NORMALIZE, ...inputs})).codes).toEqual(['input'])
  })
})

describe('environments as a JSON list', () => {
  const project = () => pair({A: 1}, {}, {'appsettings.PROD.json': {}, 'appsettings.UAT.json': {}})

  test.each(['["QA","PROD"]', '[\n  "QA",\n  "PROD"\n]', '["QA"]\nPROD'])(
    '%j is read as its names',
    async environments => {
      expect((await project().run({environments})).names).toEqual(['PROD', 'QA'])
    }
  )

  test('[] passes, and writes and deletes nothing but its report', async () => {
    const sandbox = project()
    await sandbox.run()
    const before = sandbox.snapshot()
    const inputs = {prune: true, strictness: 'strict', set: 'A=2', variables: 'DB', 'report-file': 'report.json'}
    expect(await sandbox.run({environments: '[ ]', ...inputs})).toMatchObject({codes: [], names: []})
    expect(sandbox.snapshot()).toEqual({...before, 'report.json': expect.stringContaining('"environments": []')})
  })

  test('[] is refused in place, where it could be taken for no environment', async () => {
    expect((await project().run({environments: '[]', 'in-place': true, set: 'A=2'})).codes).toEqual(['input'])
  })

  test('[] lets derive convert nothing', async () => {
    const sandbox = pair({A: 1}, {A: 2})
    const before = sandbox.snapshot()
    await sandbox.derive('overlay', {environments: '[]', 'in-place': true})
    expect(sandbox.snapshot()).toEqual(before)
  })
})
