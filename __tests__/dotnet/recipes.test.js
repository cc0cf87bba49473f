// The commands of the README, the recipes and examples/shop, run on that app. It prints what it has loaded.
import {describe, expect, jest, test} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {parse} from 'yaml'
import {hasDotnet} from '../support/dotnet.js'
import {snippets} from '../support/markdown.js'
import {PROJECT, readProjectFile} from '../support/project.js'
import {bash, buildImage, runStages, runSteps, runWorkflow} from '../support/runners.js'
import {Sandbox} from '../support/sandbox.js'

jest.setTimeout(600_000)

const SECRETS = {Staging: {ORDERS_DB: 'Server=stg;Password=a"b$c'}, Production: {ORDERS_DB: 'Server=sql;Password=\\d'}}
const LOADED = {
  Staging: {
    'Shop:AllowedOrigins:0': 'https://staging.example.com',
    'Shop:Banner': 'This is Staging',
    'Shop:CatalogUrl': 'https://catalog.staging.example.com',
    'Shop:DetailedErrors': 'True',
    'ConnectionStrings:Orders': SECRETS.Staging.ORDERS_DB
  },
  Production: {
    'Shop:AllowedOrigins:0': 'https://shop.example.com',
    'Shop:CatalogUrl': 'https://catalog.example.com',
    'ConnectionStrings:Orders': SECRETS.Production.ORDERS_DB
  }
}
const PRODUCTION = 'src/Api/appsettings.Production.json'

/** The example as a repository with two commits, whose deploy.sh copies the app to `servers`. */
function shop() {
  const servers = new Sandbox()
  const repository = new Sandbox({'deploy.sh': `#!/bin/sh\ncp -R "$2" "${servers.root}/$1"\n`})
  fs.chmodSync(repository.path('deploy.sh'), 0o755)
  const filter = name => !/[\\/](bin|obj|publish|\.settings)$/.test(name)
  fs.cpSync(path.join(PROJECT, 'examples/shop'), repository.root, {recursive: true, filter})
  return {repository: repository.commit().commit(), servers}
}

const forgetVerb = (repository, file = PRODUCTION) =>
  repository.commit({[file]: repository.text(file).replace('REPLACE|CatalogUrl', 'CatalogUrl')}).commit()
const snippet = (language, page, part) =>
  snippets(language).find(([title, text]) => title.startsWith(page) && text.includes(part))[1]
const settingsIn = output => Object.fromEntries(Array.from(output.matchAll(/^(\S+) = (.*)$/gm), line => line.slice(1)))
const start = async (folder, name) => settingsIn(await bash('dotnet Api.dll', folder, {ASPNETCORE_ENVIRONMENT: name}))

const describeWithDotnet = hasDotnet && process.platform !== 'win32' ? describe : describe.skip

