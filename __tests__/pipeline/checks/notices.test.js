import {describe, expect, test} from '@jest/globals'
import {posixTest} from '../../support/project.js'
import {pair, Sandbox} from '../../support/sandbox.js'

const listNotices = async (sandbox, inputs, variables) => {
  const {codes, notices} = await sandbox.run({strictness: 'strict', ...inputs}, variables)
  expect(codes).toEqual([])
  return notices.map(({code, file, line, message}) => `${code} ${file}${line ? `:${line}` : ''} ${message}`)
}
const like = (...patterns) => patterns.map(pattern => expect.stringMatching(pattern))

describe('local-value', () => {
  test.each([
    ...[
      'localhost',
      'http://localhost:5000',
      'amqp://u@127.0.0.1',
      'Server=tcp:localhost,1433',
      'http://app.localhost'
    ],
    ...['Server=(localdb)\\x', 'Server=.\\SQLEXPRESS', 'Server=.;Database=x', 'UseDevelopmentStorage=true'],
    ...['http://host.docker.internal:80', 'http://[::1]:80']
  ])('%s is reported, at its line and without its text', async value => {
    const notices = await listNotices(pair({A: 1, Db: [value]}, {}, {'appsettings.PROD.json': {}}))
    expect(notices).toEqual(like(/^local-value appsettings.json:4 "Db:0".*\(In PROD, QA\.\)$/))
    expect(notices[0]).not.toContain(value)
  })

  test.each(['localhost.example.com', 'certs/localhost.pfx', 'Not for localhost', '127.0.0.10'])(
    '%s is not reported',
    async value => {
      expect(await listNotices(pair({Db: value}, {}))).toEqual([])
    }
  )

  test.each([
    ['the transform restates the value', {'REPLACE|O:Db': 'localhost'}, {}],
    ['the transform replaces its section', {'REPLACE|O': {Db: 'localhost:1'}}, {}],
    ['the transform removes it', {'REMOVE|O': 0}, {}],
    ['set replaces it', {}, {set: 'O:Db=x'}],
    ['a rule for its path is off', {}, {rules: 'local-value=error\nlocal-value@o=off'}]
  ])('is not reported if %s', async (_, transform, inputs) => {
    expect(await listNotices(pair({O: {Db: 'localhost'}}, transform), inputs)).toEqual([])
  })

  test('is still reported after a token in the value is filled, or its key is renamed', async () => {
    const sandbox = pair({Db: 'Host=localhost;Password=#{P}#'}, {'RENAME|Db': 'Sql'})
    expect(await listNotices(sandbox, {variables: 'P'}, {P: 'x'})).toEqual(like(/^local-value/))
  })

  test("a developer's environments are left alone", async () => {
    const names = ['Dev', 'aks_dev', 'Local', 'EndToEndTests', 'Docker', 'Dev.eu', 'Prod.Docker', 'Devon']
    const files = Object.fromEntries(names.map(name => [`appsettings.${name}.json`, {}]))
    expect(await listNotices(new Sandbox({'appsettings.json': {Db: 'localhost'}, ...files}))).toEqual(
      like(/\(In Devon, Prod.Docker\.\)/)
    )
  })

  test('as an error, it stops the writes', async () => {
    const sandbox = pair({Db: 'localhost'}, {})
    expect((await sandbox.run({rules: 'local-value=error'})).codes).toEqual(['local-value'])
    expect(sandbox.files()).toEqual([])
  })
})

