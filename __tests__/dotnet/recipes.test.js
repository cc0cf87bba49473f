// The commands of the README, the recipes and examples/shop, run on that app. It prints what it has loaded.
import {expect, jest, test} from '@jest/globals'
import fs from 'node:fs'
import {parse} from 'yaml'
import {hasZip} from '../support/dotnet.js'
import {findSnippet} from '../support/markdown.js'
import {readProjectFile} from '../support/project.js'
import {bash, buildImage, runStages, runSteps, runWorkflow} from '../support/runners.js'
import {Sandbox} from '../support/sandbox.js'
import {describeWithShop, settingsIn, shop, startApp} from '../support/shop.js'

jest.setTimeout(600_000)

const zipTest = hasZip ? test : test.skip
const [WEB_DEPLOY] = /"package\/.*?"/.exec(readProjectFile('docs/recipes.md'))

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
const inWorker = name => ({
  'Shop:BatchSize': '10',
  'Shop:CatalogUrl': LOADED[name]['Shop:CatalogUrl'],
  'ConnectionStrings:Orders': SECRETS[name].ORDERS_DB
})
const PRODUCTION = 'src/Api/appsettings.Production.json'

const STOPPED = 'Run settings-transform first'
const HIDDEN_FILE = 'wwwroot/.well-known/security.txt'

const forgetVerb = (repository, file = PRODUCTION) =>
  repository.commit({[file]: repository.text(file).replace('REPLACE|AllowedOrigins', 'AllowedOrigins')}).commit()

