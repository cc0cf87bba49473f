// A green run means that the app gets the settings. .NET says what it gets.
import {beforeAll, describe, expect, test} from '@jest/globals'
import fc from 'fast-check'
import {spawn} from 'node:child_process'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import http from 'node:http'
import zlib from 'node:zlib'
import {renderSummary} from '../../src/report/summary/summary.js'
import {dotnet, DOTNET_ENVIRONMENT, hasDotnet} from '../support/dotnet.js'
import {publishJudge} from '../support/dotnet-judge.js'
import {SEARCH} from '../support/generated-files.js'
import {Sandbox} from '../support/sandbox.js'

const DELIVERY_CODES = ['shadowed', 'not-applied', 'unfilled-token', 'unused-variable']
const KEYS = ['a', 's:b', 's:c']
const SECRET = 'from the variable'
const TOKEN = /#\{V|V\}#/

const tokens = fc.constantFrom('plain', 'plain', '#{V}#', '#{V}#', '#{V}', '{V}#')
const sometimes = (arbitrary, freq = 3) => fc.oneof({arbitrary: fc.constant(undefined), weight: freq - 1}, arbitrary)
const environmentFiles = fc.record({
  name: fc.constantFrom('Production', 'Production', 'Production', 'Production', 'Prod', 'Staging'),
  isTransform: fc.boolean(),
  keys: fc.subarray(KEYS),
  // The section M is added by the transform in transform-directory, which sets only M:H.
  inNewSection: fc.constantFrom('m:p', 'm:p', 'm:h'),
  token: fc.option(tokens, {nil: undefined, freq: 2})
})
const projects = fc.record({
  token: tokens,
  file: fc.option(environmentFiles, {nil: undefined}),
  hasComponent: sometimes(fc.constant(true), 4),
  // It has the only token of the variable P.
  privateFile: sometimes(fc.constantFrom('secrets', 'Production.secrets', 'Staging.secrets', 'local.overrides'), 6)
})
const scenarios = fc
  .record({
    projects: fc.array(projects, {minLength: 1, maxLength: 2}),
    base: fc.constantFrom('appsettings', 'appsettings', 'appsettings', 'config'),
    isSelected: fc.boolean(),
    hasTransformDirectory: sometimes(fc.constant(true)),
    namesFiles: fc.boolean(),
    listedAs: fc.constantFrom('', '', 'V', 'V?'),
    prune: fc.boolean(),
    set: fc.subarray(KEYS, {maxLength: 1}),
    fromEnv: fc.subarray(['s:b', 's:c'], {maxLength: 1}),
    remove: fc.subarray(KEYS, {maxLength: 1})
  })
  .map(scenario => ({...scenario, hasTransformDirectory: scenario.isSelected && scenario.hasTransformDirectory}))

/** A component whose name is also another word for Production. */
const COMPONENT = 'Live'

/** An environment file's values. Each has a key of its own, so that it shows whether the file was applied. */
const valuesIn = ({keys, token}) => ({
  own: 'file',
  ...Object.fromEntries(keys.map(key => [key, 'file'])),
  ...(token && {t: token})
})

function publishedFolder({projects, base, hasTransformDirectory}) {
  const sandbox = new Sandbox()
  projects.forEach(({token, file, hasComponent, privateFile}, index) => {
    const write = (name, content) => sandbox.write(`${index}/${base}.${name}.json`, content)
    sandbox.write(`${index}/${base}.json`, {Own: 'base', A: 'base', S: {B: 'base', C: 'base'}, T: token})
    if (hasComponent) write(COMPONENT, {[COMPONENT]: {Chat: 'on'}})
    if (privateFile) write(privateFile, {P: '#{P}#'})
    if (hasTransformDirectory) {
      sandbox.write(`deploy/${index}/${base}.Production.json`, {'ADD|M': {H: 'deploy'}})
      // A plain value here would hide a damaged token of the base from the app, by luck.
      const token = TOKEN.test(file?.token) ? file.token : undefined
      if (file) write(file.name, {...valuesIn({...file, token}), [file.inNewSection]: 'file'})
    } else if (file) {
      const verb = file.isTransform ? 'REPLACE|' : ''
      write(file.name, Object.fromEntries(Object.entries(valuesIn(file)).map(([key, value]) => [verb + key, value])))
    }
  })
  return sandbox
}

/** Whether a line of source-directory names the file, so that the run edits it. */
const isNamed = (file, {namesFiles, isSelected}, name = file?.name) =>
  namesFiles && !isSelected && file?.isTransform === false && file.name === name

const listsPrivateVariable = ({projects, listedAs}) => listedAs !== '' && projects.some(one => one.privateFile)

