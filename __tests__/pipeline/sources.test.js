import {describe, expect, test} from '@jest/globals'
import {linuxTest, posixTest} from '../support/project.js'
import {pair, Sandbox} from '../support/sandbox.js'

const PLAIN = {A: 0}
const setting = value => ({'SET|A': value})
const service = folder => ({[`${folder}/appsettings.json`]: PLAIN, [`${folder}/appsettings.QA.json`]: setting(1)})

/** `{'.QA': content}` stands for appsettings.QA.json. */
const folderOf = files =>
  new Sandbox(
    Object.fromEntries(Object.entries(files).map(([suffix, content]) => [`appsettings${suffix}.json`, content]))
  )

describe('bases and environments', () => {
  const withComponent = {'': PLAIN, '.QA': setting(1), '.mail': PLAIN, '.mail.qa': setting(2), '.mail.PROD': setting(3)}

  test('every environment gets every base, and case does not split one', async () => {
    const sandbox = folderOf(withComponent)
    expect(await sandbox.run()).toMatchObject({codes: [], names: ['PROD', 'QA']})
    const values = sandbox.files().map(file => [file, sandbox.json(`transformed-settings/${file}`).A])
    expect(Object.fromEntries(values)).toEqual({
      'PROD/appsettings.json': 0,
      'PROD/appsettings.mail.json': 3,
      'QA/appsettings.json': 1,
      'QA/appsettings.mail.json': 2
    })
  })

  test.each([
    [{'base-file-name': 'APPSETTINGS.json'}, ['QA/appsettings.json']],
    [{'base-file-name': 'appsettings.mail', environments: 'prod'}, ['PROD/appsettings.mail.json']],
    [{'exclude-environments': 'qa, Nowhere', layout: 'flat'}, ['appsettings.PROD.json', 'appsettings.mail.PROD.json']]
  ])('%j selects', async (inputs, files) => {
    const sandbox = folderOf(withComponent)
    expect((await sandbox.run(inputs)).codes).toEqual([])
    expect(sandbox.files()).toEqual(files)
  })

  test('layers stack, whichever of them a base has', async () => {
    const sandbox = folderOf({'': {A: 0, B: 0}, '.PROD': setting(1), '.prod.eu.west': {'SET|B': 2}})
    const {environments} = await sandbox.run({'exclude-environments': 'PROD'})
    expect(environments[0].files[0].transforms).toEqual(['appsettings.PROD.json', 'appsettings.prod.eu.west.json'])
    expect(sandbox.json('transformed-settings/prod.eu.west/appsettings.json')).toEqual({A: 1, B: 2})
  })

  test('a mistake in a shared layer is reported once', async () => {
    const sandbox = folderOf({'': PLAIN, '.PROD': {'REPLACE|X': 1}, '.PROD.eu': {}, '.PROD.us': {}})
    expect((await sandbox.run()).codes).toEqual(['missing-target'])
  })

  const live = {'': PLAIN, '.Live': {A: 1}, '.Live.eu': {A: 2}}
  const overlay = {'plain-keys': 'overlay'}
  test.each([
    ['a usual name is no component', {'': PLAIN, '.Staging': {A: 1}, '.Staging.eu': {}}, {}, ['no-directives'], []],
    ['nor is a misspelled directive', {'': PLAIN, '.Live': {'Set|A': 1}, '.Live.eu': {}}, {}, ['bad-directive'], []],
    ['a broken component is not passed over', {...withComponent, '.mail': '{'}, {environments: 'QA'}, ['syntax'], []],
    ['an overlay could be either', live, overlay, ['ambiguous'], []],
    ['until it is named as an environment', live, {...overlay, environments: 'Live.eu'}, [], ['Live.eu']],
    ['or as a base', live, {...overlay, 'base-file-name': 'appsettings, appsettings.Live'}, [], ['eu']],
    ['an ordinary Development is left out', {'': PLAIN, '.QA': {}, '.development': {A: 1}}, {}, [], ['QA']],
    ['unless it is named', {'': PLAIN, '.Development': {A: 1}}, {environments: 'Development'}, ['no-directives'], []],
    ['or has a directive', {'': PLAIN, '.Development': setting(1)}, {}, [], ['Development']],
    ['or is an overlay', {'': PLAIN, '.Development': {A: 1}}, overlay, [], ['Development']],
    ['a file that is not built is not read', {'': PLAIN, '.QA': {}, '.Old': '{'}, {environments: 'QA'}, [], ['QA']],
    ['names of any script', {'': PLAIN, '.本番': {}, '.pre-prod_2': {}}, {}, [], ['pre-prod_2', '本番']],
    [
      'a copy is skipped',
      {'': PLAIN, '.QA': {}, '.QA (1)': {}, '..x': {}},
      {},
      ['skipped-file', 'skipped-file'],
      ['QA']
    ]
  ])('%s', async (_, files, inputs, codes, names) => {
    expect(await folderOf(files).run(inputs)).toMatchObject({codes, names})
  })

  linuxTest.each([['appsettings.qa.json'], ['AppSettings.json']])('%s beside its twin is ambiguous', async twin => {
    expect((await pair(PLAIN, {}, {[twin]: {}}).run()).codes).toEqual(['ambiguous'])
  })

  test.each([
    [{'settings.json': {}}, {}, /No "appsettings.json".*"settings.json"/],
    [{'appsettings.json': {}}, {}, /No environment/],
    [{'appsettings.json': {}, 'appsettings.Development.json': PLAIN}, {}, /left out.*overlay/],
    [service('.'), {environments: 'QA, PRDO'}, /"PRDO".*are QA/],
    [service('.'), {'base-file-name': 'appsettings,other'}, /No "other.json"/],
    [service('src/Api'), {'source-directory': 'src/Api\nsrc/Wep'}, /"src\/Wep" matches no folder.*Api/],
    [service('src'), {'source-directory': 'src/appsettings.json'}, /not a file/],
    [service('src'), {'source-directory': 'src\n!src'}, /leaves no folder/]
  ])('no-files says what is there: %j %j', async (files, inputs, message) => {
    expect(await new Sandbox(files).run(inputs)).toMatchObject({
      codes: ['no-files'],
      messages: expect.stringMatching(message)
    })
  })

  test('too many outputs are refused', async () => {
    const bases = Array.from({length: 101}, (_, index) => [`s/${index}/appsettings.json`, {}])
    const transforms = Array.from({length: 100}, (_, index) => [`s/0/appsettings.E${index}.json`, {}])
    const sandbox = new Sandbox(Object.fromEntries([...bases, ...transforms]))
    expect((await sandbox.run({'source-directory': 's/*'})).codes).toEqual(['limit'])
  })
})

