import {describe, expect, test} from '@jest/globals'
import {BASE, PRODUCTION, review, STAGING, under} from '../support/review.js'

const APP = {[BASE]: {Timeout: 30, Url: 'http://localhost'}, [PRODUCTION]: {Timeout: 60}}
const mail = {Host: 'a', Port: 25, Sender: 'shop'}

describe('each thing is said once', () => {
  test('a setting is listed once, with production first', async () => {
    const files = {[BASE]: {A: 1, B: 1}, 'appsettings.Development.json': {}, [PRODUCTION]: {}}
    const {rows} = await review(files, {'appsettings.Development.json': {A: 2, B: 2}, [PRODUCTION]: {B: 3}})
    expect(rows).toEqual([
      '`B` | Production | `1` | `3` | `Production:2`',
      ' | Development | `1` | `2` | `Development:3`',
      '`A` | Development | `1` | `2` | `Development:2`'
    ])
  })

  test('a renamed section is one row, beside the values that differ', async () => {
    const files = {[BASE]: {Smtp: mail}, [PRODUCTION]: {Smtp: {Host: 'b'}}, [STAGING]: {Smtp: {Host: 'c'}}}
    const {rows, headline, comparison} = await review(files, {[BASE]: {Email: mail}, [STAGING]: {Email: {Host: 'c'}}})
    expect(headline).toBe('## ⚠️ 1 thing to check; 1 setting changes in Production; 1 rename')
    expect(rows).toEqual([
      '`Email:Host` | Production | `"b"` | `"a"` | ⚠️ **no longer overridden** `base:3`',
      '`Smtp` → `Email` | Production, Staging |  | _renamed_ | `base:2`'
    ])
    expect(comparison.environments[1].changes).toMatchObject([{path: 'Email'}, {path: 'Smtp'}])
  })

  test.each(['src/Api', 'old/Shop'])(
    'a project that moves to %s is one line, and its old notice stays folded',
    async to => {
      const {open, rows, headline} = await review(under('old/Api', APP), {old: undefined, ...under(to, APP)})
      expect(headline).toBe('## 🔶 1 moved project')
      expect(open).toContain(`\`old/Api\` → \`${to}\``)
      expect(rows).toEqual([])
    }
  )

  test.each([
    ['two deleted projects have its name', ['a/Api', 'b/Api'], ['c/Api']],
    ['two new projects have the name of a deleted one', ['a/Api'], ['b/Api', 'c/Api']]
  ])('a project does not count as moved if %s', async (_, before, after) => {
    const projects = folders => Object.fromEntries(folders.map(folder => [`${folder}/${BASE}`, {[folder]: 1}]))
    const deleted = Object.fromEntries(before.map(folder => [folder, undefined]))
    const {headline} = await review(projects(before), {...deleted, ...projects(after)})
    expect(headline).toMatch(/new project/)
    expect(headline).not.toMatch(/moved/)
  })

  test('a moved project shows the values that change', async () => {
    const {rows} = await review(under('a/Api', APP), {
      a: undefined,
      ...under('b/Api', {...APP, [PRODUCTION]: {Timeout: 5}})
    })
    expect(rows).toEqual(['`Timeout` | Production | `60` | `5` | `Production:2`'])
  })

  test('new and deleted projects are a line each, with only their marked settings open', async () => {
    const worker = under('src/Worker', {[BASE]: {Batch: 5, Queue: 'amqp://localhost'}})
    const {open, rows, comment} = await review(
      {...under('src/Api', APP), ...under('src/Old', {[BASE]: {Gone: 1}})},
      {...worker, 'src/Old': undefined}
    )
    expect(open).toContain('- New project: `Worker`.\n- Deleted project: `Old`.')
    expect(rows).toEqual([expect.stringMatching(/^`Queue`.*developer/)])
    expect(comment).toMatch(/<details>[^]*Batch[^]*Gone/)
  })

  test('a new environment shows what it sets, and a deleted one what it no longer sets', async () => {
    const staging = {[STAGING]: {Timeout: 45, Url: 'http://localhost'}}
    expect((await review(APP, staging)).rows).toEqual(['`Timeout` | Staging | `30` | `45` | `Staging:2`'])
    expect((await review({...APP, ...staging}, {[STAGING]: undefined})).rows).toEqual([
      expect.stringMatching(/Staging \| `45` \| `30`/)
    ])
  })

  test("a project is named in few words, and without other projects' odd environments", async () => {
    const others = {...under('Sync/src', {[BASE]: {}, 'appsettings.sharepoint.json': {}, [STAGING]: {}})}
    const {rows, comment} = await review(
      {...under('apps/Api/src', APP), ...others},
      under('apps/Api/src', {[BASE]: {...APP[BASE], A: 1}})
    )
    expect(rows).toEqual(['`A` | Production, Staging | _new_ | `1` | 🔸 inherited from Api/src `base:4`'])
    expect(comment).not.toContain('sharepoint')
  })

  test.each([
    ['marked as not set if the environment has no list', {}, true],
    ['marked as not set if its list is shorter', {L: ['a']}, true],
    ['not marked if its list has the item', {L: ['b']}, false],
    ['not marked if its list has that index', {L: ['x', 'y']}, false]
  ])('a new item is %s', async (_, production, isMarked) => {
    const {rows} = await review(
      {[BASE]: {}, [PRODUCTION]: production, [STAGING]: {L: ['a']}},
      {[STAGING]: {L: ['a', 'b']}}
    )
    expect(rows[0].includes('not set in Production')).toBe(isMarked)
  })
})