describeWithShop('the app gets the right settings', () => {
  test("from plain files that are converted, by the README's deploy step", async () => {
    const {repository} = shop()
    const plain = {Shop: {CatalogUrl: 'https://catalog.example.com'}, ConnectionStrings: {Orders: '#{ORDERS_DB}#'}}
    repository.commit({[PRODUCTION]: plain}).commit()
    const output = await bash(findSnippet('sh', 'docs/migrating', 'derive'), repository.root)
    expect(output).toMatch(/do nothing until they are applied[^]*No environment changes/)
    repository.commit()
    await runSteps(parse(findSnippet('yaml', 'README', 'compare-to')), {repository})
    const deploy = parse(findSnippet('yaml', 'README', 'dotnet publish'))
    const workspace = await runSteps(deploy, {repository, secrets: SECRETS.Production})
    expect(await startApp(workspace.path('publish'), 'Production')).toMatchObject({
      'Shop:CatalogUrl': plain.Shop.CatalogUrl,
      'ConnectionStrings:Orders': SECRETS.Production.ORDERS_DB
    })
  })

  test("from its settings artifact, which the README's step, matrix and reusable workflow all upload", async () => {
    const {repository, servers} = shop()
    repository.commit({[`src/Api/${HIDDEN_FILE}`]: 'text'}).commit()
    const workflow = readProjectFile('examples/workflows/deploy-matrix.yml')
    const deployed = await runWorkflow(workflow, {repository, secrets: SECRETS})
    for (const name of ['Staging', 'Production']) expect(await startApp(servers.path(name), name)).toEqual(LOADED[name])
    expect(servers.text(`Production/${HIDDEN_FILE}`)).toBe('text')

    const ofStep = new Sandbox()
    await runSteps(parse(findSnippet('yaml', 'README', 'upload-artifacts')), {repository, artifacts: ofStep})
    const ofMatrix = await runWorkflow(findSnippet('yaml', 'README', 'matrix'), {repository})
    const ofWorkflow = await runWorkflow(findSnippet('yaml', 'README', 'transform.yml'), {repository})
    fs.rmSync(deployed.path('app'), {recursive: true})
    for (const artifacts of [ofStep, ofMatrix, ofWorkflow]) expect(artifacts.snapshot()).toEqual(deployed.snapshot())
  })

  test('from the GitHub workflow, whose review fails on a forgotten verb', async () => {
    const {repository, servers} = shop()
    repository.commit({[`src/Api/${HIDDEN_FILE}`]: 'text'}).commit()
    const workflow = repository.text('.github/workflows/deploy.yml')
    for (const event of ['pull_request', 'push']) await runWorkflow(workflow, {repository, event, secrets: SECRETS})
    for (const name of ['Staging', 'Production']) {
      expect(await startApp(servers.path(`${name}/Api`), name)).toEqual(LOADED[name])
      expect(await startApp(servers.path(`${name}/Worker`), name, 'Worker')).toEqual(inWorker(name))
    }
    expect(servers.text(`Production/Api/${HIDDEN_FILE}`)).toBe('text')
    forgetVerb(repository)
    await expect(runWorkflow(workflow, {repository, event: 'pull_request'})).rejects.toThrow('ignored-key')
  })

  test('from the Azure pipeline, which does not deploy an unknown variable', async () => {
    const {repository, servers} = shop()
    const pipeline = repository.text('azure-pipelines.yml')
    expect(await runStages(pipeline, ['Review'], {repository})).toContain('##vso[task.uploadsummary]')
    const groups = {'shop-staging': SECRETS.Staging, 'shop-production': SECRETS.Production}
    await runStages(pipeline, ['Publish', 'Staging', 'Production'], {repository, groups})
    for (const name of ['Staging', 'Production']) expect(await startApp(servers.path(name), name)).toEqual(LOADED[name])
    await expect(runStages(pipeline, ['Publish', 'Staging'], {repository})).rejects.toThrow('code=missing-variable')
    forgetVerb(repository)
    await expect(runStages(pipeline, ['Review'], {repository})).rejects.toThrow(
      `##vso[task.logissue type=error;sourcepath=${PRODUCTION};linenumber=4;`
    )
  })

  test.each(['Staging', 'Production'])('from the Dockerfile for %s, and stops without its secret', async name => {
    const {repository} = shop()
    const run = await buildImage(repository.text('Dockerfile'), repository, {ENVIRONMENT: name})
    expect(settingsIn(await run({ConnectionStrings__Orders: SECRETS[name].ORDERS_DB}))).toEqual(LOADED[name])
    await expect(run()).rejects.toThrow(STOPPED)
  })

  test('from dotnet publish, twice into one folder, with a setting named Error', async () => {
    const {repository} = shop()
    repository.write(
      PRODUCTION,
      repository.text(PRODUCTION).replace('{', '{"ADD|Error": {}, "Error": {"ADD|Page": "/oops"},')
    )
    const publish = findSnippet('sh', 'docs/recipes', 'EnvironmentName')
    for (const name of ['Staging', 'Production']) {
      await bash(publish.replace('Production', name), repository.root, SECRETS[name])
      expect(await startApp(repository.path('publish'), name)).toEqual(LOADED[name])
    }
    forgetVerb(repository)
    await expect(bash(`${publish} --tl:on`, repository.root, SECRETS.Production)).rejects.toThrow('ignored-key')
  })

  test('from a publish profile that names the environment', async () => {
    const {repository} = shop()
    const [property] = /<EnvironmentName>.*?<\/EnvironmentName>/.exec(readProjectFile('docs/recipes.md'))
    const folder = '<WebPublishMethod>FileSystem</WebPublishMethod><PublishUrl>out</PublishUrl>'
    const profile = `<Project><PropertyGroup>${folder}${property}</PropertyGroup></Project>`
    repository.write('src/Api/Properties/PublishProfiles/Live.pubxml', profile)
    // This is how Visual Studio uses a profile.
    await bash('dotnet build src/Api -p:DeployOnBuild=true -p:PublishProfile=Live', repository.root, SECRETS.Production)
    expect(await startApp(repository.path('src/Api/out'), 'Production')).toEqual(LOADED.Production)
  })

  zipTest.each([
    ['a zip file', '.', 'package'],
    ['a zip file that is laid out like a Web Deploy package', 'Content/D_C/Api/obj/Release/PubTmp/Out', WEB_DEPLOY]
  ])('from %s', async (_, folder, source) => {
    const {repository} = shop()
    await bash(`dotnet publish src/Api --output zipped/${folder} && cd zipped && zip -qr ../Api.zip .`, repository.root)
    const script = findSnippet('sh', 'docs/recipes', 'unzip').replace('transform package', `transform ${source}`)
    await bash(`${script}\nunzip -q Api.Production.zip -d server`, repository.root, SECRETS.Production)
    expect(await startApp(repository.path(`server/${folder}`), 'Production')).toEqual(LOADED.Production)
  })

  test('from dotnet publish of a console project, whose settings are None items, twice into a folder outside the repository', async () => {
    const {repository} = shop()
    const outside = new Sandbox().path('my app')
    const publish = findSnippet('sh', 'docs/recipes', 'EnvironmentName').replace(
      'src/Api --output publish',
      `src/Worker --output "${outside}"`
    )
    // Staging adds a key, which only a new copy of the base takes away again.
    repository.write('src/Worker/appsettings.Staging.json', {
      $extends: '/settings/Staging.json',
      'ADD|Shop:Banner': 'x'
    })
    fs.rmSync(repository.path('.git'), {recursive: true})
    for (const name of ['Staging', 'Production']) {
      await bash(publish.replace('Production', name), repository.root, SECRETS[name])
    }
    expect(await startApp(outside, 'Production', 'Worker')).toEqual(inWorker('Production'))
  })

  test('or stops, if its unapplied transform has only $extends', async () => {
    const {repository} = shop()
    await bash('dotnet publish src/Worker --output publish', repository.root)
    await expect(startApp(repository.path('publish'), 'Production', 'Worker')).rejects.toThrow(STOPPED)
  })

  test("or stops, whatever its unapplied transform is named, but not in the project's folder", async () => {
    const {repository} = shop()
    repository.git('mv', PRODUCTION, 'src/Api/appsettings.PROD.json')
    await bash('dotnet publish src/Api --output publish', repository.root)
    await expect(startApp(repository.path('publish'), 'Production')).rejects.toThrow(STOPPED)
    // Build-time OpenAPI starts the app in this way.
    expect(await bash('dotnet ../../publish/Api.dll', repository.path('src/Api'))).toContain('Application started')
  })

  test('on a server with an old environment file, if it requires that file', async () => {
    const {repository} = shop()
    const required = 'builder.Configuration.AddJsonFile("appsettings.Production.json", optional: false);'
    const program = repository.text('src/Api/Program.cs').replace('CreateBuilder(args);', `$&${required}`)
    repository.commit({'src/Api/Program.cs': program}).commit()
    const steps = parse(findSnippet('yaml', 'README', 'dotnet publish'))
    const workspace = await runSteps(steps, {repository, secrets: SECRETS.Production})
    await expect(startApp(workspace.path('publish'), 'Production')).rejects.toThrow('is not optional')

    await bash(findSnippet('sh', 'docs/recipes', "echo '{}'"), workspace.root)
    const server = new Sandbox({'appsettings.Production.json': {Shop: {CatalogUrl: 'https://old.example.com'}}})
    fs.cpSync(workspace.path('publish'), server.root, {recursive: true})
    expect(await startApp(server.root, 'Production')).toEqual(LOADED.Production)
  })

  test("as Staging on one's own machine, after another project is built in the same way", async () => {
    const {repository} = shop()
    repository.commit({'src/Jobs/appsettings.json': {Db: '#{ORDERS_DB}#'}, 'src/Jobs/appsettings.Staging.json': {}})
    const [build, run] = findSnippet('sh', 'docs/recipes', 'dotnet run').split('\n')
    const script = [build, build.replaceAll('src/Api', 'src/Jobs'), run].join('\n')
    expect(settingsIn(await bash(script, repository.root, SECRETS.Staging))).toEqual(LOADED.Staging)
    expect(repository.git('status', '--short', '--untracked-files=no')).toBe('')
  })

  test('from a folder of transforms', async () => {
    const {repository} = shop()
    fs.mkdirSync(repository.path('deploy'))
    repository.git('mv', PRODUCTION, 'src/Api/appsettings.Staging.json', 'deploy')
    repository.commit()
    const steps = parse(findSnippet('yaml', 'docs/recipes', 'transform-directory'))
    const workspace = await runSteps(steps, {repository, secrets: SECRETS.Production})
    expect(await startApp(workspace.path('publish'), 'Production')).toEqual(LOADED.Production)
  })
})

test('the recipe for the start-up check is the code of the example', () => {
  const guard = findSnippet('csharp', 'docs/recipes', 'Regex')
  for (const app of ['Api', 'Worker']) expect(readProjectFile(`examples/shop/src/${app}/Program.cs`)).toContain(guard)
})
