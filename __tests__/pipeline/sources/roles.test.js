import {describe, expect, test} from '@jest/globals'
import fs from 'node:fs'
import zlib from 'node:zlib'
import {bundleTest, posixBundleTest, posixTest} from '../../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../../support/sandbox.js'

const OVERLAY = {'plain-keys': 'overlay'}
const beside = (files, more) =>
  new Sandbox({
    'appsettings.json': {Port: 80},
    'appsettings.Production.json': {Port: 443, Cdn: 'on'},
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`appsettings.${name}.json`, content])),
    ...more
  })

describe('other files', () => {
  test.each(['schema', 'Example', 'sample', 'template', 'secrets', 'local.overrides', 'Production.secrets'])(
    '%s is left out, with a line in the log',
    async name => {
      const result = await beside({[name]: {Port: 1}}).run({...OVERLAY, strictness: 'strict'})
      expect(result).toMatchObject({codes: [], noticeCodes: [], names: ['Production']})
      expect(result.notes).toEqual([expect.stringContaining(`"appsettings.${name}.json" is left out`)])
    }
  )

  test.each([
    ['a directive', {example: {'SET|Port': 1}}, {}],
    ['environments', {example: {Port: 1}}, {environments: 'example, Production'}]
  ])('%s makes such a file an environment', async (_, files, inputs) => {
    expect((await beside(files).run({...OVERLAY, ...inputs})).names).toEqual(['Production', 'example'])
  })

  test('a sample need not parse, but a transform with such a name must', async () => {
    expect((await beside({example: '{"Port": <port>}'}).run(OVERLAY)).codes).toEqual([])
    expect((await beside({'QA.overrides': '{"SET|Port" 1}'}).run(OVERLAY)).codes).toEqual(['syntax'])
  })

  test('such a file is a component if it has transforms of its own', async () => {
    const sandbox = pair({}, {}, {'appsettings.secrets.json': {K: ''}, 'appsettings.secrets.QA.json': {'SET|K': 'k'}})
    await sandbox.run()
    expect(sandbox.json('transformed-settings/QA/appsettings.secrets.json')).toEqual({K: 'k'})
  })

  test('such a file does not make a component of the file whose name it extends', async () => {
    const result = await beside({local: {Port: 1}, 'local.overrides': {Port: 2}}).run(OVERLAY)
    expect(result).toMatchObject({codes: [], names: ['Production', 'local']})
  })
})

test.each([
  ['a suspect that is named after its own key', 'Serilog', {Serilog: {}, Port: 1}, ['unclear-name']],
  ['a suspect that shares no key with the base', 'logging', {Level: 1}, ['unclear-name']],
  ['an environment that shares a key in another case', 'SelfHosted', {port: 1}, []],
  ['an environment that shares a section through a flat key', 'yt01', {'Cdn:Host': 1}, []],
  ['an empty environment', 'Nothing', {}, []],
  ['an environment with a known name', 'Docker', {Port: 1}, []],
  ['a suspect named like an environment and its own key', 'Integration', {Integration: 1}, ['unclear-name']],
  ['a suspect with its own key as one word', 'Production-Logging', {Logging: 1}, ['unclear-name']],
  ['Staging although it has a key of that name', 'Staging', {Staging: 1}, []],
  ['a name with prod that shares no key', 'eu-prod', {Level: 1}, []]
])('builds %s', async (_, name, content, noticeCodes) => {
  const result = await beside({[name]: content}).run(OVERLAY)
  expect(result).toMatchObject({codes: [], noticeCodes})
  expect(result.names).toContain(name)
  expect((await beside({[name]: content}).run({...OVERLAY, environments: name})).notices).toEqual([])
})

describe('prune', () => {
  // prettier-ignore
  test.each([
    ...['Development', 'PreProd', 'Live', 'Dev2', 'aks_dev', 'eu-prod'].map(name => [`deletes the file for ${name}`, name, {Port: 1}, '', true]),
    ...['LiveChat', 'ReleaseNotes', 'release-notes', 'DevExpress'].map(name => [`keeps the file for ${name}`, name, {Port: 1}, '', false]),
    ['deletes a transform with an unusual name', 'yt01', {'SET|Port': 1}, '', true],
    ['deletes a plain file that is listed as excluded', 'yt01', {Port: 1}, 'yt01', true],
    ['keeps a component, even if it is listed as excluded', 'Serilog', {Serilog: 1}, 'Serilog', false],
    ['keeps secrets, even if they are listed as excluded', 'secrets', {Port: 1}, 'secrets', false]
  ])('in place %s', async (_, name, content, excluded, isDeleted) => {
    const inputs = {'in-place': true, prune: true, set: 'Port=2', 'exclude-environments': excluded}
    const {pruned} = await beside({[name]: content}).run(inputs)
    expect(pruned.includes(`appsettings.${name}.json`)).toBe(isDeleted)
  })

  test("the project's own copy of a component does not confirm the published one", async () => {
    const sandbox = new Sandbox({'src/appsettings.QA.json': {}, 'publish/appsettings.json': {}})
    for (const folder of ['src', 'publish']) sandbox.write(`${folder}/appsettings.Serilog.json`, {Serilog: {}})
    const inputs = {'source-directory': 'publish', 'transform-directory': 'src', environments: 'QA'}
    expect(await sandbox.run({...inputs, 'in-place': true, prune: true})).toMatchObject({codes: [], pruned: []})
  })

  test.each([
    [
      'with only settings and notes deletes every leftover',
      'README.md',
      ['Staging/appsettings.json.gz', 'Staging/appsettings.json', 'wwwroot/appsettings.json']
    ],
    [
      "with an app's files deletes only the certain leftovers",
      'runtimes/App.dll',
      ['Staging/appsettings.json.gz', 'Staging/appsettings.json']
    ]
  ])('prune in an output folder %s', async (_, file, gone) => {
    const old = ['Staging/appsettings.json', 'Staging/appsettings.json.gz', 'wwwroot/appsettings.json']
    const files = [...old, 'QA/appsettings.secrets.json', file].map(name => [`out/${name}`, '{}'])
    const sandbox = pair({}, {}, Object.fromEntries(files))
    expect((await sandbox.run({'output-directory': 'out'})).notices).toHaveLength(gone.length - 1)
    expect((await sandbox.run({'output-directory': 'out', prune: true})).pruned).toEqual(
      gone.map(name => `out/${name}`)
    )
  })
})

