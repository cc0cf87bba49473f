import {describe, expect, test} from '@jest/globals'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import zlib from 'node:zlib'
import {largeInputTest, posixTest} from '../../support/project.js'
import {BASE, PRODUCTION, under} from '../../support/review.js'
import {Sandbox} from '../../support/sandbox.js'

const ENDPOINTS = 'Shop.staticwebassets.endpoints.json'
const DEPLOY = {'source-directory': 'wwwroot', environments: 'Production', 'in-place': true, prune: true}
const hash = text => createHash('sha256').update(text).digest('base64')
const published = more =>
  new Sandbox({...under('wwwroot', {[BASE]: '{"A": 1}', [PRODUCTION]: {'REPLACE|A': 22}}), ...more})

const endpoint = (file, length, tag, date) =>
  `{"Route": "${file}", "AssetFile": "${file}", /* kept */ "ResponseHeaders": [{"Name": "Content-Length", "Value": "${length}"},\r\n` +
  ` {"Name": "ETag", "Value": "W/\\"${tag}\\""}, {"Name": "Last-Modified", "Value": "${date}"}]}`
const endpoints = (...settings) =>
  `\uFEFF{"Endpoints": [${endpoint(BASE, ...settings)}, ${endpoint('app.css', 3, '\\u002B', 'old')}]}`

test('only the values of a rewritten file change in the endpoints file, and only once', async () => {
  const sandbox = published({[ENDPOINTS]: endpoints(8, 'old', 'old')})
  const inputs = {'source-directory': `wwwroot/${BASE}`, 'in-place': true, set: 'A=22'}
  expect((await sandbox.run({...inputs, check: true})).diagnostics.map(({file}) => file)).toContain(ENDPOINTS)
  await sandbox.run(inputs)
  const [date] = /\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/.exec(sandbox.text(ENDPOINTS))
  expect(sandbox.text(ENDPOINTS)).toBe(endpoints(9, hash('{"A": 22}'), date))
  expect((await sandbox.run(inputs)).extraWrites).toEqual([])
})

test.each([
  ['is cut off', '{"Endpoints": ['],
  ['is empty', ''],
  ['has no endpoints', '{}']
])('an endpoints file that %s fails the run with its name, and nothing is written', async (_, text) => {
  const sandbox = published({[ENDPOINTS]: text})
  const before = sandbox.snapshot()
  expect((await sandbox.run(DEPLOY)).diagnostics).toMatchObject([{code: 'io', file: ENDPOINTS}])
  expect(sandbox.snapshot()).toEqual(before)
})

test('beside _framework, prune empties a file and its compressed copy, and says so', async () => {
  const sandbox = published({'wwwroot/_framework/dotnet.js': '', [`wwwroot/${PRODUCTION}.gz`]: zlib.gzipSync('old')})
  const {pruned, notes, notices} = await sandbox.run(DEPLOY)
  expect(pruned).toEqual([])
  expect(notices).toEqual([])
  expect(notes.join()).toContain(`"wwwroot/${PRODUCTION}" is emptied`)
  expect(sandbox.text(`wwwroot/${PRODUCTION}`)).toBe('{}')
  expect(String(zlib.gunzipSync(Buffer.from(sandbox.snapshot('wwwroot')[`${PRODUCTION}.gz`], 'latin1')))).toBe('{}')
})

posixTest('an endpoints file that is a link is not written through', async () => {
  const sandbox = published({'shared.json': endpoints(8, 'old', 'old')})
  sandbox.link(ENDPOINTS, 'shared.json')
  const before = sandbox.snapshot()
  expect((await sandbox.run(DEPLOY)).diagnostics).toMatchObject([{code: 'io', file: ENDPOINTS}])
  expect(sandbox.snapshot()).toEqual(before)
})

test('a changed endpoint with a fingerprint is no longer cached for a year', async () => {
  const YEAR = 'max-age=31536000, immutable'
  const cached = AssetFile => ({
    AssetFile,
    ResponseHeaders: [
      {Name: 'Cache-Control', Value: YEAR},
      {Name: 'Content-Length', Value: '8'}
    ]
  })
  const sandbox = published({[ENDPOINTS]: {Endpoints: [cached(BASE), cached('app.css')]}})
  await sandbox.run(DEPLOY)
  expect(sandbox.json(ENDPOINTS).Endpoints.map(({ResponseHeaders: [{Value}]}) => Value)).toEqual(['no-cache', YEAR])
})

largeInputTest('an endpoints file may be larger than a settings file, and have more values', async () => {
  const icon = `{"AssetFile": "icon.svg", "Selectors": [${'1,'.repeat(99)}1], "Route": "${'a'.repeat(600)}"},`
  const large = (...settings) => endpoints(...settings).replace('[', `[${icon.repeat(42_000)}`)
  const sandbox = published({[ENDPOINTS]: large(8, 'old', 'old')})
  expect((await sandbox.run(DEPLOY)).codes).toEqual([])
  expect(sandbox.text(ENDPOINTS).slice(-500)).toContain(hash('{"A": 22}'))
})

