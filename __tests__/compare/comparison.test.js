import {describe, expect, test} from '@jest/globals'
import fs from 'node:fs'
import {pathToFileURL} from 'node:url'
import {renderJsonReport} from '../../src/report/json-report.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {bundleTest, posixBundleTest, posixTest} from '../support/project.js'
import {pair, Sandbox} from '../support/sandbox.js'

const COMPARE = {'compare-to': 'HEAD', 'dry-run': true}

/** Each environment as its status, or as its changes. */
async function effect(sandbox, inputs) {
  const result = await sandbox.run({...COMPARE, 'show-values': 'all', ...inputs})
  expect(result.codes).toEqual([])
  const {environments} = JSON.parse(renderJsonReport(result)).comparison
  const describeChange = ({kind, path, before, after, file, line, inherited}) =>
    [kind, path, before, after, `${file}${line ? `:${line}` : ''}`, inherited && 'inherited'].filter(Boolean).join(' ')
  return Object.fromEntries(
    environments.map(({name, status, changes}) => [name, status === 'changed' ? changes.map(describeChange) : status])
  )
}
const BASE = 'appsettings.json'
const QA = 'appsettings.QA.json'
const edited = ([base, transform], [newBase, newTransform]) =>
  pair(base, transform).commit({[BASE]: newBase, [QA]: newTransform})

test.each([
  ['a new value in the base', [{A: 1}, {}], [{A: 2}, {}], `replaced A 1 2 ${BASE}:2 inherited`],
  ['the same, where it is pinned', [{A: 1}, {'SET|A': 1}], [{A: 2}, {'SET|A': 2}], `replaced A 1 2 ${QA}:2`],
  ['a lost override', [{A: 1}, {'SET|A': 5}], [{A: 1}, {}], `replaced A 5 1 ${BASE}:2 inherited`],
  [
    'a line within a copied value',
    [{}, {'ADD|O': {a: 1, b: 1}}],
    [{}, {'ADD|O': {a: 1, b: 2}}],
    `replaced O:b 1 2 ${QA}:4`
  ],
  ['a new REMOVE', [{A: 1}, {}], [{A: 1}, {'REMOVE|A': 0}], `removed A 1 ${QA}:2`],
  ['a lost ADD', [{}, {'ADD|A': 1}], [{}, {}], `removed A 1 ${QA}`],
  ['a removal from the base', [{A: 1}, {}], [{}, {}], `removed A 1 ${BASE} inherited`],
  ['a removed item', [{L: [1, 2]}, {}], [{L: [1, 2]}, {'REMOVE|MATCH()|L': [1]}], `removed L:0 1 ${QA}:3`],
  ['an item in the middle', [{L: [1, 2]}, {}], [{L: [1, 9, 2]}, {}], `added L:1 9 ${BASE}:4 inherited`],
  ['the spelling of a number', ['{"A": 1.1}', {}], ['{"A": 1.10}', {}], `replaced A 1.1 1.10 ${BASE}:1 inherited`],
  ['a number that becomes text', [{A: 1}, {}], [{A: '1'}, {}], `replaced A 1 "1" ${BASE}:2 inherited`]
])('%s', async (_, before, after, change) => {
  expect(await effect(edited(before, after))).toEqual({QA: [change]})
})

test.each([
  ['comments, order, case and spelling', [{A: 1, B: 'é'}, {}], ['// why\n{"b": "\\u00e9", "A": 1}', {}]],
  ['a value that moves into the transform', [{O: {A: 1}}, {}], [{O: {A: 0}}, {'MERGE|O': {A: 1}}]],
  ['a flat key that is nested', [{'O:A': 1}, {}], [{O: {A: 1}}, {}]],
  ['a change of the base that is overridden', [{A: 1}, {'SET|A': 5}], [{A: 2}, {'SET|A': 5}]]
])('%s: no change', async (_, before, after) => {
  expect(await effect(edited(before, after))).toEqual({QA: 'unchanged'})
})

test('an edited item is distinguished from a new one beside it', async () => {
  const item = (N, V) => ({N, V})
  const sandbox = edited([{L: [item('a', 1)]}, {}], [JSON.stringify({L: [item('x', 0), item('a', 2)]}), {}])
  expect((await effect(sandbox)).QA).toEqual([
    `added L:0 {"N":"x","V":0} ${BASE}:1 inherited`,
    `replaced L:1:V 1 2 ${BASE}:1 inherited`
  ])
})

test('reports folders and environments that only one revision has', async () => {
  const sandbox = new Sandbox({
    's/a/appsettings.json': {},
    's/a/appsettings.QA.json': {},
    's/a/appsettings.Old.json': {},
    's/b/appsettings.json': {B: 1}
  })
  sandbox.commit({
    's/b': undefined,
    's/a/appsettings.Old.json': undefined,
    't/c/appsettings.json': {},
    't/c/appsettings.New.json': {}
  })
  expect(await effect(sandbox, {'source-directory': 's/[ab]\nt/c', strictness: 'strict'})).toEqual({
    New: 'added',
    Old: 'removed',
    QA: ['added {} t/c/appsettings.json inherited', 'removed B 1 s/b/appsettings.json inherited']
  })
  expect(await effect(sandbox, {'source-directory': 't/c', environments: 'New'})).toEqual({New: 'added'})
})