bundleTest('a stale compressed copy is out of date, and is rewritten although its file is not', async () => {
  const sandbox = pair({A: 1}, {})
  await sandbox.run()
  sandbox.write(`${QA_OUTPUT}.br`, zlib.brotliCompressSync('{}'))
  sandbox.write(`${QA_OUTPUT}.gz`, zlib.gzipSync(sandbox.text(QA_OUTPUT), {level: 1}))
  expect((await sandbox.run({check: true})).diagnostics).toMatchObject([{code: 'out-of-date', file: `${QA_OUTPUT}.br`}])
  expect((await sandbox.action()).outputs.changed).toBe('true')
  expect(String(zlib.brotliDecompressSync(fs.readFileSync(sandbox.path(`${QA_OUTPUT}.br`))))).toBe(
    sandbox.text(QA_OUTPUT)
  )
  expect((await sandbox.run({check: true})).codes).toEqual([])
})

describe('derive in place', () => {
  const derive = (sandbox, ...flags) => sandbox.cli(['derive', '--from=overlay', '--in-place', ...flags])

  bundleTest('names every file that it leaves alone', async () => {
    const left = {schema: {type: 'object'}, Serilog: {Serilog: {}}, 'Development.Docker': {Port: 1}, Old: {Port: 2}}
    const sandbox = beside(left)
    const {stdout} = await derive(sandbox, '--exclude-environments=Old')
    expect(sandbox.json('appsettings.Production.json')).toEqual({'REPLACE|Port': 443, 'ADD|Cdn': 'on'})
    for (const [name, content] of Object.entries(left)) {
      expect(sandbox.json(`appsettings.${name}.json`)).toEqual(content)
      expect(stdout).toContain(`"appsettings.${name}.json" is left`)
    }
  })

  posixBundleTest.each([
    'appsettings.json',
    'other/appsettings.json',
    'appsettings.Development.json',
    'appsettings.secrets.json'
  ])('does not write through a link onto %s', async target => {
    const sandbox = beside({Development: {Port: 1}, secrets: {Port: 2}}, {'other/appsettings.json': {Port: 3}})
    sandbox.link('appsettings.QA.json', target)
    const before = sandbox.snapshot()
    expect((await derive(sandbox)).status).toBe(2)
    expect(sandbox.snapshot()).toEqual(before)
  })

  posixBundleTest.each([
    ['is derived if both get the same transform', {X: 1}, 0],
    ['is refused if they would get different transforms', {}, 2]
  ])('a file that two services share %s', async (_, base, status) => {
    const sandbox = new Sandbox({'s/a/appsettings.json': {X: 1}, 's/b/appsettings.json': base, 'shared.json': {X: 2}})
    for (const service of 'ab') sandbox.link(`s/${service}/appsettings.QA.json`, '../../shared.json')
    expect((await derive(sandbox, 's/*')).status).toBe(status)
  })
})

posixTest.each([
  ['an output', QA_OUTPUT, '../notes.json', {}],
  ['a report', 'report.json', 'transformed-settings/notes.json', {'report-file': 'report.json'}]
])('%s that links to some other file is not written', async (_, link, target, inputs) => {
  const sandbox = pair({}, {}, {'transformed-settings/notes.json': {Mine: true}})
  sandbox.link(link, target)
  const before = sandbox.snapshot()
  expect((await sandbox.run(inputs)).codes).toEqual(['io'])
  expect(sandbox.snapshot()).toEqual(before)
})

test.each([
  ['an XML file as the source', 'drop/web.config', 'drop/web.config', '', /not a JSON file. Use XDT/],
  ['a script as the source', 'drop/config.js', '**/config.js', '', /not a JSON file/],
  ['an archive as the source', 'drop/App.zip', 'drop/*.zip', '', /archive. Extract/],
  ['a file pattern without .json', 'c/production.json', 'c/config*', '', /must end in .json/],
  [
    'an environment whose file has only its name',
    'c/production.json',
    'c/config.json',
    'Production',
    /Rename "c\/production.json" to "config.production.json"/
  ],
  [
    'an environment whose file has a hyphen',
    'c/config-QA.json',
    'c/config.json',
    'QA',
    /Rename "c\/config-QA.json" to "config.QA.json"/
  ],
  ['a base whose only other file is misnamed', 'c/staging.json', 'c/config.json', '', /Rename "c\/staging.json"/]
])('says what is wrong with %s', async (_, file, source, environments, message) => {
  const {messages} = await new Sandbox({'c/config.json': {}, [file]: '{}'}).run({
    'source-directory': source,
    environments
  })
  expect(messages).toMatch(message)
  expect(messages).not.toMatch(/spelling|\{\}/)
})