test.each([
  [
    'reports one that a transform writes',
    {A: ''},
    {'REPLACE|A': '#{DB}#'},
    {},
    [/^unfilled-token appsettings.QA.json:2 "A".*"DB"/]
  ],
  ['reports none in a dry run', {A: '#{DB}#'}, {}, {'dry-run': true}, []],
  [
    'reports @environment in a run without an environment',
    {A: '#{@environment}#'},
    {},
    {'in-place': true, set: 'B=1', rules: 'new-key=off'},
    [/^unfilled-token .*in environments/]
  ],
  ['ignores one in a comment', '{} // #{DB}#', {}, {}, []],
  ['reports one in a key', {'#{W}#': '#{W}#'}, {}, {variables: 'W'}, [/^unfilled-token .*Only values/]],
  ['reports one in a set value without its name', {A: ''}, {}, {set: 'A=#{Hush}#'}, [/^unfilled-token (?!.*Hush)/]],
  [
    'reports one that a variable brings',
    {A: '#{V}#'},
    {},
    {variables: 'V'},
    [/^unfilled-token appsettings.json:2 (?!.*Brought)/]
  ],
  [
    'reports one that a variable brings through set',
    {A: ''},
    {},
    {variables: 'V', set: 'A=#{V}#'},
    [/^unfilled-token (?!.*Brought)/]
  ],
  [
    'reports one inside a JSON variable',
    {A: '#{J:json}#'},
    {},
    {variables: 'J'},
    [/^unfilled-token .*inside "A"(?!.*Hush)/]
  ],
  ['reports an Azure macro in a set value', {A: ''}, {}, {set: 'A=$(Hush.Db)'}, [/^unfilled-token (?!.*Hush)/]],
  [
    'reports an Azure macro that a variable brings',
    {A: 'Server=#{M}#'},
    {},
    {variables: 'M'},
    [/^unfilled-token (?!.*Hush)/]
  ],
  ['ignores text that only looks like a macro', {A: '$(InTheFile)', B: ''}, {}, {set: 'B=echo $(date)'}, []],
  ['reports nothing once a set value is filled', {A: ''}, {}, {variables: 'W', set: 'A=#{W}#'}, []],
  ['reports a variable without a token', {A: 'x'}, {}, {variables: 'V'}, [/^unused-variable .*"#\{V\}#"/]],
  [
    'suggests the pattern that the file uses',
    {A: 'x $(V)'},
    {},
    {variables: 'V'},
    [/^unused-variable appsettings.json:2 .*token-pattern to "\$\(NAME\)"/]
  ]
])('tokens: %s', async (_, base, transform, inputs, notices) => {
  expect(
    await listNotices(pair(base, transform), inputs, {
      V: '#{Brought}#',
      W: 'w',
      J: '{"Hush": "#{Hush}#"}',
      M: '$(Hush)'
    })
  ).toEqual(like(...notices))
})

describe('shadowed', () => {
  const inPlace = (files, inputs) =>
    listNotices(new Sandbox({'appsettings.json': '{"O": {"A": "a"}, "B": "b"}', ...files}), {
      'in-place': true,
      ...inputs
    })
  const production = content => ({'appsettings.Production.json': content})

  test.each([
    [
      'reports a file that overrides a set value',
      production({'o:a': 'old'}),
      {set: 'O:A=new'},
      [/^shadowed appsettings.Production.json:2 .*"o:a".*source-directory/]
    ],
    ['reports a file that brings back a removed section', production({O: {A: 'old'}}), {remove: 'O'}, [/^shadowed/]],
    [
      'reports an override of a value that set only restates',
      production({O: {A: 'old'}}),
      {set: 'O:A=a'},
      [/^shadowed/]
    ],
    [
      'reports the applied transform if it stays',
      production({'REPLACE|B': 'c'}),
      {environments: 'Production'},
      [/^shadowed .*directives/]
    ],
    ['ignores a file with other keys', production({O: {A: 'old'}}), {set: 'B=new'}, []],
    ['ignores a file with the same value', production({B: 'new'}), {set: 'B=new'}, []],
    ['ignores a file that does not parse', production('{'), {set: 'B=new'}, []]
  ])('%s', async (_, files, inputs, notices) => {
    expect(await inPlace(files, inputs)).toEqual(like(...notices))
  })
})