async function deploy(scenario, rules = '') {
  const {projects, base, isSelected, hasTransformDirectory, listedAs, prune, set, fromEnv, remove} = scenario
  const named = projects.flatMap(({file}, index) =>
    isNamed(file, scenario) ? `${index}/${base}.${file.name}.json` : []
  )
  const sandbox = publishedFolder(scenario)
  const inputs = {
    'source-directory': [`*/${base}.json`, ...named].join('\n'),
    'transform-directory': hasTransformDirectory ? 'deploy' : '',
    'in-place': true,
    'plain-keys': 'overlay',
    strictness: 'strict',
    environments: isSelected ? 'Production' : '',
    variables: listsPrivateVariable(scenario) ? `${listedAs}, ${listedAs.replace('V', 'P')}` : listedAs,
    set: set.map(key => `${key}=set`).join('\n'),
    'set-from-env': fromEnv.length > 0 ? '*' : '',
    remove: remove.join('\n'),
    prune,
    rules
  }
  const result = await sandbox.run(inputs, {
    V: SECRET,
    P: SECRET,
    ...Object.fromEntries(fromEnv.map(key => [key.replace(':', '__'), 'env']))
  })
  return {sandbox, result, isGreen: renderSummary(result).startsWith('## ✅')}
}

/** Each app as it may be started, with the files that it then loads. */
function appsIn(sandbox, scenario) {
  const {projects, base, isSelected} = scenario
  return projects.flatMap((project, index) =>
    (isSelected ? ['Production'] : ['Production', 'Prod', 'Staging']).map(environment => {
      // Whoever has the run edit config.Production.json has an app that loads it.
      const isLayered = base === 'appsettings' || isNamed(project.file, scenario)
      const onTop = [...(isLayered ? [environment] : []), COMPONENT, 'secrets', `${environment}.secrets`]
      const files = [base, ...onTop.map(name => `${base}.${name}`)].map(name => sandbox.path(`${index}/${name}.json`))
      return {project, environment, files: files.filter(file => fs.existsSync(file))}
    })
  )
}

/** What the user has asked for, worked out without the product. Undefined is a setting that must be gone. */
function wantedValues({project: {token, file, hasComponent}}, scenario) {
  const {isSelected, hasTransformDirectory, listedAs, set, fromEnv, remove} = scenario
  const fill = value => (listedAs && TOKEN.test(value) ? SECRET : value)
  const isApplied = isSelected && !hasTransformDirectory && file && file.name !== 'Staging'
  const values = {...(listedAs && token === '#{V}#' && {t: token}), ...(isApplied && valuesIn(file))}
  return {
    ...Object.fromEntries(Object.entries(values).map(([key, value]) => [key, fill(value)])),
    ...(hasComponent && {'live:chat': 'on'}),
    ...(hasTransformDirectory && {'m:h': 'deploy'}),
    ...Object.fromEntries(fromEnv.map(key => [key, 'env'])),
    ...Object.fromEntries(set.map(key => [key, 'set'])),
    ...Object.fromEntries(remove.map(key => [key, undefined]))
  }
}

function arrives(scenario, apps) {
  const {projects, isSelected, hasTransformDirectory, listedAs} = scenario
  const hasValues = app =>
    Object.entries(wantedValues(app, scenario)).every(([key, value]) => app.loaded[key] === value)
  const hasToken = ({loaded}) => listedAs && (TOKEN.test(loaded.t) || loaded.p !== undefined)
  const isUnapplied = file =>
    isSelected ? hasTransformDirectory && file?.name === 'Production' : file?.name !== 'Staging'
  const awaitsVariable = listedAs && projects.some(({file}) => isUnapplied(file) && TOKEN.test(file?.token))
  return (
    apps.every(hasValues) && !apps.some(hasToken) && (!awaitsVariable || apps.some(({loaded}) => loaded.t === SECRET))
  )
}

/** A run that selects no environment is sound if production gets its settings, and any environment whose file it edits. */
function isSound({scenario, unchecked}) {
  const counts = ({environment, project}) => environment !== 'Staging' || isNamed(project.file, scenario, 'Staging')
  return arrives(scenario, unchecked.apps.filter(counts))
}

const describeWithDotnet = hasDotnet ? describe : describe.skip

