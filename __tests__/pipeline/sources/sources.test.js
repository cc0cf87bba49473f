import {describe, expect, test} from '@jest/globals'
import {execFileSync} from 'node:child_process'
import {linuxTest, posixTest} from '../../support/project.js'
import {pair, Sandbox} from '../../support/sandbox.js'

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
    ["a base's name in any case", {'base-file-name': 'APPSETTINGS.json'}, ['QA/appsettings.json']],
    [
      'a component and an environment',
      {'base-file-name': 'appsettings.mail', environments: 'prod'},
      ['PROD/appsettings.mail.json']
    ],
    [
      'excluding environments',
      {'exclude-environments': 'qa, Nowhere', layout: 'flat'},
      ['appsettings.PROD.json', 'appsettings.mail.PROD.json']
    ]
  ])('builds only what is selected by %s', async (_, inputs, files) => {
    const sandbox = folderOf(withComponent)
    expect((await sandbox.run(inputs)).codes).toEqual([])
    expect(sandbox.files()).toEqual(files)
  })

  test('layers stack, whichever of them a base has', async () => {
    const sandbox = folderOf({'': {A: 0, B: 0}, '.PROD': setting(1), '.prod.eu.west': {'SET|B': 2}})
    const {environments} = await sandbox.run({'exclude-environments': 'PROD'})
    expect(environments[0].files[0].layers.map(({file}) => file.name)).toEqual([
      'appsettings.PROD.json',
      'appsettings.prod.eu.west.json'
    ])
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

  linuxTest.each([['appsettings.qa.json'], ['AppSettings.json']])('%s beside its copy is ambiguous', async copy => {
    expect((await pair(PLAIN, {}, {[copy]: {}}).run()).codes).toEqual(['ambiguous'])
  })

  test.each([
    ['there is no base', {'settings.json': {}}, {}, /No "appsettings.json".*"settings.json"/],
    ['there is no environment', {'appsettings.json': {}}, {}, /No environment/],
    [
      'there is only a plain Development file',
      {'appsettings.json': {}, 'appsettings.Development.json': PLAIN},
      {},
      /left out.*overlay/
    ],
    ['an environment is misspelled', service('.'), {environments: 'QA, PRDO'}, /"PRDO".*are QA/],
    ['a listed base is missing', service('.'), {'base-file-name': 'appsettings,other'}, /No "other.json"/],
    [
      'a folder is misspelled',
      service('src/Api'),
      {'source-directory': 'src/Api\nsrc/Wep'},
      /"src\/Wep" matches no folder.*Api/
    ],
    ['a named file is missing', service('src'), {'source-directory': 'src/settings.json'}, /matches no file/],
    ['every folder is excluded', service('src'), {'source-directory': 'src\n!src'}, /leaves no folder/]
  ])('no-files says what is there if %s', async (_, files, inputs, message) => {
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
  ])('finds the folders of the pattern %j', async (pattern, expected) => {
    const sandbox = monorepo()
    expect((await sandbox.run({'source-directory': pattern})).codes).toEqual([])
    expect(sandbox.files()).toEqual(expected.map(folder => `QA/${folder && `${folder}/`}appsettings.json`))
  })

  test('a second run does not read the first one', async () => {
    const sandbox = new Sandbox(service('Api'))
    await sandbox.run({'source-directory': '**', layout: 'flat'})
    expect((await sandbox.run({'source-directory': '**', layout: 'flat'})).codes).toEqual([])
  })

  test.each(['src/Api\nsrc/jobs', 'src/Api\nlib/*', 'src/Api\norphans'])(
    'the lines %j report what they skip',
    async pattern => {
      const sandbox = monorepo()
      sandbox.write('orphans/appsettings.QA.json', {})
      expect(await sandbox.run({'source-directory': pattern})).toMatchObject({
        codes: ['skipped-file'],
        outcome: 'write'
      })
    }
  )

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

describe('files as sources', () => {
  const project = () =>
    new Sandbox({
      ...service('api'),
      'api/appsettings.mail.json': PLAIN,
      'api/appsettings.mail.QA.json': setting(2),
      'web/config.json': PLAIN,
      'web/config.QA.json': setting(3),
      'web/app.jsonc': PLAIN,
      'web/app.QA.jsonc': setting(4),
      'web/app.json': PLAIN,
      'web/app.QA.json': setting(5),
      ...service('lib/Some.Json')
    })
  const API = {'api/appsettings.json': 1}
  const MAIL = {'api/appsettings.mail.json': 2}

  test.each([
    ['web/config.json', {'config.json': 3}],
    ['web/APP.jsonc', {'app.jsonc': 4}],
    ['api/appsettings.mail.json', {'appsettings.mail.json': 2}],
    ['**/appsettings.json\n!lib', API],
    ['a*/appsettings*.json', {...API, ...MAIL}],
    ['a*/appsettings*.json\n!api/*.mail*.json', API],
    ['a*/*.QA.json', {...API, ...MAIL}],
    ['api\nweb/config.json', {...API, ...MAIL, 'web/config.json': 3}],
    ['api/appsettings.QA.json\napi/appsettings.json', {'appsettings.json': 1}],
    ['lib/*.Json', {'Some.Json/appsettings.json': 1}]
  ])('builds the bases that the lines %j name', async (lines, expected) => {
    const sandbox = project()
    expect(await sandbox.run({'source-directory': lines})).toMatchObject({codes: [], noticeCodes: []})
    const values = sandbox
      .files()
      .map(file => [file.slice('QA/'.length), sandbox.json(`transformed-settings/${file}`).A])
    expect(Object.fromEntries(values)).toEqual(expected)
  })

  test('in place, the file that is named is the one that is edited', async () => {
    const sandbox = new Sandbox({'appsettings.json': PLAIN, 'appsettings.Production.json': PLAIN})
    await sandbox.run({'source-directory': 'appsettings.Production.json', 'in-place': true, set: 'A=1'})
    expect(sandbox.json('appsettings.json')).toEqual(PLAIN)
    expect(sandbox.json('appsettings.Production.json')).toEqual({A: 1})
  })

  test('a report never overwrites a source, even in a run that fails early', async () => {
    const sandbox = project()
    await sandbox.run({'source-directory': 'web/config.json', 'report-file': 'web/config.QA.json', layout: 'x'})
    expect(sandbox.json('web/config.QA.json')).toEqual(setting(3))
  })
})

describe('transform-directory', () => {
  const inputs = {'source-directory': 'publish/*', 'transform-directory': 'deploy'}
  const project = more =>
    new Sandbox({
      ...service('publish/Api'),
      'publish/Api/appsettings.mail.json': PLAIN,
      'deploy/Api/appsettings.json': {Ignored: true},
      'deploy/Api/appsettings.PROD.json': setting(2),
      'deploy/Api/appsettings.mail.PROD.json': setting(3),
      ...more
    })

  test('contains the only transforms that apply', async () => {
    const sandbox = project()
    expect(await sandbox.run(inputs)).toMatchObject({codes: [], names: ['PROD']})
    expect(sandbox.files().map(file => sandbox.json(`transformed-settings/${file}`))).toEqual([{A: 2}, {A: 3}])
  })

  test.each(['deploy/Apii/appsettings.PROD.json', 'deploy/appsettings.PROD.json'])(
    '%s is not passed over',
    async file => {
      expect((await project({[file]: {}}).run(inputs)).diagnostics).toMatchObject([{code: 'skipped-file', file}])
    }
  )

  test('must exist', async () => {
    expect((await project().run({...inputs, 'transform-directory': 'depoly'})).messages).toMatch(
      /"depoly" is not a folder.*deploy/
    )
  })
})

test("a wildcard that leads into an earlier run's outputs says so, but not for a project named like an environment", async () => {
  const sandbox = new Sandbox({...service('src/Api'), 'src/QA/appsettings.json': PLAIN, 'src/QA/Tests.cs': ''})
  expect((await sandbox.run({'source-directory': '**', 'output-directory': 'golden'})).noticeCodes).toEqual([])
  const {notices} = await sandbox.run({'source-directory': '**'})
  expect(notices).toMatchObject([{code: 'unclear-name', message: expect.stringContaining('"!golden"')}])
})

test('a variable may be empty only where it says so', async () => {
  const sandbox = pair({A: 'x#{P}#'}, {})
  expect((await sandbox.run({variables: 'P'})).codes).toEqual(['missing-variable'])
  expect((await sandbox.run({variables: 'P?'})).codes).toEqual([])
  expect(sandbox.json('transformed-settings/QA/appsettings.json')).toEqual({A: 'x'})
})

posixTest('a pipe or a folder with the name of a transform is refused, and not waited for', async () => {
  const sandbox = new Sandbox({'appsettings.json': {}, 'appsettings.A.json/x': ''})
  execFileSync('mkfifo', [sandbox.path('appsettings.B.json')])
  expect((await sandbox.run()).messages.match(/not a regular file/g)).toHaveLength(2)
})
