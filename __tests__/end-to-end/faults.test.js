import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {posixTest, PROJECT, readProjectFile} from '../support/project.js'
import {Sandbox} from '../support/sandbox.js'

const withFault = fault => ({
  NODE_OPTIONS: `--require ${JSON.stringify(path.join(PROJECT, '__tests__/support/fault.cjs'))}`,
  FAULT: JSON.stringify(fault)
})

/** One output to replace and one to create, in a new folder. */
const outputs = () =>
  new Sandbox({
    'appsettings.json': '{"A": 0}',
    'appsettings.New.json': {'REPLACE|A': 1},
    'appsettings.Old.json': {'REPLACE|A': 2},
    'appsettings.Z.json': {'REPLACE|A': 3},
    'transformed-settings/Old/appsettings.json': 'old'
  })
const bases = () => new Sandbox({'a/appsettings.json': '{"A": 0}', 'b/appsettings.json': '{"A": 0}'})
const IN_PLACE = ['a', 'b', '--in-place', '--set', 'A=1']

/** A base with a copy to rewrite, and its transform and another environment's files to delete. */
const published = () =>
  new Sandbox({
    'appsettings.json': '{"A": 0}',
    'appsettings.json.gz': 'old',
    'appsettings.QA.json': {'REPLACE|A': 1},
    'appsettings.Development.json': {A: 2},
    'appsettings.Development.json.br': 'old'
  })
const PRUNE = ['--in-place', '--environments=QA', '--prune']

async function finished(make, args) {
  const sandbox = make()
  await sandbox.cli(args)
  return sandbox.snapshot()
}

/** Runs once for each step of the write, with the fault at that step. Returns the calls that were struck. */
async function atEachStep(make, args, fault, check) {
  const struck = new Set()
  for (let at = 1; ; at++) {
    const sandbox = make()
    const before = sandbox.snapshot()
    const run = await sandbox.cli(args, withFault({...fault, at}))
    const call = /^fault in (\w+)/.exec(run.stderr)?.[1]
    if (!call) return [...struck]
    struck.add(call)
    await check({sandbox, before, run, call})
  }
}

test.each([
  ['outputs with backups', outputs, ['--backups', '1'], 'mkdirSync'],
  ['bases in place', bases, IN_PLACE, 'fsyncSync'],
  ['files to prune', published, [...PRUNE, '--backups=1'], 'fsyncSync']
])('a full disk at any step leaves %s as they were', async (_, make, args, special) => {
  const struck = await atEachStep(make, args, {code: 'ENOSPC'}, ({sandbox, before, run, call}) => {
    // A link that fails is made up for by a copy.
    expect(run.status).toBe(call === 'linkSync' ? 0 : 1)
    if (run.status === 0) return
    expect(run.stderr).toMatch(/error io: Cannot (write|delete) .*the disk is full/)
    expect(sandbox.snapshot()).toEqual(before)
  })
  expect(struck).toEqual(expect.arrayContaining(['openSync', 'writeSync', 'linkSync', 'renameSync', special]))
})

test('a read-only folder is explained', async () => {
  const {stderr} = await outputs().cli([], withFault({code: 'EACCES', times: 99}))
  expect(stderr).toMatch(/error io: .*permission is denied/)
})

test('a rename is tried again while a file is briefly locked, but not for ever', async () => {
  const brief = outputs()
  const lasting = outputs()
  const before = lasting.snapshot()
  expect((await brief.cli([], withFault({only: ['renameSync'], code: 'EPERM', times: 3}))).status).toBe(0)
  expect(brief.snapshot()).toEqual(await finished(outputs, []))
  expect((await lasting.cli([], withFault({only: ['renameSync'], code: 'EBUSY', times: 99}))).status).toBe(1)
  expect(lasting.snapshot()).toEqual(before)
})

test('a file that cannot be put back is named', async () => {
  const {stderr} = await bases().cli(IN_PLACE, withFault({only: ['renameSync'], code: 'EIO', at: 2, times: 99}))
  expect(stderr).toContain('could not be put back: a/appsettings.json')
})

posixTest('a kill at any step leaves each file old or new, and the next run tidies up', async () => {
  const after = await finished(outputs, [])
  const struck = await atEachStep(outputs, [], {signal: 'SIGKILL'}, async ({sandbox, before, run}) => {
    expect(run.signal).toBe('SIGKILL')
    const left = sandbox.snapshot()
    expect(Object.keys(after).filter(name => left[name] !== before[name] && left[name] !== after[name])).toEqual([])
    await sandbox.cli([])
    expect(sandbox.snapshot()).toEqual(after)
  })
  expect(struck).toEqual(expect.arrayContaining(['writeSync', 'renameSync']))
})