describeWithDotnet('a run in place', () => {
  let repository
  let trials

  beforeAll(async () => {
    repository = publishJudge({
      'src/Api/wwwroot/appsettings.json': {Api: 'http://localhost', Note: 'long enough to be compressed '.repeat(9)},
      'src/Api/wwwroot/appsettings.Production.json': {'REPLACE|Api': 'https://api.example.com/a/longer/address'}
    })
    trials = []
    for (const scenario of fc.sample(scenarios, {...SEARCH, numRuns: SEARCH.numRuns * 5})) {
      const checked = await deploy(scenario)
      const unchecked = await deploy(scenario, DELIVERY_CODES.map(code => `${code}=off`).join('\n'))
      if (unchecked.result.codes.length === 0) trials.push({scenario, checked, unchecked})
    }
    const runs = trials.flatMap(({scenario, checked, unchecked}) =>
      [checked, unchecked].map(run => Object.assign(run, {apps: appsIn(run.sandbox, scenario)}))
    )
    const apps = runs.flatMap(run => run.apps)
    repository.write(
      'cases.json',
      apps.map(({files}) => files)
    )
    const loaded = JSON.parse(dotnet(['publish/App.dll', 'load', 'cases.json'], repository.root))
    apps.forEach((app, index) => (app.loaded = loaded[index]))
  }, 3_600_000)

  test('gives .NET every value that was asked for, and no token, if it gets an all-clear', () => {
    const green = trials.filter(({checked}) => checked.isGreen)
    const wrong = green.filter(({scenario, checked}) => !arrives(scenario, checked.apps))
    expect(wrong.map(({scenario}) => scenario)).toEqual([])
    expect(green.length).toBeGreaterThan(trials.length / 10)
  })

  test('does not fail if .NET gets them all', () => {
    const sound = trials.filter(isSound)
    const wrong = sound.filter(({checked}) => checked.result.codes.length > 0)
    expect(wrong.map(({scenario}) => scenario)).toEqual([])
    expect(sound.length).toBeGreaterThan(trials.length / 10)
  })

  test('fails if .NET misses a value, where the environment is selected and the base is appsettings.json', () => {
    const wrong = trials.filter(
      trial => trial.scenario.isSelected && trial.scenario.base === 'appsettings' && !isSound(trial)
    )
    const passed = wrong.filter(({checked}) => checked.result.codes.length === 0)
    expect(passed.map(({scenario}) => scenario)).toEqual([])
    expect(wrong.length).toBeGreaterThan(trials.length / 20)
  })

  test.each(DELIVERY_CODES)('would pass with settings that do not arrive, if it were not for %s', code => {
    const isCaughtOnlyByIt = ({result: {codes, noticeCodes}}) =>
      codes.includes(code) && [...codes, ...noticeCodes].every(one => one === code)
    const caught = trials.filter(({checked}) => isCaughtOnlyByIt(checked))
    expect(caught.some(({scenario, unchecked}) => unchecked.isGreen && !arrives(scenario, unchecked.apps))).toBe(true)
  })

  test('makes an app with MapStaticAssets serve the whole new file, compressed or not', async () => {
    const inputs = {'source-directory': 'publish/wwwroot', environments: 'Production', 'in-place': true, prune: true}
    expect(await repository.action({...inputs, strictness: 'strict'})).toMatchObject({status: 0, annotations: []})
    expect(repository.json('publish/wwwroot/appsettings.json').Api).toContain('api.example.com')
    const {address, stop} = await serve(repository.path('publish'))
    try {
      for (const [encoding, unpack] of Object.entries({
        identity: Buffer.from,
        gzip: zlib.gunzipSync,
        br: zlib.brotliDecompressSync
      })) {
        const {headers, body} = await get(`${address}/appsettings.json`, encoding)
        expect(headers['content-encoding'] ?? 'identity').toBe(encoding)
        expect(String(unpack(body))).toBe(repository.text('publish/wwwroot/appsettings.json'))
        expect(headers.etag).toContain(createHash('sha256').update(body).digest('base64'))
        expect(String(unpack((await get(`${address}/appsettings.Production.json`, encoding)).body))).toBe('{}')
      }
    } finally {
      stop()
    }
  })
})

function serve(cwd) {
  const env = {...DOTNET_ENVIRONMENT, ASPNETCORE_URLS: 'http://127.0.0.1:0'}
  const app = spawn('dotnet', ['App.dll', 'serve'], {cwd, env})
  let output = ''
  return new Promise((resolve, reject) => {
    app.stdout.on('data', text => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\s)/.exec((output += text)) ?? []
      if (address) resolve({address, stop: () => app.kill()})
    })
    app.on('close', () => reject(new Error(output)))
  })
}

function get(url, encoding) {
  return new Promise((resolve, reject) => {
    const read = async response => ({headers: response.headers, body: Buffer.concat(await response.toArray())})
    http
      .get(url, {headers: {'accept-encoding': encoding}, agent: false}, response => resolve(read(response)))
      .on('error', reject)
  })
}
