import {describe, expect, test} from '@jest/globals'
import fs from 'node:fs'
import zlib from 'node:zlib'
import {writeStatus} from '../../../src/files/file-write.js'
import {posixTest} from '../../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../../support/sandbox.js'

const simple = more => pair({A: 1}, {'REPLACE|A': 2}, more)
const statuses = ({environments}) => environments.flatMap(({files}) => files.map(({write}) => writeStatus(write)))

test('only what changed is written', async () => {
  const sandbox = simple({'appsettings.PROD.json': {}})
  expect(statuses(await sandbox.run())).toEqual(['created', 'created'])
  const {ino, mtimeMs} = fs.statSync(sandbox.path(QA_OUTPUT))
  sandbox.write('appsettings.PROD.json', {'REPLACE|A': 3})
  expect(statuses(await sandbox.run())).toEqual(['updated', 'unchanged'])
  expect(fs.statSync(sandbox.path(QA_OUTPUT))).toMatchObject({ino, mtimeMs})
})

test.each([
  ['a dry run', {'dry-run': true}, {}, []],
  ['a dry run in place', {'dry-run': true, 'in-place': true, set: 'A=5', backups: 1}, {}, []],
  ['an output that is a source', {layout: 'flat', 'output-directory': '.'}, {}, ['input']],
  ['a report that is a source', {'report-file': 'appsettings.QA.json'}, {}, ['input']],
  ['the same, in a run that fails early', {'report-file': 'appsettings.json', layout: 'x'}, {}, ['input', 'input']],
  ['a report in place of the output folder', {'report-file': 'a', 'output-directory': 'a/b'}, {}, ['input']],
  ["a report in place of an environment's folder", {'report-file': 'transformed-settings/QA'}, {}, ['input']],
  ['a report that cannot be written', {'report-file': 'taken/report.json'}, {taken: 'a file'}, ['io']],
  ['a folder in the place of an output', {}, {[`${QA_OUTPUT}/x`]: ''}, ['io']],
  ['a mistake in another environment', {}, {'appsettings.Z.json': '{'}, ['syntax']],
  ['a warning under strict', {strictness: 'strict'}, {'appsettings.Z.json': ''}, ['no-effect']]
])('%s changes nothing', async (_, inputs, files, codes) => {
  const sandbox = simple(files)
  const before = sandbox.snapshot()
  expect((await sandbox.run(inputs)).codes).toEqual(codes)
  expect(sandbox.snapshot()).toEqual(before)
})

posixTest.each([
  ['transformed-settings/QA', ''],
  [QA_OUTPUT, 'file.json'],
  [QA_OUTPUT, 'not-yet.json']
])('a link at %s does not lead a write out', async (link, target) => {
  const sandbox = simple()
  const outside = new Sandbox({'file.json': 'kept'})
  sandbox.link(link, outside.path(target))
  expect((await sandbox.run()).codes).toEqual(['io'])
  expect(outside.snapshot()).toEqual({'file.json': 'kept'})
})

