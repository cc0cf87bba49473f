import {describe, expect, test} from '@jest/globals'
import {execFileSync} from 'node:child_process'
import {pathToFileURL} from 'node:url'
import {parse as parseYaml} from 'yaml'
import {findSnippet} from '../support/markdown.js'
import {bundleTest, posixTest} from '../support/project.js'
import {BASE, review, REVIEW} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'

const TEMPLATE = {[BASE]: {Level: 'Warning'}, 'appsettings.Development.json': {Level: 'Debug'}}
const TRACE = {[BASE]: {Level: 'Trace'}}
const WITH_PROD = {[BASE]: {A: 1}, 'appsettings.PROD.json': {}, 'appsettings.QA.json': {}}

describe('production without a file', () => {
  bundleTest("is reviewed by the README's step, which writes nothing", async () => {
    const steps = findSnippet('yaml', 'README', 'compare-to')
    const sandbox = new Sandbox({'src/Api/appsettings.json': {Level: 'Warning'}})
    sandbox.commit({'src/Api/appsettings.json': {Level: 'Trace'}}).commit()
    const {summary, status} = await sandbox.action(parseYaml(steps).at(-1).with)
    expect(summary).toMatch(/^## 🔶 1 setting changes in Production\n/)
    expect(status).toBe(0)
    expect(sandbox.files()).toEqual([])
  })

  bundleTest('is compared and named, but is in no output', async () => {
    const sandbox = new Sandbox(TEMPLATE).commit(TRACE)
    const {summary, outputs} = await sandbox.action({...REVIEW, 'dry-run': false, 'report-file': 'report.json'})
    expect(summary).toMatch(/^## 🔶 1 setting changes in Production\n[^]*Production has no file of its own/)
    expect(sandbox.json('report.json').comparison.base).toMatchObject({
      status: 'changed',
      changes: [{after: '"Trace"'}]
    })
    expect(outputs).toMatchObject({environments: '["Development"]', 'affected-environments': '[]'})
    expect(sandbox.files()).toEqual(['Development/appsettings.json'])
  })

  test.each([
    ...['PROD', 'aks_production', 'ProdEU', 'Live', 'Prd.eu'].map(name => [name, 'is not compared', false]),
    ...['PreProd', 'LocalProd', 'prod-test', 'aks_pre-production', 'NonProd', 'LiveChat', 'Products'].map(name => [
      name,
      'is compared',
      true
    ])
  ])('beside a file for %s, %s', async (name, _, isCompared) => {
    const {comparison} = await review({...TEMPLATE, [`appsettings.${name}.json`]: {}}, TRACE)
    expect('base' in comparison).toBe(isCompared)
  })

  test.each([{environments: 'Development'}, {'exclude-environments': 'Production'}])(
    'is not compared with the inputs %j',
    async inputs => {
      expect((await review(TEMPLATE, TRACE, inputs)).comparison.base).toBeUndefined()
    }
  )

  test('a review needs no environment, but still reads the base', async () => {
    expect((await review({[BASE]: {}}, TRACE)).headline).toBe('## 🔶 1 setting changes in Production')
    expect((await review({[BASE]: {}}, {[BASE]: '{'})).result.codes).toEqual(['syntax'])
    expect((await review({[BASE]: {}}, TRACE, {'dry-run': false})).result.codes).toEqual(['no-files'])
  })

  test('its first file and its last are compared with the base alone', async () => {
    const file = {'appsettings.Production.json': {Level: 'Critical'}}
    const added = await review(TEMPLATE, file)
    expect(added.headline).toBe('## 🔶 1 setting changes in Production')
    expect(added.rows).toEqual([expect.stringMatching(/Warning.*Critical/)])
    const deleted = await review({...TEMPLATE, ...file}, {'appsettings.Production.json': undefined})
    expect(deleted.headline).toBe('## 🔶 1 setting changes in Production; the file for Production is deleted')
    expect(deleted.rows).toEqual([expect.stringMatching(/Critical.*Warning.*no longer overridden/)])
  })
})

describe('no false all-clear', () => {
  test.each([
    ['a transform without a base is listed as not compared', 'shared/appsettings.PROD.json', {}, true],
    ['a copy with an invalid name is listed', 'appsettings.PROD - Copy.json', {}, true],
    ['a name with a dash for the dot is listed', 'appsettings-PROD.json', {}, true],
    ['a skipped Development file is not listed', 'appsettings.Development.json', {'plain-keys': 'ignore'}, false],
    ['an unrelated file is not listed', 'test.json', {}, false],
    ['an excluded environment is not listed', 'shared/appsettings.UAT.json', {'exclude-environments': 'UAT'}, false],
    ['an environment that is not selected is not listed', 'shared/appsettings.UAT.json', {environments: 'QA'}, false],
    ['an excluded folder is not listed', 'shared/appsettings.UAT.json', {'source-directory': '**\n!shared'}, false]
  ])('%s', async (_, file, inputs, isListed) => {
    for (const content of [{A: 3}, undefined]) {
      const {comparison, headline} = await review({...WITH_PROD, [file]: {A: 2}}, {[file]: content}, inputs)
      expect(comparison.uncompared).toEqual(isListed ? [file] : [])
      expect(headline.includes('✅')).toBe(!isListed)
    }
  })

  test('a value that .NET keeps beside a section of the same name', async () => {
    const files = {[BASE]: {Level: {Default: 'Debug'}}, 'appsettings.PROD.json': {Level: 'Error'}}
    const {rows} = await review(files, {'appsettings.PROD.json': {Level: 'Verbose'}})
    expect(rows[0]).toBe('`Level` | PROD | `"Error"` | `"Verbose"` | `PROD:2`')
  })

  test('the spelling of the name that fills a token', async () => {
    const files = {[BASE]: {Queue: '#{@environment}#'}, 'appsettings.Prod.json': {}}
    const {rows} = await review(files, {'appsettings.Prod.json': undefined, 'appsettings.PROD.json': {}})
    expect(rows).toEqual([expect.stringMatching(/"Prod".*"PROD"/)])
  })

  test('a previous revision that does not build', async () => {
    expect((await review({...WITH_PROD, [BASE]: '{'}, {[BASE]: {}})).headline).toMatch(/^## ⚠️ Not compared/)
  })
})

describe('the repository', () => {
  const affected = async (sandbox, inputs) => {
    const {codes, comparison} = await sandbox.run({...REVIEW, ...inputs})
    expect(codes).toEqual([])
    return comparison.environments.filter(({status}) => status !== 'unchanged').map(({name}) => name)
  }

  function withSubmodule() {
    const inner = new Sandbox({...WITH_PROD, 'appsettings.PROD.json': {A: 2}}).commit()
    const sandbox = new Sandbox({'web/appsettings.json': {}}).commit()
    sandbox.git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner.root, 'config')
    return sandbox.commit()
  }

  test.each(['config', '**'])(
    'a submodule, reached by %s, is compared with the commit that was pinned',
    async source => {
      const sandbox = withSubmodule()
      sandbox.write('config/appsettings.PROD.json', {})
      for (const message of 'ab') {
        sandbox.git('-C', 'config', 'commit', '--all', '--allow-empty', `--message=${message}`)
      }
      expect(await affected(sandbox.commit(), {'source-directory': source, 'compare-to': 'HEAD^'})).toEqual(['PROD'])
    }
  )

  test('a submodule without that commit gives no comparison, and one that is not checked out is empty', async () => {
    const sandbox = withSubmodule()
    sandbox.git('update-index', '--cacheinfo', `160000,${'1'.repeat(40)},config`)
    sandbox.git('commit', '--message=lost')
    expect((await sandbox.run({...REVIEW, 'source-directory': 'config'})).noticeCodes).toEqual(['no-comparison'])
    sandbox.git('submodule', 'deinit', '--force', 'config')
    expect((await sandbox.run(REVIEW)).comparison.productionWithoutFile.status).toBe('unchanged')
  })

  posixTest('a sparse, partial clone compares what is checked out', async () => {
    const origin = new Sandbox({'a/appsettings.json': {}, 'a/appsettings.QA.json': {}, 'b/appsettings.json': {B: 1}})
    origin.link('b/link', 'elsewhere')
    origin.commit().git('config', 'uploadpack.allowFilter', 'true')
    const sandbox = new Sandbox()
    sandbox.git('clone', '--filter=blob:none', '--sparse', String(pathToFileURL(origin.root)), '.')
    sandbox.git('sparse-checkout', 'set', 'a')
    expect(await affected(sandbox)).toEqual([])
  })

  test('three dots mean the merge base, and a branch that is only on the remote is named', async () => {
    const sandbox = new Sandbox(WITH_PROD).commit({'appsettings.QA.json': {A: 5}}).commit()
    sandbox.git('update-ref', 'refs/remotes/origin/trunk', 'HEAD')
    sandbox.git('checkout', 'HEAD^')
    sandbox.write('appsettings.PROD.json', {A: 2})
    expect(await affected(sandbox, {'compare-to': 'origin/trunk...'})).toEqual(['PROD'])
    expect((await sandbox.run({...REVIEW, 'compare-to': 'trunk...'})).messages).toMatch(/Write "origin\/trunk"\.$/)
  })

  const rootTest = process.getuid?.() === 0 ? bundleTest : test.skip
  rootTest('may belong to another user for the action, and the CLI says how to allow that', async () => {
    const sandbox = new Sandbox(WITH_PROD).commit()
    execFileSync('chown', ['-R', '1001', sandbox.root])
    expect((await sandbox.action(REVIEW)).status).toBe(0)
    expect((await sandbox.cli(['--compare-to=HEAD', '--dry-run'])).stderr).toContain('safe.directory')
  })
})

describe('the rows', () => {
  test.each([
    ['overrides', {Pay: {Url: 'b'}}, '"b"'],
    ['repeats', {Pay: {Url: 'a'}}, '"a"']
  ])('of a new section name the file that %s a part of it', async (_, overlay, value) => {
    const files = {[BASE]: {}, 'appsettings.PROD.json': {}}
    const {rows} = await review(files, {[BASE]: {Pay: {Url: 'a', On: true}}, 'appsettings.PROD.json': overlay})
    expect(rows).toEqual([
      expect.stringMatching(new RegExp(`^.Pay:Url. \\| PROD \\| _new_ \\| .${value}. \\| .PROD:\\d.$`)),
      expect.stringMatching(/^`Pay:On` .*inherited/)
    ])
  })

  test('a new section has one for each setting, which says where it is local or missing', async () => {
    const Pay = {Urls: ['http://localhost:9'], Password: 'Server=(localdb)\\x', KnownProxies: ['127.0.0.1']}
    const {rows, comparison} = await review(WITH_PROD, {'appsettings.PROD.json': {Pay}})
    const notInQa = '<br>_not set in QA_'
    const local = "<br>⚠️ **points at a developer's machine**"
    expect(rows).toEqual([
      `\`Pay:Urls:0\` | PROD | _new_ | \`"http://localhost:9"\`${local}${notInQa} | \`PROD:4\``,
      `\`Pay:Password\` | PROD | _new_ | _hidden_${local}${notInQa} | \`PROD:6\``,
      `\`Pay:KnownProxies:0\` | PROD | _new_ | \`"127.0.0.1"\`${notInQa} | \`PROD:8\``
    ])
    expect(comparison.environments[0].changes).toMatchObject([{path: 'Pay'}])
  })

  test.each([
    ['in Development', 'appsettings.Development.json', {}],
    ['where a rule turns local-value off', BASE, {rules: 'local-value@Level=off'}]
  ])('localhost is not marked %s', async (_, file, inputs) => {
    expect((await review(TEMPLATE, {[file]: {Level: 'localhost'}}, inputs)).rows).toEqual([
      expect.not.stringContaining('developer')
    ])
  })

  test('the same change in many files is one row that names them', async () => {
    const services = content => Object.fromEntries([...'abc'].map(name => [`${name}/${BASE}`, content]))
    const {rows, headline} = await review(services({Migrate: true}), services({Migrate: false}))
    expect(headline).toBe('## 🔶 1 setting changes in Production')
    expect(rows).toEqual([expect.stringMatching(/a `base:2`, b `base:2`, c `base:2`$/)])
  })
})

describe('old problems', () => {
  const OLD = {
    [BASE]: {A: 1, Url: 'http://localhost', Hosts: ['a', 'b'], Gone: 1},
    'appsettings.PROD.json': {Hosts: ['c']},
    'appsettings.QA.json': {Url: 'qa', 'REMOVE|Gone': null},
    'orphan/appsettings.QA.json': {}
  }
  const inBase = settings => ({[BASE]: {...OLD[BASE], ...settings}})

  test.each([
    ['another setting', inBase({A: 2}), []],
    ['a setting that has a notice', inBase({Url: 'http://localhost:1'}), []],
    ['a list that has a warning', inBase({Hosts: ['a', 'x']}), []],
    [
      'the same list in another environment',
      {'appsettings.QA.json': {...OLD['appsettings.QA.json'], Hosts: ['d']}},
      ['stale-items', 'ignored-key']
    ],
    ['a new environment', {'appsettings.UAT.json': {}}, ['local-value']],
    ['a warning in a file that stays the same', inBase({Gone: undefined}), ['nothing-to-remove']],
    ['a skipped file', {'orphan/appsettings.QA.json': {A: 1}}, ['skipped-file']]
  ])('a change to %s unfolds only what is new', async (_, edits, codes) => {
    const {result} = await review(OLD, edits)
    const open = [...result.diagnostics, ...result.notices].filter(({isFolded}) => !isFolded)
    expect(open.map(({code}) => code)).toEqual(codes)
  })

  bundleTest('get one line and no annotation, and stay in the log and the report', async () => {
    const sandbox = new Sandbox(OLD).commit(inBase({A: 2}))
    const {annotations, stdout} = await sandbox.action({...REVIEW, 'summary-file': 's.md', 'report-file': 'r.json'})
    expect(annotations).toEqual([])
    expect(stdout).toMatch(/warning stale-items: .*Keep the list out of the base[^]*notice local-value/)
    expect(sandbox.text('s.md')).toMatch(/_The log has 2 warnings and 1 notice about .*_\n$/)
    expect(sandbox.text('s.md').length).toBeLessThan(2000)
    expect(Object.keys(sandbox.json('r.json').notices[0])).toEqual([
      'severity',
      'code',
      'message',
      'file',
      'line',
      'column'
    ])
  })

  bundleTest('a warning is not folded in a run that writes, and an error never is', async () => {
    const sandbox = new Sandbox(OLD).commit()
    expect((await sandbox.action({...REVIEW, 'dry-run': false})).codes).toEqual(['skipped-file', 'stale-items'])
    expect((await sandbox.action({...REVIEW, rules: 'local-value=error'})).codes).toContain('local-value')
  })
})