describe('an all-clear is true', () => {
  const noVerb = {[BASE]: {A: 1, B: [1]}, [PRODUCTION]: {'REPLACE|A': 2, B: [2]}}

  test.each([
    ['a value without a verb', {[PRODUCTION]: {'REPLACE|A': 2, B: [3]}}, '## ⚠️ 1 thing to check'],
    ['only its spacing', {[PRODUCTION]: JSON.stringify(noVerb[PRODUCTION])}, '## ✅']
  ])('a change to %s', async (_, edits, start) => {
    expect((await review(noVerb, edits, {'plain-keys': 'ignore'})).headline.slice(0, start.length)).toBe(start)
  })

  test.each([
    ['a misspelled base name is listed as not compared', 'Api/appsetting.Production.json', {}, true],
    ['a misspelled extension is listed', 'Api/appsettings.Staging.jsn', {}, true],
    [
      'a transform without a base is listed even outside the sources',
      'deploy/appsettings.Production.json',
      {'source-directory': 'Api'},
      true
    ],
    [
      'a transform in the wrong transform folder is listed',
      'deploy/appsettings.Production.json',
      {'transform-directory': 'deploy'},
      true
    ],
    [
      'an excluded folder is not listed',
      'deploy/appsettings.Production.json',
      {'source-directory': 'Api\n!deploy'},
      false
    ],
    ['another project is not listed', 'Web/appsettings.Production.json', {'source-directory': 'Api'}, false],
    ['an unrelated file is not listed', 'Api/launchSettings.Production.json', {}, false]
  ])('%s', async (_, file, inputs, isListed) => {
    const files = {[`Api/${BASE}`]: {}, [`Web/${BASE}`]: {}}
    for (const [before, after] of [
      [undefined, {A: 1}],
      [{A: 1}, {A: 2}],
      [{A: 1}, undefined]
    ]) {
      const {comparison, headline} = await review({...files, ...(before && {[file]: before})}, {[file]: after}, inputs)
      expect(comparison.uncompared).toEqual(isListed ? [file] : [])
      expect(headline.includes('✅')).toBe(!isListed)
    }
  })

  test('environment files without a base pass, and are listed', async () => {
    const {result, comparison} = await review({[PRODUCTION]: {A: 1}}, {[PRODUCTION]: {A: 2}})
    expect(result.codes).toEqual(['skipped-file'])
    expect(comparison.uncompared).toEqual([PRODUCTION])
  })

  test('a file that is renamed only in case is named', async () => {
    const {headline, open} = await review(APP, {
      [PRODUCTION]: undefined,
      'appsettings.production.json': APP[PRODUCTION]
    })
    expect(headline).toBe('## 🔶 1 file renamed only in case')
    expect(open).toContain('Linux')
  })

  test('other settings files are named, and never shown', async () => {
    const listed = [
      '.env.prod',
      'a/env.prod',
      'a/ocelot.Production.json',
      'a/prod.env',
      'a/web.QA.config',
      'helm/values-staging.yaml',
      'infra/live/main.tfvars',
      'infra/main.parameters.uat.json',
      'infra/prd.bicepparam'
    ]
    const others = [
      '.env.local',
      '.github/prod.yml',
      'a/env.prod.ts',
      'docs/prod.md',
      'products.yaml',
      'transformed-settings/QA/appsettings.env'
    ]
    const edits = Object.fromEntries([...listed, ...others].map(name => [name, 'hush']))
    const {comparison, comment, headline} = await review({...APP, '.env.prod': '', 'same.prod.env': ''}, edits)
    expect(comparison.otherFiles).toEqual(listed)
    expect(headline).toBe('## 🔶 9 changed files not compared')
    expect(comment).not.toContain('hush')
  })

  test('the base alone is not checked against a schema, and that is said', async () => {
    expect((await review({[BASE]: {}, 's.json': {}}, {}, {schema: 's.json'})).open).toContain(
      'not checked against the schema'
    )
  })

  test.each([
    ...[
      'src/Api.IntegrationTests',
      'tests/Api',
      'Shop.Specs',
      'tools/Seed',
      'Samples/A',
      'Shop.AppHost',
      'Web.Sample'
    ].map(folder => [folder, 'a test or tool', {}, false]),
    ...[
      'src/Contest',
      'src/Toolbox',
      'src/AppHost/Api',
      'DocsApi',
      'src/TestCenter.Api',
      'apps/docs',
      'src/Templates/Api'
    ].map(folder => [folder, 'an app', {}, true]),
    ['tools/Seed', 'an app if it has a production file', {[PRODUCTION]: {}}, true],
    ['tools/Seed', 'an app if it has a staging file', {[STAGING]: {A: 5}}, true]
  ])('%s is taken for %s', async (folder, _, more, hasProduction) => {
    const files = {[`Api/${BASE}`]: {}, ...under(folder, {[BASE]: {A: 1}, ...more})}
    const {headline} = await review(files, under(folder, {[BASE]: {A: 2}}))
    expect(headline).toBe(hasProduction ? '## 🔶 1 setting changes in Production' : '## 🔶 Tests or tools change')
  })
})

