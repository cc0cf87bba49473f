// The real bundle, with paths typed otherwise than a disk that ignores case spells them.
import {describe, expect} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {linuxTest, PROJECT} from '../support/project.js'
import {Sandbox} from '../support/sandbox.js'

const project = folder => ({
  [`${folder}/appsettings.json`]: {A: 1},
  [`${folder}/appsettings.PROD.json`]: {'REPLACE|A': 2}
})
const PRUNE = {environments: 'PROD', 'in-place': true, prune: true}
const COMPARE = {'compare-to': 'HEAD', 'dry-run': true}
const preload = name => `--require "${path.join(PROJECT, '__tests__/support', name)}"`

describe.each(['windows', 'macOS'])('as on %s', system => {
  const rootOf = ({root}) => (system === 'windows' ? `D:\\${path.basename(root)}` : root)
  const run = (sandbox, inputs, env) =>
    sandbox.action(inputs, {
      NODE_OPTIONS: preload('other-disk.cjs'),
      DISK: JSON.stringify({system, drive: path.dirname(sandbox.root)}),
      GITHUB_WORKSPACE: rootOf(sandbox),
      ...env
    })
  const shop = () => new Sandbox({...project('src/Api'), ...project('src/Legacy')})

  linuxTest.each(['src\\*\n!src\\legacy', '**\\api', 'src\\Api\nSRC\\api', 'src\\A*\\..\\api'])(
    'the source %j builds and prunes Api alone',
    async source => {
      const sandbox = shop()
      const legacy = sandbox.snapshot('src/Legacy')
      const {status, annotations, outputs} = await run(sandbox, {...PRUNE, 'source-directory': source})
      expect(annotations).toEqual([])
      expect(status).toBe(0)
      expect(outputs.files).toBe('["src/Api/appsettings.json"]')
      expect(sandbox.files('src/Api')).toEqual(['appsettings.json'])
      expect(sandbox.json('src/Api/appsettings.json')).toEqual({A: 2})
      expect(sandbox.snapshot('src/Legacy')).toEqual(legacy)
    }
  )

  linuxTest.each([
    ['what was typed', () => undefined],
    ["git's folder", sandbox => fs.renameSync(sandbox.path('src/Api'), sandbox.path('src/API'))],
    [
      "git's file",
      sandbox => fs.renameSync(sandbox.path('src/Api/appsettings.json'), sandbox.path('src/Api/AppSettings.json'))
    ]
  ])('the case of %s is no change', async (_, respell) => {
    const sandbox = shop().commit()
    respell(sandbox)
    expect((await run(sandbox, {...COMPARE, 'source-directory': 'src\\api'})).summary).toMatch(/^## ✅/)
  })

  linuxTest('a file that git has renamed in case is a change', async () => {
    const sandbox = shop().commit()
    sandbox.git('mv', 'src/Api/appsettings.PROD.json', 'src/Api/appsettings.prod.json')
    expect((await run(sandbox, {...COMPARE, 'source-directory': 'src\\api'})).summary).toContain('Linux')
  })

  linuxTest.each(['Deploy/appsettings.PROD.json', 'Deploy'])('deleting %s is a change for "deploy"', async deleted => {
    const {'Deploy/appsettings.json': base, ...transform} = project('Deploy')
    const sandbox = new Sandbox({'Api/appsettings.json': base, ...transform}).commit({[deleted]: undefined})
    if (deleted === 'Deploy') sandbox.write('deploy/appsettings.QA.json', {})
    const {summary} = await run(sandbox, {...COMPARE, 'source-directory': 'api', 'transform-directory': 'deploy'})
    expect(summary).toMatch(/^## 🔶 1 setting changes in Production/)
  })

  linuxTest('an absolute input gives relative outputs and annotations', async () => {
    const sandbox = shop()
    sandbox.write('src/Api/appsettings.PROD.json', {'REMOVE|B': null})
    const root = rootOf(sandbox)
      .replace(/[^\\/]+$/, name => name.toUpperCase())
      .replace('D:', 'd:')
    const {outputs, annotations} = await run(sandbox, {
      'source-directory': `${root}/src/api`,
      'output-directory': `${root}/out`
    })
    expect(outputs.files).toBe('["out/PROD/appsettings.json"]')
    expect(annotations).toMatchObject([{file: 'src/Api/appsettings.PROD.json'}])
  })

  linuxTest('the output folder is no source in a second run', async () => {
    const sandbox = shop()
    fs.mkdirSync(sandbox.path('Out'))
    const inputs = {'source-directory': '**', 'output-directory': 'out'}
    await run(sandbox, inputs)
    expect(await run(sandbox, inputs)).toMatchObject({
      annotations: [],
      outputs: {changed: 'false', 'output-directory': 'Out'}
    })
  })

  linuxTest('two reports cannot share a name', async () => {
    const sandbox = shop()
    const {codes} = await run(sandbox, {
      'source-directory': 'src\\Api',
      'report-file': 'r.json',
      'summary-file': 'R.json'
    })
    expect(codes).toEqual(['input'])
    expect(sandbox.files()).toEqual([])
  })

  linuxTest.each([
    ['is replaced', {}, {A: 2}],
    [
      'is put back if a later write fails',
      {FAULT: JSON.stringify({only: ['renameSync'], at: 2, code: 'ENOSPC'})},
      {A: 1}
    ]
  ])('a read-only base %s, and stays read-only', async (_, fault, settings) => {
    const sandbox = shop()
    const base = 'src/Api/appsettings.json'
    fs.chmodSync(sandbox.path(base), 0o444)
    const NODE_OPTIONS = [...(fault.FAULT ? ['fault.cjs'] : []), 'other-disk.cjs'].map(preload).join(' ')
    const {codes} = await run(sandbox, {...PRUNE, 'source-directory': 'src\\*'}, {...fault, NODE_OPTIONS})
    expect(codes).toEqual(fault.FAULT ? ['io'] : [])
    expect(sandbox.json(base)).toEqual(settings)
    expect(fs.statSync(sandbox.path(base)).mode & 0o777).toBe(0o444)
    expect(sandbox.files('src').filter(name => name.endsWith('.tmp'))).toEqual([])
  })
})

linuxTest('where case matters, two spellings are two folders', async () => {
  const sandbox = new Sandbox({...project('Api'), ...project('API'), ...project('api')})
  expect((await sandbox.action({'source-directory': 'api\nAPI'})).outputs.files).toContain('PROD/api/')
  expect(sandbox.files()).toEqual(['PROD/API/appsettings.json', 'PROD/api/appsettings.json'])
})

linuxTest('on Windows, a base that another process has open fails the run, and leaves no temporary file', async () => {
  const sandbox = new Sandbox(project('publish'))
  const before = sandbox.snapshot()
  const disk = {system: 'windows', drive: path.dirname(sandbox.root), held: sandbox.path('publish/appsettings.json')}
  const {codes} = await sandbox.action(
    {...PRUNE, 'source-directory': 'publish'},
    {
      NODE_OPTIONS: preload('other-disk.cjs'),
      DISK: JSON.stringify(disk),
      GITHUB_WORKSPACE: `D:\\${path.basename(sandbox.root)}`
    }
  )
  expect(codes).toEqual(['io'])
  expect(sandbox.snapshot()).toEqual(before)
})
