import {expect, test} from '@jest/globals'
import {pair, Sandbox} from '../support/sandbox.js'

const project = more =>
  pair(
    {A: 1, L: [1, 2]},
    {A: 2, New: {x: 1}},
    {
      'appsettings.QA.eu.json': {New: {x: 2}},
      'appsettings.Development.json': {A: 0},
      'appsettings.UAT.json': {'SET|A': 4},
      ...more
    }
  )

test('the three commands of the docs lead from plain files to proved transforms', async () => {
  const sandbox = project().commit()
  const {stdout} = await sandbox.cli(['derive', '--from', 'overlay', '--in-place'])
  expect(stdout).toMatch(/Development.json" is left alone[^]*UAT.json" is left alone[^]*Wrote 2 transforms/)
  expect(sandbox.json('appsettings.QA.eu.json')).toEqual({New: {'REPLACE|x': 2}})
  expect((await sandbox.cli(['--plain-keys=overlay', '--compare-to=HEAD', '--dry-run'])).stdout).toContain(
    'No environment changes'
  )
  expect(await sandbox.run({strictness: 'strict'})).toMatchObject({codes: [], names: ['QA', 'QA.eu', 'UAT']})
})

test('without --in-place the sources stay, and Development is derived when it is named', async () => {
  const sandbox = project()
  await sandbox.cli(['derive', '--from=overlay', '--environments=Development'])
  expect(sandbox.files()).toEqual(['appsettings.Development.json'])
  expect(sandbox.json('appsettings.Development.json')).toEqual({A: 0})
})

test('deriving again changes nothing, even where a copy had no difference', async () => {
  const sandbox = pair({A: 1}, {A: 1}, {'appsettings.PROD.json': {A: 2}})
  const args = ['derive', '--from=complete', '--in-place']
  await sandbox.cli(args)
  const once = sandbox.snapshot()
  expect((await sandbox.cli(args)).stdout).toEqual(expect.stringContaining('nothing to derive'))
  expect(sandbox.snapshot()).toEqual(once)
})

test.each([
  ['without --from', [], {}, 2, /--from overlay/],
  ['with a flag of another command', ['--from=overlay', '--set=A=1'], {}, 2, /not a flag of this command/],
  [
    'with both --in-place and --output-directory',
    ['--from=overlay', '--in-place', '--output-directory=o'],
    {},
    2,
    /output-directory/
  ],
  ['if an output would overwrite a source', ['--from=overlay', '--output-directory=.'], {}, 2, /overwrite a source/],
  [
    'if one file cannot be converted',
    ['--from=complete', '--in-place'],
    {'appsettings.Staging.json': {'': 1}},
    1,
    /Staging.json:2:3: error cannot-export/
  ],
  ['if one file is for JDT', ['--from=complete', '--in-place'], {'appsettings.Z.json': {'@jdt.remove': 'A'}}, 1, /JDT/],
  ['in a dry run', ['--from=overlay', '--in-place', '--dry-run'], {'appsettings.Z.json': {L: [3]}}, 0, /stale-items/]
])('writes nothing %s', async (_, args, files, code, message) => {
  const sandbox = project(files)
  const before = sandbox.snapshot()
  const {status, stderr} = await sandbox.cli(['derive', ...args])
  expect(status).toEqual(code)
  expect(sandbox.snapshot()).toEqual(before)
  expect(stderr).toMatch(message)
})

test.each([
  ['a value over a section', {Default: 'Debug'}, 'Error'],
  ['a section over a value', 'Debug', {Default: 'Error'}]
])('%s is refused at its line, and nothing is written', async (_, inBase, inFile) => {
  const sandbox = new Sandbox({
    'appsettings.json': {Serilog: {MinimumLevel: inBase}},
    'appsettings.QA.json': {Serilog: {MinimumLevel: inFile}}
  })
  const before = sandbox.snapshot()
  const {status, stderr} = await sandbox.cli(['derive', '--from=overlay', '--in-place'])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^appsettings.QA.json:3:5: error cannot-export: "Serilog:MinimumLevel"/)
  expect(sandbox.snapshot()).toEqual(before)
})

test.each([
  ['says so where the lower layer changes the result', {B: 3}, true],
  ['says nothing where the file sets all that the lower layer does', {A: 3}, false]
])('for a dotted name, derive %s', async (_, eu, isSaid) => {
  const sandbox = new Sandbox({
    'appsettings.json': {A: 1, B: 1},
    'appsettings.Production.json': {A: 2},
    'appsettings.Production.eu.json': eu
  })
  const {stdout} = await sandbox.cli(['derive', '--from=overlay'])
  expect(/\.NET does not load "appsettings.Production.json".*changes "A"[^]*except for/.test(stdout)).toBe(isSaid)
})

test('a warning names no line of a file that has been overwritten', async () => {
  const sandbox = new Sandbox({'appsettings.json': {L: [1, 2]}, 'appsettings.QA.json': {L: [3]}})
  const derive = async (...flags) => (await sandbox.cli(['derive', '--from=overlay', '--in-place', ...flags])).stderr
  expect(await derive('--dry-run')).toMatch(/^appsettings.QA.json:2:3: warning stale-items/)
  expect(await derive()).toMatch(/^appsettings.QA.json: warning stale-items/)
})
