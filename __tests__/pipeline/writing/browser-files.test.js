import {expect, test} from '@jest/globals'
import {createHash} from 'node:crypto'
import zlib from 'node:zlib'
import {posixTest} from '../../support/project.js'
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