describe("Blazor's service worker", () => {
  const SCRIPT = 'wwwroot/service-worker-assets.js'
  const script = (version, base, production) =>
    `self.assetsManifest = {\r\n  "version": "${version}",\r\n  "assets": [{"hash": "sha256-${base}", "url": "${BASE}"},` +
    ` {"hash": "sha256-${production}", "url": "${PRODUCTION}"}, {"hash": "sha256-\\u002B", "url": "_framework\\/${BASE}"}]\r\n};\r\n`
  const withScript = (version = 'old') =>
    published({
      [SCRIPT]: script(version, 'old', 'old'),
      [`${SCRIPT}.br`]: zlib.brotliCompressSync('old'),
      [ENDPOINTS]: `{"Endpoints": [${endpoint('service-worker-assets.js', 1, 'old', 'old')}]}`
    })

  test('gets the new hashes and a new version, and so do its compressed copy and its endpoint', async () => {
    const sandbox = withScript()
    expect(await sandbox.run(DEPLOY)).toMatchObject({codes: [], noticeCodes: [], pruned: []})
    const text = sandbox.text(SCRIPT)
    const [, version] = /"version": "(.{8})"/.exec(text)
    expect(text).toBe(script(version, hash('{"A": 22}'), hash('{}')))
    expect(String(zlib.brotliDecompressSync(Buffer.from(sandbox.snapshot()[`${SCRIPT}.br`], 'latin1')))).toBe(text)
    expect(sandbox.text(ENDPOINTS)).toContain(hash(text))
    expect((await sandbox.run(DEPLOY)).extraWrites).toEqual([])
  })

  test('gets a version that depends on the content alone', async () => {
    const deploy = async (version, inputs) => {
      const sandbox = withScript(version)
      await sandbox.run({...DEPLOY, ...inputs})
      return /"version": "(.*)"/.exec(sandbox.text(SCRIPT))[1]
    }
    expect(await deploy('one')).toBe(await deploy('two'))
    expect(await deploy('one', {set: 'A=3'})).not.toBe(await deploy('one'))
  })
})

describe("Angular's service worker", () => {
  const sha1 = text => createHash('sha1').update(text).digest('hex')
  const EDIT = {'source-directory': 'app/assets/config.json', 'in-place': true, set: 'A=2'}
  const app = manifest => new Sandbox({'app/assets/config.json': '{"A": 1}', 'app/ngsw.json': manifest})

  test.each([
    ['/', '/index.html'],
    ['/shop/', '/shop/index.html'],
    ['/shop/', '/shop/pages/index.html'],
    ['./', './index.html']
  ])('gets the new hash below the base href %s, with the start page %s', async (baseHref, index) => {
    const manifest = text => ({
      timestamp: 1,
      index,
      hashTable: {[`${baseHref}assets/config.json`]: sha1(text), [`${baseHref}config.json`]: sha1('{"A": 1}')}
    })
    const sandbox = app(manifest('{"A": 1}'))
    expect(await sandbox.run(EDIT)).toMatchObject({codes: [], noticeCodes: []})
    expect(sandbox.json('app/ngsw.json')).toEqual(manifest('{"A": 2}'))
  })

  test('gets the hash of an output that overwrites its file', async () => {
    const sandbox = new Sandbox({
      'src/config.json': '{"A": 1}',
      'src/config.QA.json': {'REPLACE|A': 2},
      'out/QA/config.json': '{}',
      'out/QA/ngsw.json': {hashTable: {'/config.json': 'old'}}
    })
    await sandbox.run({'source-directory': 'src/config.json', 'output-directory': 'out'})
    expect(sandbox.json('out/QA/ngsw.json').hashTable).toEqual({'/config.json': sha1('{"A": 2}')})
  })

  test.each([
    ['names the file', '{"hashTable": {"/assets/config.json": ', ['shadowed']],
    ['does not name it', 'notes', []]
  ])('a manifest that cannot be understood and %s stays as it is', async (_, text, noticeCodes) => {
    const sandbox = app(text)
    expect(await sandbox.run({...EDIT, strictness: 'strict'})).toMatchObject({codes: [], noticeCodes})
    expect(sandbox.text('app/ngsw.json')).toBe(text)
  })

  test.each([
    ['must change', '/assets/config.json', ['io'], '{"A": 1}'],
    ['does not list the file', '/main.js', [], '{"A": 2}']
  ])('a refused lock on a manifest that %s', async (_, url, codes, result) => {
    const sandbox = app({hashTable: {[url]: 'old'}})
    // An abandoned lock is taken over only if it is an empty folder.
    sandbox.write('app/ngsw.json.lock/file', '')
    fs.utimesSync(sandbox.path('app/ngsw.json.lock'), 0, 0)
    expect((await sandbox.run(EDIT)).codes).toEqual(codes)
    expect(sandbox.text('app/assets/config.json')).toBe(result)
  })
})
