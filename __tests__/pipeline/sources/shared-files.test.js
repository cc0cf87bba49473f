import {describe, expect, test} from '@jest/globals'
import {renderSummary} from '../../../src/report/summary/summary.js'
import {posixTest} from '../../support/project.js'
import {BASE, PRODUCTION, review, STAGING, under} from '../../support/review.js'
import {pair, QA_OUTPUT, Sandbox} from '../../support/sandbox.js'

const QA = 'appsettings.QA.json'
const SHARED = 'appsettings.shared.json'
const SET_A = {'REPLACE|A': 2}
const chain = length =>
  Object.fromEntries(
    Array.from({length}, (_, at) => [`s/${at}.json`, at + 1 < length ? {$extends: `${at + 1}.json`} : {}])
  )

// prettier-ignore
test.each([
  ['no-files', 'a missing file', 'none.json', {}],
  ['no-files', 'a folder', 's', {'s/a.json': {}}],
  ['io', 'a file above the root', '/../x.json', {}],
  ['bad-directive', 'a URL', 'https://example.com/a.json', {}],
  ['bad-directive', 'a number', 1, {}],
  ['bad-directive', 'the file itself', QA, {}],
  ['bad-directive', 'the base', `./${BASE}`, {}],
  ['limit', '33 levels', 's/0.json', chain(33)]
])('%s for $extends with %s', async (code, _, $extends, files) => {
  const sandbox = pair({A: 1}, {$extends}, files)
  expect((await sandbox.run()).diagnostics).toMatchObject([{code, line: 2}])
  expect(sandbox.files()).toEqual([])
})

test('32 levels are allowed, and so are backslashes and UTF-16', async () => {
  const sandbox = pair({A: 1}, Buffer.from('{"$extends": "s\\\\0.json"}', 'utf16le'), {
    ...chain(32),
    's/31.json': SET_A
  })
  expect((await sandbox.run()).codes).toEqual([])
  expect(sandbox.json(QA_OUTPUT)).toEqual({A: 2})
})

test('a layer that the next layer also extends applies once', async () => {
  const sandbox = pair({L: [1, 2, 3]}, {'REMOVE|L:0': null}, {'appsettings.QA.eu.json': {$extends: QA}})
  await sandbox.run()
  expect(sandbox.json(`transformed-settings/QA.eu/${BASE}`)).toEqual({L: [2, 3]})
})

posixTest('a link out of the repository is not read, and a link inside it is the same file', async () => {
  const sandbox = pair({L: [1, 2, 3]}, {$extends: ['a.json', 'b.json']}, {'a.json': {'REMOVE|L:0': null}})
  sandbox.link('b.json', 'a.json')
  await sandbox.run()
  expect(sandbox.json(QA_OUTPUT)).toEqual({L: [2, 3]})
  sandbox.link('c.json', new Sandbox({'x.json': {'ADD|hush': 1}}).path('x.json'))
  sandbox.write(QA, {$extends: 'c.json'})
  expect((await sandbox.run()).codes).toEqual(['io'])
})

test("a mistake in an unselected environment's $extends stops nothing", async () => {
  const sandbox = pair({}, {}, {[PRODUCTION]: {$extends: 'none.json'}})
  expect((await sandbox.run({environments: 'QA'})).codes).toEqual([])
})