describe('in place', () => {
  test('compressed copies are updated, also in a run that only fills variables', async () => {
    const sandbox = new Sandbox({
      'appsettings.json': '{"A":"#{V}#"}',
      'appsettings.json.gz': 'old',
      'appsettings.json.br': 'old'
    })
    await sandbox.run({'in-place': true, variables: 'V'}, {V: 'v'})
    const copy = ending => fs.readFileSync(sandbox.path(`appsettings.json.${ending}`))
    expect([zlib.gunzipSync(copy('gz')), zlib.brotliDecompressSync(copy('br'))].map(String)).toEqual([
      '{"A":"v"}',
      '{"A":"v"}'
    ])
  })

  posixTest('a compressed copy that links to some other file is not written through', async () => {
    const sandbox = new Sandbox({'appsettings.json': {A: 1}, 'Program.cs': 'code'})
    sandbox.link('appsettings.json.gz', 'Program.cs')
    const before = sandbox.snapshot()
    expect((await sandbox.run({'in-place': true, set: 'A=2'})).codes).toEqual(['io'])
    expect(sandbox.snapshot()).toEqual(before)
  })

  test('a file whose text stays keeps its encoding, and one that changes becomes UTF-8', async () => {
    const sandbox = new Sandbox({'appsettings.json': Buffer.from('\uFEFF{"A": "é"}', 'utf16le')})
    const before = sandbox.snapshot()
    await sandbox.run({'in-place': true, set: 'A=é'})
    expect(sandbox.snapshot()).toEqual(before)
    await sandbox.run({'in-place': true, set: 'A=ü'})
    expect(sandbox.text('appsettings.json')).toBe('{"A": "ü"}')
  })

  test('set goes to each base that has the key, and adds none if there are several', async () => {
    const sandbox = new Sandbox({
      'a/appsettings.json': {A: 1},
      'b/appsettings.json': {B: 1},
      'c/appsettings.json': {A: 1}
    })
    const run = inputs => sandbox.run({'in-place': true, 'source-directory': '*', ...inputs})
    expect(statuses(await run({set: 'A=2'}))).toEqual(['updated', 'unchanged', 'updated'])
    expect((await run({set: 'New=1'})).codes).toEqual(['ambiguous'])
    expect((await run({remove: 'B'})).codes).toEqual([])
  })

  posixTest('a linked base stays a link, and keeps its permissions', async () => {
    const sandbox = new Sandbox({'real.json': {A: 1}})
    fs.chmodSync(sandbox.path('real.json'), 0o664)
    sandbox.link('appsettings.json', 'real.json')
    await sandbox.run({'in-place': true, set: 'A=2'})
    expect(fs.readlinkSync(sandbox.path('appsettings.json'))).toBe('real.json')
    expect(sandbox.json('real.json')).toEqual({A: 2})
    expect(fs.statSync(sandbox.path('real.json')).mode & 0o777).toBe(0o664)
  })

  test('the newest backups are kept, also past ten in one second, and each is named', async () => {
    const sandbox = new Sandbox({'appsettings.json': {N: 0}, 'appsettings.json.bak.old': 'not ours'})
    let notes
    for (let n = 1; n <= 13; n++) ({notes} = await sandbox.run({'in-place': true, set: `N=${n}`, backups: 2}))
    const backups = sandbox.files('.').filter(name => /\.bak\.\d{8}-\d{6}(-\d+)?$/.test(name))
    expect(backups.map(name => sandbox.json(name).N).sort()).toEqual([11, 12])
    expect(notes).toEqual([expect.stringContaining(`${backups.find(name => sandbox.json(name).N === 12)}.`)])
    expect(sandbox.text('appsettings.json.bak.old')).toBe('not ours')
  })
})

test.each([
  ['is missing', undefined, /is missing/],
  ['differs in formatting', '{"A":   2}\r\n', /only in formatting/],
  ['spells a number otherwise', '{"A": 2.0}', /differs in "A"/],
  ['has other values, without showing them', '{"A": "hush", "Extra": {"hush": 1}}', /differs in "A", "Extra"\./],
  ['has a duplicate key', '{"A": 1, "A": 2}', /differs in/],
  ['is not JSON', '{"A": hush', /not valid JSON/]
])('check describes a golden file that %s', async (_, golden, message) => {
  const sandbox = simple(golden && {[QA_OUTPUT]: golden})
  const before = sandbox.snapshot()
  const {codes, messages} = await sandbox.run({check: true})
  expect(codes).toEqual(['out-of-date'])
  expect(sandbox.snapshot()).toEqual(before)
  expect(messages).toMatch(message)
  expect(messages).not.toContain('hush')
})

posixTest('two environments do not write different settings to one linked folder', async () => {
  const sandbox = simple({'appsettings.PROD.json': {}, 'transformed-settings/QA/.keep': ''})
  sandbox.link('transformed-settings/PROD', 'QA')
  expect((await sandbox.run()).messages).toContain('would get other settings')
  expect(sandbox.files()).not.toContain('QA/appsettings.json')
})