posixTest('a kill at any step of pruning never deletes the transform before its result is there', async () => {
  const after = await finished(published, PRUNE)
  const struck = await atEachStep(published, PRUNE, {signal: 'SIGKILL', only: ['renameSync']}, ({sandbox, before}) => {
    const left = sandbox.snapshot()
    const isBuilt = left['appsettings.json'] === after['appsettings.json']
    expect(isBuilt || left['appsettings.QA.json'] === before['appsettings.QA.json']).toBe(true)
  })
  expect(struck).toEqual(['renameSync'])
})

posixTest('a cancelled run finishes its writes and frees its locks', async () => {
  const sandbox = bases()
  const {stderr} = await sandbox.cli(IN_PLACE, withFault({signal: 'SIGTERM', at: 2}))
  expect(stderr).toContain('fault in')
  expect(sandbox.snapshot()).toEqual(await finished(bases, IN_PLACE))
})

posixTest('the lock of a killed run is taken over', async () => {
  const sandbox = bases()
  await sandbox.cli(IN_PLACE, withFault({signal: 'SIGKILL', only: ['renameSync']}))
  const longAgo = new Date(Date.now() - 9000)
  for (const folder of ['a', 'b']) fs.utimesSync(sandbox.path(`${folder}/appsettings.json.lock`), longAgo, longAgo)
  expect((await sandbox.cli(IN_PLACE)).status).toBe(0)
  expect(sandbox.snapshot()).toEqual(await finished(bases, IN_PLACE))
})

test('concurrent runs lose no update, whatever order they name the folders in', async () => {
  const keys = [...'ABCDEFGH']
  const zeros = Object.fromEntries(keys.map(key => [key, 0]))
  const component = {'a/appsettings.x.json': zeros, 'a/appsettings.x.QA.json': {}}
  const sandbox = new Sandbox({'a/appsettings.json': zeros, 'b/appsettings.json': zeros, ...component})
  const runs = keys.map((key, index) => sandbox.cli([...(index % 2 ? 'ab' : 'ba'), '--in-place', '--set', `${key}=1`]))
  expect((await Promise.all(runs)).map(({status}) => status)).toEqual(keys.map(() => 0))
  for (const file of ['a/appsettings.json', 'a/appsettings.x.json', 'b/appsettings.json']) {
    expect(Object.values(sandbox.json(file))).toEqual(keys.map(() => 1))
  }
})

test('an edit by another program during the run is not overwritten', async () => {
  const sandbox = bases()
  const {status, stderr} = await sandbox.cli(IN_PLACE, withFault({only: ['fsyncSync'], edit: 'b/appsettings.json'}))
  expect(status).toBe(1)
  expect(sandbox.text('b/appsettings.json')).toBe('{"A": 0}// edited meanwhile\n')
  expect(stderr).toContain('Another program changed')
})

test.each(['EPERM', 'EBUSY'])('a lock that is refused with %s is tried again, but not for ever', async code => {
  const brief = bases()
  const lasting = bases()
  await brief.cli(IN_PLACE, withFault({special: 'lock', code, times: 3}))
  expect(brief.snapshot()).toEqual(await finished(bases, IN_PLACE))
  expect((await lasting.cli(IN_PLACE, withFault({special: 'lock', code, times: 999}))).stderr).toContain('Cannot lock')
})

test('a run that waits for an answer that never comes does not pass', async () => {
  const fault = withFault({special: 'unansweredLock'})
  const action = await bases().action({'source-directory': 'a', 'in-place': true, set: 'A=1'}, fault)
  const cli = await bases().cli(IN_PLACE, fault)
  for (const run of [action, cli]) expect(run).toMatchObject({status: 1, stderr: 'fault in mkdir\n'})
})

test('a drive on which the native realpath fails is written all the same', async () => {
  const sandbox = outputs()
  const {stderr} = await sandbox.cli([], withFault({special: 'nativeRealPath', code: 'EISDIR'}))
  expect(stderr).toContain('fault in')
  expect(sandbox.snapshot()).toEqual(await finished(outputs, []))
})

test('a bug has a code of its own, with the version and our functions, and never the message', async () => {
  const {version} = JSON.parse(readProjectFile('package.json'))
  const sandbox = bases()
  const before = sandbox.snapshot()
  const action = await sandbox.action(
    {'source-directory': 'a', 'in-place': true, set: 'A=1'},
    withFault({special: 'bug'})
  )
  const cli = await sandbox.cli(IN_PLACE, withFault({special: 'bug'}))
  expect(action.codes).toEqual(['internal-error'])
  expect(cli.status).toBe(1)
  for (const shown of [action.everything, cli.stdout + cli.stderr]) {
    expect(shown).toMatch(new RegExp(`${version}.*TypeError in .* < withIo \\(index.js:\\d+:\\d+\\) < writeAll `))
    expect(shown).not.toContain('hush')
  }
  expect(sandbox.snapshot()).toEqual(before)
})
