import {expect, test} from '@jest/globals'
import {pair, Sandbox} from '../support/sandbox.js'

const project = () =>
  pair(
    '{"Api": {\n"Timeout": 30}, // why\n"Password": "hush"}',
    '{"REPLACE|Api:Timeout": 5, "SET|Password": "hush2"}',
    {
      'appsettings.PROD.json': '{}',
      'appsettings.QA.eu.json': '{\n"REMOVE|Api": null}'
    }
  )

async function output(args, sandbox = project()) {
  const before = sandbox.snapshot()
  const {status, stdout, stderr} = await sandbox.cli(args)
  expect(status).toBe(0)
  expect(stderr).toBe('')
  expect(sandbox.snapshot()).toEqual(before)
  return stdout
}

test('show prints the file and nothing else', async () => {
  expect(await output(['show', 'qa', '--in-place', '--report-file=r.json', '--set', 'New=1'])).toBe(
    '{"Api": {\n"Timeout": 5}, // why\n"Password": "hush2",\n"New": "1"}'
  )
  expect(await output(['show', 'PROD', '--format=env'])).toBe('Api__Timeout=30\nPassword=hush\n')
})

test('a file far larger than a pipe arrives whole', async () => {
  const text = JSON.stringify({A: 'é'.repeat(2 ** 21)})
  expect((await pair(text, {}).cli(['show', 'QA'])).stdout === text).toBe(true)
})

test('explain names each line that wrote or removed a setting', async () => {
  expect((await output(['explain', 'api.timeout'])).split('\n')).toEqual([
    'PROD: Api:Timeout = 30',
    '  appsettings.json:2  base: 30',
    'QA: Api:Timeout = 5',
    '  appsettings.json:2     base: 30',
    '  appsettings.QA.json:1  replaced: 5',
    'QA.eu: Api:Timeout is not set',
    '  appsettings.json:2        base: 30',
    '  appsettings.QA.json:1     replaced: 5',
    '  appsettings.QA.eu.json:2  removed Api',
    ''
  ])
})

test('diff lists what differs, in the order that was asked for', async () => {
  expect(await output(['diff', 'qa', 'PROD'])).toBe(
    'QA -> PROD in appsettings.json:\n  ~ Api:Timeout: 5 -> 30\n  ~ Password: (hidden) -> (hidden)\n'
  )
  expect(await output(['diff', 'QA', 'QA'])).toBe('QA and QA have the same settings.\n')
})

test.each([
  ['explain of a password', ['explain', 'Password']],
  [
    'explain of a section that set has written',
    ['explain', 'Api', '--set', 'Api:={"hush": 1}', '--remove', 'Api:hush', '--show-values=all', '--environments=QA']
  ],
  ['diff with a value from set', ['diff', 'QA', 'PROD', '--set', 'Password=hush3']]
])('shows no secret in %s', async (_, args) => {
  expect(await output(args)).not.toContain('hush')
})

test.each([
  ['show without an environment', ['show'], 2, /needs ENV/],
  ['diff with one environment', ['diff', 'QA'], 2, /needs ENV ENV/],
  ['show of an unknown environment', ['show', 'Nope'], 1, /no-files.*PROD, QA/],
  ['show of two bases', ['show', 'QA', '--base-file-name=appsettings,other'], 2, /--base-file-name/],
  ['explain of a mistyped path', ['explain', 'Api:Timeuot'], 1, /missing-target.*"Timeout"/]
])('fails and prints nothing for %s', async (_, args, code, message) => {
  const sandbox = project()
  sandbox.write('other.json', {})
  const {status, stdout, stderr} = await sandbox.cli(args)
  expect(status).toEqual(code)
  expect(stdout).toBe('')
  expect(stderr).toMatch(message)
})

test.each(['show', 'explain', 'diff'])('%s has a help of its own, unless it is a folder', async name => {
  expect(await output([name, '--help'])).toContain(`Usage: settings-transform ${name} `)
  const sandbox = new Sandbox({[`${name}/appsettings.json`]: {}, [`${name}/appsettings.QA.json`]: {}})
  await sandbox.cli([name])
  expect(sandbox.files()).toEqual(['QA/appsettings.json'])
})