describe('values that a reviewer can judge', () => {
  const shownFor = async (before, after, inputs, variables) => {
    const {rows} = await review({[BASE]: {}, [PRODUCTION]: before}, {[PRODUCTION]: after}, inputs, variables)
    return rows.map(row => row.split(' | ').slice(2, 4).join(' | ')).join('\n')
  }

  test.each([
    ['shows a measure', {TokenExpiryMinutes: 30}, true],
    ['shows an empty password', {Password: ''}, true],
    ['shows a token', {ApiKey: '#{KEY}#'}, true],
    ['shows a log level', {'Logging:LogLevel:TokenService': 'Debug'}, true],
    ['shows a plain endpoint', {TokenEndpoint: 'https://id.example.com/oauth2/v2.0/token'}, true],
    ['shows a long text', {Text: 'a b '.repeat(50)}, true],
    ['hides a number as a password', {Password: 1234}, false],
    ['hides a password that looks like a log level', {Password: 'Debug'}, false],
    ['hides a token with other text', {Password: 'x#{KEY}#'}, false],
    ['hides a URL that is called a secret', {Secret: 'https://example.com/a'}, false],
    ['hides a URL with a query', {TokenUrl: 'https://example.com/a?b=c'}, false],
    ['hides a URL with a user', {TokenUrl: 'https://me@example.com'}, false],
    ['hides a plain webhook', {WebhookUrl: 'https://example.com/hook/plain'}, false],
    ['hides a URL in a section of secrets', {'Secrets:Maps:Url': 'https://example.com/plain'}, false],
    ['hides a webhook with a random path', {WebhookUrl: 'https://example.com/hook/k3j4h5g6'}, false]
  ])('%s', async (_, settings, isShown) => {
    const [value] = Object.values(settings)
    expect(await shownFor({}, settings)).toBe(`_new_ | ${isShown ? `\`${JSON.stringify(value)}\`` : '_hidden_'}`)
  })

  test.each([
    ['Data Source=b;Initial Catalog=d;Password=hush', '`Server=b;Database=d;…`<br>_other parts unchanged_'],
    ['Server=a;Database=d;Password="hush;Server=x"', '`Server=a;Database=d;…`<br>_other parts changed_'],
    ['Server=a;Password=x;Server=hush', '_hidden_'],
    ['Server=a;Pwd={x;Database=hush}', '_hidden_'],
    ['Password="x;Server=hush', '_hidden_'],
    ['Server=Zk8qLw3Xv9Bn2Mt7Rc5Yh1Jd;Password=x', '_hidden_'],
    ['Data Source=me/hush@db', '_hidden_']
  ])('the connection string %s', async (after, shown) => {
    const db = text => ({ConnectionStrings: {Db: text}})
    expect(await shownFor(db('Server=a;Database=d;Password=hush'), db(after))).toBe(
      `\`Server=a;Database=d;…\` | ${shown}`
    )
  })

  test('nothing is shown where the pipeline writes, nor in the report', async () => {
    expect(await shownFor({TokenLimit: 1}, {TokenLimit: 2}, {set: 'TokenLimit=3'})).toBe('_hidden_ | _hidden_')
    const {comparison} = await review({[BASE]: {TokenLimit: 1}}, {[BASE]: {TokenLimit: 2}})
    expect(comparison.base.changes[0]).not.toHaveProperty('after')
  })
})