describe('leftover', () => {
  const project = outputs =>
    pair(
      {},
      {},
      {
        'appsettings.PROD.json': {},
        'appsettings.mail.json': {A: 1},
        'appsettings.mail.UAT.json': {},
        ...Object.fromEntries(outputs.map(name => [`out/${name}`, {}]))
      }
    )
  const leftovers = async (sandbox, inputs) =>
    (await sandbox.run({'output-directory': 'out', ...inputs})).notices.map(({file}) => file.slice('out/'.length))

  test.each([
    [
      'finds the outputs of a deleted environment or component',
      {},
      ['Old/appsettings.json', 'Old/appsettings.mail.json', 'QA/appsettings.gone.json'],
      ['Old/other.json']
    ],
    [
      'ignores folders that are no outputs',
      {},
      [],
      ['publish/appsettings.json', 'publish/appsettings.Development.json', 'a b/appsettings.json']
    ],
    [
      'ignores environments that are not selected',
      {environments: 'QA'},
      [],
      ['PROD/appsettings.json', 'PROD/appsettings.gone.json', 'QA/appsettings.Staging.json']
    ],
    [
      'ignores components that are not listed',
      {'base-file-name': 'appsettings'},
      [],
      ['UAT/appsettings.json', 'QA/appsettings.mail.json', 'QA/appsettings.x.json']
    ],
    [
      'finds them in the flat layout',
      {layout: 'flat', environments: 'QA'},
      ['appsettings.Old.json', 'appsettings.gone.QA.json', 'appsettings.mail.Old.json'],
      ['appsettings.json', 'appsettings.PROD.json', 'appsettings.mail.PROD.json', 'appsettings.gone.PROD.json']
    ]
  ])('%s', async (_, inputs, gone, others) => {
    expect(await leftovers(project([...gone, ...others]), inputs)).toEqual(gone)
  })

  posixTest('is never behind a link, nor what a source links to', async () => {
    const sandbox = project(['Used/appsettings.json'])
    sandbox.write('elsewhere/appsettings.json', {})
    sandbox.link('out/Old', '../elsewhere')
    sandbox.link('out/Older/appsettings.json', '../../elsewhere/appsettings.json')
    sandbox.link('appsettings.EU.json', 'out/Used/appsettings.json')
    expect(await leftovers(sandbox)).toEqual([])
  })
})

test.each([
  ['src/Web/out/deep', [/^would-publish src\/Web\/Web.fsproj /]],
  ['src/Web/obj/out', []],
  ['src/Web/.settings', []],
  ['src/out', []]
])('would-publish for %s', async (folder, notices) => {
  expect(await listNotices(pair({}, {}, {'src/Web/Web.fsproj': ''}), {'output-directory': folder})).toEqual(
    like(...notices)
  )
})

test.each([
  [
    'is reported for Prod.eu beside Production',
    {Production: {}, 'Prod.eu': {}},
    [/^unclear-name appsettings.Prod.eu.json .*"Production"/]
  ],
  ['is reported for Staging.eu beside Stg', {Stg: {}, 'Staging.eu': {}}, [/^unclear-name/]],
  [
    'is reported for an environment that only a guessed component has',
    {Live: {A: 1}, 'Live.eu': {}},
    [/^unclear-name appsettings.Live.json "eu"/]
  ],
  [
    'is not reported for layers that are spelled alike',
    {Production: {}, 'Environment.SIT': {}, 'Production.eu': {}},
    []
  ],
  [
    'is not reported for a component with usual environments',
    {mail: {A: 1}, 'mail.PreProd': {}, 'mail.eu': {}, eu: {}},
    []
  ]
])('unclear-name %s', async (_, files, notices) => {
  const named = Object.entries(files).map(([name, content]) => [`appsettings.${name}.json`, content])
  expect(await listNotices(new Sandbox({'appsettings.json': {}, ...Object.fromEntries(named)}))).toEqual(
    like(...notices)
  )
})
