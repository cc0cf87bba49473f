import {describe, expect, test} from '@jest/globals'
import fs from 'node:fs'
import {posixTest} from '../../support/project.js'
import {pair, Sandbox} from '../../support/sandbox.js'

describe('in place', () => {
  const DEPLOY = {
    'source-directory': 'publish',
    'transform-directory': 'deploy',
    environments: 'EU',
    'in-place': true,
    prune: true
  }
  const GO = ['Development.json', 'Development.json.br', 'Development.json.gz', 'EU.json', 'mail.PreProd.json']
  const STAY = ['Development.json.old', 'json', 'logging.json', 'mail.json']
  const published = () =>
    new Sandbox({
      ...Object.fromEntries([...GO, ...STAY].map(ending => [`publish/appsettings.${ending}`, {A: 0}])),
      'deploy/appsettings.EU.json': {'REPLACE|A': 1}
    })
  const endings = sandbox => sandbox.files('publish').map(name => name.slice('appsettings.'.length))

  test('deletes the environment files, and says which file it is not sure of', async () => {
    const sandbox = published()
    const {codes, notes, pruned} = await sandbox.run(DEPLOY)
    expect(codes).toEqual([])
    expect(endings(sandbox)).toEqual(STAY)
    expect(sandbox.files('deploy')).toEqual(['appsettings.EU.json'])
    for (const file of pruned) expect(notes).toContain(`"${file}" is deleted.`)
    expect(notes.at(-1)).toMatch(/logging.json" is not deleted.*exclude-environments/)
    await sandbox.run({...DEPLOY, 'exclude-environments': 'logging'})
    expect(endings(sandbox)).not.toContain('logging.json')
  })

  test.each([
    ['in a dry run', {'dry-run': true}, []],
    ['with check', {check: true}, Array(6).fill('out-of-date')],
    ['if an input is wrong', {set: 'Nope:=[', strictness: 'strict'}, ['input']],
    ['if the build fails', {remove: 'Nope', strictness: 'strict'}, ['nothing-to-remove']]
  ])('deletes nothing %s', async (_, inputs, codes) => {
    const sandbox = published()
    const before = sandbox.snapshot()
    expect((await sandbox.run({...DEPLOY, ...inputs})).codes).toEqual(codes)
    expect(sandbox.snapshot()).toEqual(before)
  })

  test('backs up what it deletes, and leaves the transform that is kept there', async () => {
    const sandbox = pair({A: 0}, {'REPLACE|A': 1})
    const inputs = {environments: 'QA', 'in-place': true, prune: true, backups: 1}
    expect((await sandbox.run({...inputs, 'transform-directory': '.'})).pruned).toEqual([])
    expect(await sandbox.run(inputs)).toMatchObject({pruned: ['appsettings.QA.json'], noticeCodes: []})
    expect(sandbox.json(sandbox.files('.')[0])).toEqual({'REPLACE|A': 1})
  })

  posixTest('follows no link, and keeps what a base links to', async () => {
    const sandbox = new Sandbox({
      'kept.json': {},
      's/a/appsettings.Production.json': {A: 0},
      'other/appsettings.json': {A: 0},
      'other/appsettings.QA.json': {}
    })
    sandbox.link('s/a/appsettings.json', 'appsettings.Production.json')
    sandbox.link('s/a/appsettings.QA.json', '../../kept.json')
    sandbox.link('s/b', '../other')
    const {pruned} = await sandbox.run({'source-directory': 's/*', 'in-place': true, prune: true, set: 'A=1'})
    expect(pruned).toEqual(['s/a/appsettings.QA.json'])
    expect(sandbox.json('kept.json')).toEqual({})
    expect(sandbox.json('s/a/appsettings.json')).toEqual({A: 1})
  })
})

test('in an output folder, prune deletes the leftovers, and the folders that this empties', async () => {
  const old = ['A/appsettings.json', 'B/appsettings.json', 'B/notes.txt'].map(name => [
    `transformed-settings/${name}`,
    ''
  ])
  const sandbox = pair({}, {}, Object.fromEntries(old))
  expect(await sandbox.run({prune: true})).toMatchObject({codes: [], noticeCodes: []})
  expect(sandbox.files()).toEqual(['B/notes.txt', 'QA/appsettings.json'])
  expect(fs.existsSync(sandbox.path('transformed-settings/A'))).toBe(false)
})

test.each(['.', 'a'])('refuses the output folder %j, which contains a source', async folder => {
  const sandbox = new Sandbox({'a/appsettings.json': {}, 'a/appsettings.QA.json': {}, 'b/appsettings.json': {}})
  const before = sandbox.snapshot()
  const {codes} = await sandbox.run({'source-directory': 'a', 'output-directory': folder, prune: true})
  expect(codes).toEqual(['input'])
  expect(sandbox.snapshot()).toEqual(before)
})

posixTest("prune deletes nothing behind a link in an environment's folder", async () => {
  const sandbox = new Sandbox({
    'src/.api/appsettings.json': {},
    'src/.api/appsettings.QA.json': {},
    'src/jobs/appsettings.json': {},
    'elsewhere/appsettings.json': {}
  })
  // A link of any other name would already make the output folder look like more than settings.
  sandbox.link('transformed-settings/UAT/.api', sandbox.path('elsewhere'))
  expect((await sandbox.run({'source-directory': 'src/.api\nsrc/jobs', prune: true})).pruned).toEqual([])
  expect(sandbox.files('elsewhere')).toEqual(['appsettings.json'])
})