describe('the role of a shared file', () => {
  // prettier-ignore
  test.each([
    ['beside the base, it is no environment', SHARED, {}, ['QA']],
    ['unless it is listed', SHARED, {environments: 'QA, shared'}, ['QA', 'shared']],
    ['or has a usual name', 'appsettings.Tst.json', {}, ['QA', 'Tst']],
    ['without the word shared', 'appsettings.Production.shared.json', {}, ['QA']],
    ['it needs no base in its folder', `settings/${PRODUCTION}`, {'source-directory': '**'}, ['QA']],
    ['it needs no valid name', 'appsettings.all of us.json', {}, ['QA']],
    ['a wildcard does not make it a base', 'deployed.json', {'source-directory': '*.json'}, ['QA']]
  ])('%s', async (_, file, inputs, names) => {
    const sandbox = pair({A: 1}, {$extends: file}, {[file]: SET_A})
    expect(await sandbox.run(inputs)).toMatchObject({codes: [], noticeCodes: [], names})
    expect(sandbox.files().filter(name => name.startsWith('QA/'))).toEqual([`QA/${BASE}`])
  })

  test('prune deletes one that is named after the base, and no other', async () => {
    const sandbox = pair({A: 1}, {$extends: [SHARED, 'deployed.json']}, {[SHARED]: SET_A, 'deployed.json': {}})
    const result = await sandbox.run({'in-place': true, environments: 'QA', prune: true})
    expect(result).toMatchObject({noticeCodes: [], pruned: [QA, SHARED]})
  })

  test.each([
    ['a report', {'report-file': 's.json'}],
    ['the report of a run that fails early', {'report-file': 's.json', layout: 'x'}],
    ['a run in place', {'source-directory': `${BASE}\np.json`, 'in-place': true, set: 'A=5'}]
  ])('%s does not overwrite it', async (_, inputs) => {
    const sandbox = pair({A: 1}, {$extends: ['s.json', 'p.json']}, {'s.json': SET_A, 'p.json': {A: 3}})
    const before = sandbox.snapshot()
    expect((await sandbox.run(inputs)).codes).toContain('input')
    expect(sandbox.snapshot()).toEqual(before)
  })

  test('derive leaves it alone, and any file with either key', async () => {
    const sandbox = pair({A: 1}, {$extends: PRODUCTION, A: 3}, {[PRODUCTION]: {A: 2}, [STAGING]: {A: 4}})
    const {files} = await sandbox.derive('overlay', {'in-place': true})
    expect(files.map(({source}) => source)).toEqual([STAGING])
  })
})

describe('a review', () => {
  const SETTINGS = 'settings/Production.json'
  const shared = Domain => ({
    $variables: {Domain},
    'REPLACE|Seq:Url': 'https://seq.#{Domain}#',
    'REPLACE|Bus:Url': 'https://bus.#{Domain}#'
  })
  const project = {[BASE]: {Seq: {Url: ''}, Bus: {Url: ''}}, [PRODUCTION]: {$extends: `/${SETTINGS}`}, [STAGING]: {}}
  const files = {[SETTINGS]: shared('example.com'), ...under('src/Api', project), ...under('src/Jobs', project)}

  test('names the variable that has changed and the projects that get it, and its problems are one thing', async () => {
    const {rows, headline, comparison} = await review(files, {[SETTINGS]: shared('qa.example.com')})
    expect(rows).toEqual(
      Array(2).fill(expect.stringMatching(/\| Production \|.*`settings\/Production.json:3` for Api, Jobs$/))
    )
    expect(headline).toMatch(/1 thing to check; 2 settings change in Production$/)
    expect(comparison.environments.map(({status}) => status)).toEqual(['changed', 'unchanged'])
  })

  test('names the directive, if that has changed', async () => {
    const {rows} = await review(files, {[SETTINGS]: {...shared('example.com'), 'REPLACE|Bus:Url': 'amqp://#{Domain}#'}})
    expect(rows).toEqual([expect.stringContaining('`settings/Production.json:6`')])
  })

  test('does not take an old notice for a new one when its directive moves', async () => {
    const merge = {'MERGE|O': {L: [2]}}
    const before = {[BASE]: {O: {L: [1]}}, [PRODUCTION]: merge}
    expect((await review(before, {'s.json': merge, [PRODUCTION]: {$extends: 's.json'}})).headline).toMatch(/✅/)
  })

  test('does not compare with a revision that lacks a shared file', async () => {
    const {result} = await review(under('src/Api', project), {[SETTINGS]: shared('example.com')})
    expect(result.noticeCodes).toEqual(['no-comparison'])
  })

  test("the summary of a build has a shared line's whole path", async () => {
    expect(renderSummary(await new Sandbox(files).run({'source-directory': 'src/Api'}))).toContain(`\`${SETTINGS}:5\``)
  })
})