describe('the repository', () => {
  const project = () => new Sandbox({[`app/${BASE}`]: '{\n"A": 1\n}', [`app/${QA}`]: {}})
  const change = {[`app/${BASE}`]: '{\n"A": 2\n}'}
  const within = (sandbox, folder) => Object.assign(new Sandbox(), {root: sandbox.path(folder)})
  const changeAt = file => ({QA: [`replaced A 1 2 ${file}:2 inherited`]})

  test('may start above the workspace', async () => {
    expect(await effect(within(project().commit(change), 'app'))).toEqual(changeAt(BASE))
  })

  test('may be a shallow clone below it, with converted line ends, and stays as it is', async () => {
    const origin = project().commit().commit(change).commit()
    const sandbox = new Sandbox()
    sandbox.git('clone', '--depth=2', '--config=core.autocrlf=true', String(pathToFileURL(origin.root)), 'repo')
    const before = sandbox.snapshot()
    const inputs = {'source-directory': 'repo/app'}
    expect(before[`repo/app/${BASE}`]).toContain('\r\n')
    expect(await effect(sandbox, inputs)).toEqual({QA: 'unchanged'})
    expect(await effect(sandbox, {...inputs, 'compare-to': 'HEAD^'})).toEqual(changeAt(`repo/app/${BASE}`))
    expect((await sandbox.run({...inputs, 'compare-to': 'HEAD~2'})).messages).toMatch(/fetch-depth: 2/)
    expect(sandbox.snapshot()).toEqual(before)
  })

  test('is never asked to fetch what a partial clone lacks', async () => {
    const origin = project().commit(change).commit()
    const sandbox = new Sandbox()
    origin.git('config', 'uploadpack.allowFilter', 'true')
    sandbox.git('clone', '--filter=blob:none', String(pathToFileURL(origin.root)), '.')
    const before = sandbox.snapshot()
    const {codes, messages} = await sandbox.run({'source-directory': 'app', 'compare-to': 'HEAD^'})
    expect(codes).toEqual(['input'])
    expect(sandbox.snapshot()).toEqual(before)
    expect(messages).toContain('filter')
  })

  posixTest('has its links followed, and may be reached by one', async () => {
    const sandbox = project()
    const outside = new Sandbox()
    sandbox.link('linked/appsettings.json', '../app/appsettings.json')
    sandbox.write(`linked/${QA}`, {})
    outside.link('here', sandbox.commit(change).root)
    expect(await effect(within(outside, 'here'), {'source-directory': 'linked'})).toEqual(changeAt(`linked/${BASE}`))
  })

  posixBundleTest('is read in a few processes, however many files it has', async () => {
    const services = Array.from({length: 30}, (_, index) => [
      [`s/${index}/${BASE}`, {index}],
      [`s/${index}/${QA}`, {}]
    ])
    const sandbox = new Sandbox(Object.fromEntries(services.flat())).commit()
    await sandbox.cli(['s/*', '--compare-to=HEAD', '--dry-run'], {GIT_TRACE: sandbox.path('trace')})
    expect(sandbox.text('trace').match(/built-in: git/g)).toHaveLength(4)
  })

  bundleTest.each([
    ['no repository', () => project(), 'HEAD', {}, /git repository/],
    ['no git', () => project().commit(), 'HEAD', {PATH: '/nowhere'}, /needs git/],
    ['no such revision', () => project().commit(), 'nope', {}, /"nope".*fetch-depth: 2.*HEAD\^/],
    ['a range', () => project().commit().commit(), 'HEAD^..HEAD', {}, /not a commit/],
    ['an option of git', () => project().commit(), '--output=x', {}, /cannot be/]
  ])('%s is explained, and nothing is written', async (_, make, revision, env, message) => {
    const sandbox = make()
    const {status, stderr} = await sandbox.cli(['app', `--compare-to=${revision}`], env)
    expect(status).toBe(2)
    expect(fs.existsSync(sandbox.path('transformed-settings'))).toBe(false)
    expect(stderr).toMatch(message)
  })
})

bundleTest.each(['{', {'REPLACE|Missing': 1}])(
  'a previous revision with the broken transform %j fails nothing, and every environment is affected',
  async broken => {
    const sandbox = pair({}, broken, {'appsettings.PROD.json': {}}).commit({[QA]: {}})
    const {status, noticeCodes, outputs} = await sandbox.action({'compare-to': 'HEAD', strictness: 'strict'})
    expect(status).toBe(0)
    expect(noticeCodes).toEqual(['no-comparison'])
    expect(outputs['affected-matrix']).toEqual(outputs.matrix)
  }
)

bundleTest('the outputs and the summary file name what is affected', async () => {
  const sandbox = pair({A: 1}, {'SET|A': 5}, {'appsettings.PROD.json': {}}).commit({[BASE]: {A: 2}})
  const {outputs, summary, stdout} = await sandbox.action({...COMPARE, 'summary-file': 'summary.md', set: 'B=1'})
  expect(outputs['affected-environments']).toBe('["PROD"]')
  expect(JSON.parse(outputs['affected-matrix']).include).toMatchObject([{environment: 'PROD'}])
  expect(summary).toMatch(/^## 🔶 1 setting changes in PROD\n[^]*Unchanged: QA/)
  expect(stdout).toContain('~ A: 1 -> 2  in PROD  (inherited from appsettings.json:2)')
  expect(sandbox.text('summary.md')).toBe(summary.slice(0, summary.indexOf('\n<details>')))
})

test('no secret is shown from either side, nor one that an in-place run has left', async () => {
  const settings = (secret, Name) => ({Password: secret, Env: [{Name, Value: secret}], Plain: ''})
  const sandbox = pair(settings('hush1', 'DB_PASSWORD'), {}).commit({[BASE]: settings('hush2', 'DB')})
  const inputs = {'in-place': true, set: 'Plain=hush3', 'compare-to': 'HEAD'}
  await sandbox.run(inputs)
  const result = await sandbox.run(inputs)
  expect(result.comparison.environments[0].changes).toHaveLength(4)
  expect(renderSummary(result) + renderJsonReport(result)).not.toContain('hush')
})
