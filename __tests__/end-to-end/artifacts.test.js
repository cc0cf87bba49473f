import {afterEach, beforeEach, expect, test} from '@jest/globals'
import {ArtifactService} from '../support/artifact-service.js'
import {startProxy} from '../support/proxy.js'
import {Sandbox} from '../support/sandbox.js'

let service
beforeEach(async () => (service = await new ArtifactService().start()))
afterEach(() => service.stop())

const project = (environments = ['PROD', 'QA']) =>
  new Sandbox({
    'src/Api/appsettings.json': {Name: ''},
    'src/Web/appsettings.json': {},
    ...Object.fromEntries(environments.map(name => [`src/Api/appsettings.${name}.json`, {'REPLACE|Name': name}]))
  })
const upload = (sandbox, inputs, env) =>
  sandbox.action({'source-directory': 'src/*', 'upload-artifacts': true, ...inputs}, {...service.env, ...env})

test("each artifact contains exactly this run's files for its environment", async () => {
  const environments = [...'ABCDEF']
  const sandbox = project(environments)
  sandbox.write('transformed-settings/A/left-over.json', {})
  const {status, outputs, summary} = await upload(sandbox)
  expect(status).toBe(0)
  expect(service.finished()).toEqual(environments.map(name => `settings-${name}`))
  for (const name of environments) {
    const files = ['Api/appsettings.json', 'Web/appsettings.json']
    const {id} = service.artifacts.get(`settings-${name}`)
    const url = `https://github.com/acme/shop/actions/runs/7/artifacts/${id}`
    expect(service.open(`settings-${name}`)).toEqual(
      Object.fromEntries(files.map(file => [file, sandbox.text(`transformed-settings/${name}/${file}`)]))
    )
    expect(JSON.parse(outputs.artifacts)[name]).toEqual({name: `settings-${name}`, id, url})
    expect(summary).toContain(`(${url})`)
  }
})

test('uploads the flat layout, with a custom name and retention', async () => {
  await upload(project(), {layout: 'flat', environments: 'qa', 'artifact-name': 'config', 'retention-days': 3})
  expect(Object.keys(service.open('config'))).toEqual(['Api/appsettings.QA.json', 'Web/appsettings.QA.json'])
  expect((Date.parse(service.artifacts.get('config').expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(3, 0)
})

test('an export is uploaded under its own name', async () => {
  await upload(project(), {format: 'env'})
  expect(service.open('settings-QA')).toEqual({'Api/appsettings.env': 'Name=QA\n', 'Web/appsettings.env': ''})
})

test('a name clash says what to do, and doing it works', async () => {
  const sandbox = project()
  await upload(sandbox, {environments: 'QA', set: 'Name=first'})
  const clash = await upload(sandbox)
  expect(clash.annotations).toMatchObject([
    {title: 'upload', message: expect.stringMatching(/settings-QA.*overwrite-artifacts/)}
  ])
  expect((await upload(sandbox, {'overwrite-artifacts': true})).status).toBe(0)
  expect(JSON.parse(service.open('settings-QA')['Api/appsettings.json'])).toEqual({Name: 'QA'})
})

test.each([
  ['CreateArtifact', 403, /refused it/],
  ['CreateArtifact', 'reset', /can reach GitHub/],
  ['block', 403, /can reach GitHub/],
  ['FinalizeArtifact', 400, /can reach GitHub/]
])('still uploads the other environment if the call %s fails with %s', async (failing, fault, fix) => {
  service.chooseFailure = (operation, name) => operation === failing && name === 'settings-PROD' && fault
  const sandbox = project()
  const {status, annotations, outputs, summary} = await upload(sandbox, {'report-file': 'report.json'})
  expect(status).toBe(1)
  expect(service.finished()).toEqual(['settings-QA'])
  expect(Object.keys(JSON.parse(outputs.artifacts))).toEqual(['QA'])
  expect(annotations).toMatchObject([{title: 'upload', message: expect.stringMatching(fix)}])
  expect(summary).toContain('not uploaded')
  expect(summary).not.toContain('hush')
  expect(sandbox.json('report.json').diagnostics).toMatchObject([{code: 'upload'}])
})

test.each([
  ['without a runtime token', {ACTIONS_RUNTIME_TOKEN: ''}, /ACTIONS_RUNTIME_TOKEN.*uses: step/],
  ['on Enterprise Server', {GITHUB_SERVER_URL: 'https://git.example.invalid'}, /Enterprise Server.*upload-artifact@v3/]
])('explains why it cannot upload %s, and still writes the files', async (_, env, message) => {
  const sandbox = project()
  const {status, annotations, outputs} = await upload(sandbox, {}, env)
  expect(status).toBe(1)
  expect(service.requests).toBe(0)
  expect(sandbox.files().length).toBe(4)
  expect(outputs.environments).toBe('["PROD","QA"]')
  expect(annotations).toMatchObject([{title: 'upload', message: expect.stringMatching(message)}])
})

test.each([
  ['in a dry run', {'dry-run': true}, []],
  ['if all artifacts would have one name', {'artifact-name': 'same'}, ['input']],
  ['if the name has a colon', {'artifact-name': 'a:{environment}'}, ['input']],
  ['if the name has an unknown placeholder', {'artifact-name': '{env}', environments: 'QA'}, ['input']],
  ['if an artifact would have a secret under strict', {set: 'Name=x', strictness: 'strict'}, ['secret-in-artifact']]
])('writes and uploads nothing %s', async (_, inputs, codes) => {
  const sandbox = project()
  expect((await upload(sandbox, inputs)).codes).toEqual(codes)
  expect(sandbox.files()).toEqual([])
  expect(service.requests).toBe(0)
})

test('more artifacts than a job may have are refused beforehand', async () => {
  const sandbox = project(Array.from({length: 501}, (_, index) => `E${index}`))
  expect((await upload(sandbox)).codes).toEqual(['limit'])
  expect(sandbox.files()).toEqual([])
  expect(service.requests).toBe(0)
})

test('uploads through a proxy', async () => {
  const proxy = await startProxy(Number(new URL(service.origin).port))
  // The toolkit uses no proxy for a loopback address. This name resolves nowhere, so only the proxy reaches it.
  service.origin = 'http://artifacts.invalid'
  const env = {ACTIONS_RESULTS_URL: service.origin, http_proxy: proxy.url, HTTP_PROXY: proxy.url}
  const {codes} = await upload(project(), {}, env).finally(proxy.stop)
  expect(codes).toEqual([])
  expect(JSON.parse(service.open('settings-QA')['Api/appsettings.json'])).toEqual({Name: 'QA'})
})

test('the advice for a token in an artifact names no input that the reusable workflow lacks', async () => {
  const sandbox = new Sandbox({'src/Api/appsettings.json': {Db: '#{DB}#'}, 'src/Api/appsettings.QA.json': {}})
  const {annotations} = await upload(sandbox)
  expect(annotations).toMatchObject([
    {title: 'unfilled-token', message: expect.stringMatching(/it\. Fill it in the deploy job/)}
  ])
})
