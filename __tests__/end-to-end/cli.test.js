import {expect, test} from '@jest/globals'
import {OPTION_LIST} from '../../src/options/table.js'
import {readProjectFile} from '../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'

test('lists the changes, without colour in a pipe and without runner commands', async () => {
  const sandbox = new Sandbox({
    'src/Api/appsettings.json': {A: 1, B: 1, C: 1},
    'src/Api/appsettings.QA.json': {'REPLACE|A': 2, 'REMOVE|B': 0, 'RENAME|C': 'D', 'ADD|Password': 'x'}
  })
  expect(await sandbox.cli(['src/A*', '--output-directory=out', '--dry-run'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: [
      'out/QA/Api/appsettings.json: would be created with 4 changes',
      '  ~ A: 1 -> 2',
      '  - B: 1',
      '  > C: "C" -> "D"',
      '  + Password: (hidden)',
      'Dry run: would build 1 file for 1 environment, with 4 changes.\n'
    ].join('\n')
  })
})

test('a failure gives its place and fix on standard error', async () => {
  const {status, stdout, stderr} = await pair({Url: 1}, {'REPLACE|Uri': 1}).cli([])
  expect(status).toBe(1)
  expect(stdout).toBe('')
  expect(stderr).toMatch(/^appsettings\.QA\.json:2:3: error missing-target: .*Did you mean "Url"\?\n/)
})

test('flags repeat, and switches take a value', async () => {
  const sandbox = pair({A: 1, B: '#{V}#'}, {}, {'s.json': {required: ['C']}})
  const args = [
    '--set',
    'A=-2',
    '--set=C=x',
    '--variables',
    'V',
    '--check=false',
    '--dry-run',
    'False',
    '--schema',
    's.json'
  ]
  expect((await sandbox.cli(args, {V: 'v'})).status).toBe(0)
  expect(sandbox.json(QA_OUTPUT)).toEqual({A: -2, B: 'v', C: 'x'})
})

test.each([
  ['an unknown flag', ['--sett=A=hush'], /"--sett" is not a flag/],
  ['an input of the action only', ['--upload-artifacts'], /GitHub Action only/],
  ['a flag without its value', ['--layout'], /needs a value/],
  ['a flag in the place of a value', ['--set', '--dry-run'], /needs a value/],
  ['a line of set without "="', ['--set', 'hush'], /set line 1/],
  ['in-place without an environment', ['--in-place'], /exactly one/]
])('exits with 2 for %s', async (_, args, message) => {
  const sandbox = pair({}, {})
  const {status, stderr} = await sandbox.cli(args)
  expect(status).toBe(2)
  expect(sandbox.files()).toEqual([])
  expect(stderr).toMatch(message)
  expect(stderr).not.toContain('hush')
})

test('--help has every flag, and --version the version of the package', async () => {
  const sandbox = new Sandbox()
  const flags = (await sandbox.cli(['--help'])).stdout.match(/(?<=^ {2}--)[\w-]+/gm)
  expect(flags).toEqual([
    ...OPTION_LIST.flatMap(([name, option]) => (option.isActionOnly ? [] : [name])),
    'help',
    'version'
  ])
  expect((await sandbox.cli(['--version'])).stdout).toBe(`${JSON.parse(readProjectFile('package.json')).version}\n`)
})

test.each(['QUJD', '#{', 'a:'])('a value of 30 MiB, made of %j, is built and reported', async unit => {
  const sandbox = pair({Logo: ''}, {'REPLACE|Logo': unit.repeat((30 * 2 ** 20) / unit.length)})
  expect(await sandbox.cli(['--summary-file=s.md', '--dry-run'])).toMatchObject({status: 0, stderr: ''})
})

test('an unexpected error ends in one line', async () => {
  const sandbox = pair({}, {})
  sandbox.write('break.cjs', 'require("node:util").parseArgs = () => JSON.parse("hush")')
  const {status, stderr} = await sandbox.cli([], {NODE_OPTIONS: '--require ./break.cjs'})
  expect(status).toBe(1)
  expect(stderr).toMatch(/^settings-transform: error internal-error: .*SyntaxError in .*\n$/)
})

test('help is a command too, and opens with a transform that works', async () => {
  const sandbox = new Sandbox()
  const {stdout} = await sandbox.cli(['help'])
  expect(stdout).toBe((await sandbox.cli(['--help'])).stdout)
  expect((await sandbox.cli(['help', 'show'])).stdout).toMatch(/^Usage: settings-transform show/)
  expect(stdout).not.toContain('each line')
  const [base, transform, result] = stdout.match(/\{".*\}/g)
  expect(JSON.parse((await pair(base, transform).cli(['show', 'QA'])).stdout)).toEqual(JSON.parse(result))
})

test('a mistyped command gets a suggestion, and a folder of such a name is a source', async () => {
  expect((await pair({}, {}).cli(['shwo', 'QA'])).stderr).toContain('Did you mean show?')
  const sandbox = new Sandbox({'help/appsettings.json': {}, 'help/appsettings.QA.json': {}, 'shop/other.json': {}})
  expect((await sandbox.cli(['help'])).stdout).toContain('Built 1 file')
  expect((await sandbox.cli(['shop'])).stderr).not.toContain('Did you mean')
})

test('show tells how to see a plain Development file without converting it', async () => {
  const sandbox = pair({A: 1}, {'REPLACE|A': 2}, {'appsettings.Development.json': {A: 3}})
  const {stderr} = await sandbox.cli(['show', 'Development'])
  expect(stderr).not.toContain('derive')
  const flags = /use (--\S+ \w+)/.exec(stderr)[1].split(' ')
  expect(JSON.parse((await sandbox.cli(['show', 'Development', ...flags])).stdout)).toEqual({A: 3})
})
