// The steps that replace other tools, run on a published app with plain files until it loads the value.
import {beforeAll, expect, jest, test} from '@jest/globals'
import fs from 'node:fs'
import {parse} from 'yaml'
import {findSnippet} from '../support/markdown.js'
import {bash, runSteps} from '../support/runners.js'
import {describeWithShop, shop, startApp} from '../support/shop.js'

jest.setTimeout(600_000)

const ORDERS_DB = 'Server=sql;Password=a"b\\$c'
const PRODUCTION = 'publish/appsettings.Production.json'

describeWithShop('a published app with plain files', () => {
  let published
  beforeAll(async () => {
    published = shop().repository
    for (const name of ['Staging', 'Production']) fs.rmSync(published.path(`src/Api/appsettings.${name}.json`))
    await bash('dotnet publish src/Api --output publish && rm -r src', published.root)
    const base = 'publish/appsettings.json'
    published.write(base, published.text(base).replace('{', '{"AllowedHosts": "*",'))
  })

  function withProductionValue(value) {
    const workspace = published.copy()
    if (value) workspace.write(PRODUCTION, {ConnectionStrings: {Orders: value}})
    return workspace
  }
  const load = workspace => startApp(workspace.path('publish'), 'Production')

  test.each([
    ["the README's step", 'README', 'set-from-env', undefined],
    [
      "the step for variable-substitution, with the same key in Production's file",
      'docs/migrating',
      'set-from-env',
      'old'
    ],
    ["the step for replacetokens, with the token in Production's file", 'docs/migrating', 'qetza', '#{ORDERS_DB}#']
  ])('gets its secret from %s', async (_, page, part, productionValue) => {
    const workspace = withProductionValue(productionValue)
    await runSteps(parse(findSnippet('yaml', page, part)), {workspace, secrets: {ORDERS_DB}})
    expect(await load(workspace)).toMatchObject({'ConnectionStrings:Orders': ORDERS_DB})
  })

  test('gets its secret from the step for FileTransform, which fails on an unknown variable', async () => {
    const workspace = withProductionValue('old')
    const [step] = parse(findSnippet('yml', 'docs/migrating', 'FileTransform'))
    await expect(bash(step.bash, workspace.root, {TF_BUILD: 'True', ...step.env})).rejects.toThrow('missing-variable')
    // The agent also passes each variable that is not secret under its own name, and many of its own.
    const agent = {TF_BUILD: 'True', CONNECTIONSTRINGS_ORDERS: ORDERS_DB, AGENT_OS: 'Linux', SYSTEM_DEBUG: 'false'}
    await bash(step.bash, workspace.root, {...agent, [Object.keys(step.env)[0]]: ORDERS_DB})
    expect(await load(workspace)).toMatchObject({'ConnectionStrings:Orders': ORDERS_DB})
  })

  test('fails in the step for variable-substitution if a name of one part is not listed', async () => {
    const steps = parse(findSnippet('yaml', 'docs/migrating', 'set-from-env').replace("'*, AllowedHosts'", "'*'"))
    const job = {workspace: withProductionValue('old'), secrets: {ORDERS_DB}}
    await expect(runSteps(steps, job)).rejects.toThrow(/unused-variable.*\*, AllowedHosts/)
  })

  test('gets its secret from the commands that replace envsubst', async () => {
    const workspace = withProductionValue()
    workspace.write('publish/appsettings.template.json', {ConnectionStrings: {Orders: '${ORDERS_DB}'}})
    await bash(findSnippet('sh', 'docs/migrating', 'envsubst'), workspace.root, {ORDERS_DB})
    expect(await load(workspace)).toMatchObject({'ConnectionStrings:Orders': ORDERS_DB})
  })
})