describe('source patterns', () => {
  const folders = [
    'src/Api',
    'src/Api/bin',
    'src/[old]/Web',
    'src/jobs/Mail',
    'src/node_modules/x',
    'src/.git',
    'tools'
  ]
  const monorepo = () => new Sandbox(Object.assign({}, ...folders.map(service)))

  test.each([
    ['src/*', ['Api']],
    ['src/**', ['Api', '[old]/Web', 'jobs/Mail']],
    ['src/**/[MW]*', ['[old]/Web', 'jobs/Mail']],
    ['src/A?i\n# a comment\ntools', ['src/Api', 'tools']],
    ['src/**\n!src/jobs', ['Api', '[old]/Web']],
    ['src/[old]/*', ['Web']],
    ['src/*/bin', ['Api/bin']],
    ['tools/../src/Api\r\n./src/Api/', ['']],
    [' "src\\Api\\" ', ['']]
  ])('%j', async (pattern, expected) => {
    const sandbox = monorepo()
    expect((await sandbox.run({'source-directory': pattern})).codes).toEqual([])
    expect(sandbox.files()).toEqual(expected.map(folder => `QA/${folder && `${folder}/`}appsettings.json`))
  })

  test('a second run does not read the first one', async () => {
    const sandbox = new Sandbox(service('Api'))
    await sandbox.run({'source-directory': '**', layout: 'flat'})
    expect((await sandbox.run({'source-directory': '**', layout: 'flat'})).codes).toEqual([])
  })

  test.each(['src/Api\nsrc/jobs', 'src/Api\nlib/*', 'src/Api\norphans'])('%j says what it skips', async pattern => {
    const sandbox = monorepo()
    sandbox.write('orphans/appsettings.QA.json', {})
    expect(await sandbox.run({'source-directory': pattern})).toMatchObject({
      codes: ['skipped-file'],
      outcome: 'written'
    })
  })

  posixTest('a link is read within the workspace or a named folder, and nowhere else', async () => {
    const outside = new Sandbox(service('.'))
    const sandbox = new Sandbox({...service('common'), 'a/appsettings.QA.json': {}})
    sandbox.link('a/appsettings.json', '../common/appsettings.json')
    sandbox.link('a/circle', '..')
    sandbox.link('b/linked', outside.root)
    expect((await sandbox.run({'source-directory': '**'})).codes).toEqual([])
    expect((await sandbox.run({'source-directory': 'b/linked'})).codes).toEqual([])
    expect((await sandbox.run({'source-directory': 'b/*'})).codes).toEqual(['io', 'io'])
    sandbox.link('a/appsettings.PROD.json', outside.path('appsettings.QA.json'))
    expect((await sandbox.run({'source-directory': 'a'})).codes).toEqual(['io'])
  })
})
