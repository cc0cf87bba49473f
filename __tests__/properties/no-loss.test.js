import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import fs from 'node:fs'
import {SEARCH} from '../support/generated-files.js'
import {Sandbox} from '../support/sandbox.js'

// The roles are listed here, so that the product's own classifier is not the judge.
const CERTAIN = ['Production', 'Staging', 'aks_dev', 'Dev2', 'Development']
const GUESSED = ['LiveChat', 'ReleaseNotes', 'DevExpress', 'yt01']
const KEPT = ['schema', 'secrets', 'example', 'Production.overrides', 'Serilog']
const UNAPPLIED = ['Logging.QA', 'QA.old']
const BASE = 'app/appsettings.json'
const inApp = name => `app/appsettings.${name}.json`
const PATHS = [
  ...[...CERTAIN, ...GUESSED, ...KEPT, ...UNAPPLIED].map(inApp),
  ...['Legacy/appsettings.json', 'Legacy/appsettings.QA.json', 'out/PROD/appsettings.Plugins.json'],
  ...['Old', 'wwwroot', 'docker', 'Staging', 'UAT', 'PROD'].map(name => `out/${name}/appsettings.json`),
  ...['out/QA/appsettings.secrets.json', 'out/QA/notes.json', 'out/README.md', 'out/UAT/appsettings.json.gz'],
  ...[`${BASE}.bak.old`, `${BASE}.tmp`, `${inApp('LiveChat')}.gz`, 'app/.settings-transform-notes.tmp', 'report.json']
]

const isOutputOf = names => file => names.some(name => file.startsWith(`out/${name}/appsettings.json`))
const isFileOf = names => file => names.map(inApp).includes(file)

/** For each run: how it starts, and which files it may rewrite or delete. */
const RUNS = {
  'prune in place': {
    start: sandbox => sandbox.run({'source-directory': 'app', 'in-place': true, prune: true, set: 'Id=0'}),
    mayLose: (file, real) => file === real(BASE) || isFileOf([...CERTAIN, ...UNAPPLIED, 'QA'])(file)
  },
  'prune after applying one environment': {
    start: sandbox =>
      sandbox.run({
        'source-directory': '*\n!legacy\n!OUT',
        environments: 'QA',
        'plain-keys': 'overlay',
        'base-file-name': 'appsettings',
        'in-place': true,
        prune: true
      }),
    mayLose: (file, real) => file === real(BASE) || isFileOf([...CERTAIN, 'QA'])(file)
  },
  'prune beside binaries': {
    start: sandbox =>
      sandbox.run({
        'source-directory': 'app',
        'output-directory': 'out',
        'plain-keys': 'overlay',
        prune: true,
        'report-file': 'report.json'
      }),
    mayLose: (file, real) =>
      file === 'report.json' ||
      isOutputOf(['Staging', 'UAT'])(file) ||
      file === real('out/Staging/appsettings.json', true)
  },
  'derive in place': {
    start: sandbox => sandbox.derive('overlay', {'source-directory': 'app', 'in-place': true}),
    // It follows the link of an environment file, but never onto a base or a file that it leaves alone.
    mayLose: (file, real) =>
      !file.endsWith('/appsettings.json') &&
      !isFileOf([...KEPT, 'Development'])(file) &&
      [...CERTAIN, ...GUESSED, ...UNAPPLIED, 'QA', 'Serilog'].some(name => real(inApp(name)) === file)
  }
}

test.each(Object.keys(RUNS))(
  '%s loses the bytes of no file whose role is in doubt',
  async title => {
    const {start, mayLose} = RUNS[title]
    let losses = 0
    const check = async (files, links) => {
      const sandbox = new Sandbox({
        [BASE]: {Id: BASE},
        [inApp('QA')]: {Id: 'QA'},
        'out/App.dll': 'code',
        'out/PROD/Plugin.dll': 'code'
      })
      for (const file of files) sandbox.write(file, {Id: file, ...(file === inApp('Serilog') && {Serilog: {}})})
      const targets = [BASE, ...files]
      for (const [link, index] of links.filter(([name]) => !files.includes(name))) {
        sandbox.link(link, sandbox.path(targets[index % targets.length]))
      }
      const realPaths = new Map(
        [BASE, inApp('QA'), ...PATHS]
          .filter(file => fs.existsSync(sandbox.path(file)))
          .map(file => [
            file,
            fs
              .realpathSync(sandbox.path(file))
              .slice(sandbox.root.length + 1)
              .replaceAll('\\', '/')
          ])
      )
      const real = (file, needsSameName) =>
        needsSameName && !realPaths.get(file)?.endsWith('/appsettings.json') ? undefined : realPaths.get(file)

      const before = sandbox.snapshot()
      await start(sandbox)
      const after = sandbox.snapshot()
      const lost = Object.keys(before).filter(file => before[file] !== null && after[file] !== before[file])
      losses += lost.length
      expect(lost.filter(file => !mayLose(file, real))).toEqual([])
    }
    const links = fc.uniqueArray(fc.tuple(fc.constantFrom(...PATHS), fc.nat()), {
      // Windows lets few users make links.
      maxLength: process.platform === 'win32' ? 0 : 3,
      selector: ([name]) => name
    })
    await fc.assert(fc.asyncProperty(fc.subarray(PATHS), links, check), {...SEARCH, numRuns: SEARCH.numRuns / 3})
    expect(losses).toBeGreaterThan(0)
  },
  3_600_000
)
