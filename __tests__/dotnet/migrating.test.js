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
    await bash(step.bash, workspace.root, {TF_BUILD: 'True', [Object.keys(step.env)[0]]: ORDERS_DB})
    expect(await load(workspace)).toMatchObject({'ConnectionStrings:Orders': ORDERS_DB})
  })
})