describeWithDotnet('the app gets the right settings', () => {
  test('from plain files, by the steps of the README', async () => {
    const {repository} = shop()
    const plain = {Shop: {CatalogUrl: 'https://catalog.example.com'}, ConnectionStrings: {Orders: '#{ORDERS_DB}#'}}
    repository.write(PRODUCTION, plain)
    repository.commit()
    const derive = snippet('sh', 'README', 'derive').replace('npx github:YOUR-ORG/', '')
    expect(await bash(derive, repository.root)).toContain('do nothing until they are applied')
    repository.commit()
    await runSteps(parse(snippet('yaml', 'README', 'placeholder')), {repository})
    const deploy = parse(snippet('yaml', 'README', 'dotnet publish'))
    const workspace = await runSteps(deploy, {repository, secrets: SECRETS.Production})
    expect(await start(workspace.path('publish'), 'Production')).toMatchObject({
      'Shop:CatalogUrl': plain.Shop.CatalogUrl,
      'ConnectionStrings:Orders': SECRETS.Production.ORDERS_DB
    })
  })

  test('from the GitHub workflow, whose review fails on a forgotten verb', async () => {
    const {repository, servers} = shop()
    const workflow = repository.text('.github/workflows/deploy.yml')
    for (const event of ['pull_request', 'push']) await runWorkflow(workflow, {repository, event, secrets: SECRETS})
    for (const name of ['Staging', 'Production']) expect(await start(servers.path(name), name)).toEqual(LOADED[name])
    forgetVerb(repository)
    await expect(runWorkflow(workflow, {repository, event: 'pull_request'})).rejects.toThrow('ignored-key')
  })

  test('from the Azure pipeline, which does not deploy an unknown variable', async () => {
    const {repository, servers} = shop()
    const pipeline = repository.text('azure-pipelines.yml')
    expect(await runStages(pipeline, ['Review'], {repository})).toContain('##vso[task.uploadsummary]')
    const groups = {'shop-staging': SECRETS.Staging, 'shop-production': SECRETS.Production}
    await runStages(pipeline, ['Publish', 'Staging', 'Production'], {repository, groups})
    for (const name of ['Staging', 'Production']) expect(await start(servers.path(name), name)).toEqual(LOADED[name])
    await expect(runStages(pipeline, ['Publish', 'Staging'], {repository})).rejects.toThrow('code=missing-variable')
    forgetVerb(repository)
    await expect(runStages(pipeline, ['Review'], {repository})).rejects.toThrow(
      `##vso[task.logissue type=error;sourcepath=${PRODUCTION};linenumber=3;`
    )
  })

  test.each(['Staging', 'Production'])('from the Dockerfile for %s, and stops without its secret', async name => {
    const {repository} = shop()
    const run = await buildImage(repository.text('Dockerfile'), repository, {ENVIRONMENT: name})
    expect(settingsIn(await run({ConnectionStrings__Orders: SECRETS[name].ORDERS_DB}))).toEqual(LOADED[name])
    await expect(run()).rejects.toThrow('ConnectionStrings:Orders is not transformed')
  })

  test('from dotnet publish, twice into one folder, and stops if no transform was applied', async () => {
    const {repository} = shop()
    const publish = snippet('sh', 'docs/recipes', 'EnvironmentName')
    for (const name of ['Staging', 'Production']) {
      await bash(publish.replace('Production', name), repository.root, SECRETS[name])
      expect(await start(repository.path('publish'), name)).toEqual(LOADED[name])
    }
    await bash(publish.replace(/ -p:.*/, ''), repository.root)
    await expect(start(repository.path('publish'), 'Production')).rejects.toThrow('is not transformed')
    forgetVerb(repository)
    await expect(bash(publish, repository.root, SECRETS.Production)).rejects.toThrow('ignored-key')
  })

  test("as Staging on one's own machine", async () => {
    const {repository} = shop()
    const output = await bash(snippet('sh', 'docs/recipes', 'dotnet run'), repository.root, SECRETS.Staging)
    expect(settingsIn(output)).toEqual(LOADED.Staging)
    expect(repository.git('status', '--short', '--untracked-files=no')).toBe('')
  })

  test('from a folder of transforms, whose review fails on a forgotten verb', async () => {
    const {repository} = shop()
    fs.mkdirSync(repository.path('deploy'))
    repository.git('mv', PRODUCTION, 'src/Api/appsettings.Staging.json', 'deploy')
    repository.commit()
    const steps = parse(snippet('yaml', 'docs/recipes', 'transform-directory'))
    const workspace = await runSteps(steps, {repository, event: 'push', secrets: SECRETS.Production})
    expect(await start(workspace.path('publish'), 'Production')).toEqual(LOADED.Production)
    forgetVerb(repository, 'deploy/appsettings.Production.json')
    await expect(runSteps(steps, {repository, event: 'pull_request'})).rejects.toThrow('ignored-key')
  })
})

test('the recipe for the start-up check is the code of the example', () => {
  const guard = snippet('csharp', 'docs/recipes', 'Regex')
  expect(readProjectFile('examples/shop/src/Api/Program.cs')).toContain(guard)
})
