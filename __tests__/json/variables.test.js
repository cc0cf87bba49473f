import {expect, test} from '@jest/globals'
import {pair} from '../support/sandbox.js'

const SETTINGS = '{"Log": {"A.B": " x "}, "L": [1.0, "\\"a\\"=b"], "P:Q": true, "None": null, "Empty": {}}'
const FILES = {env: 'appsettings.env', 'app-service': 'appsettings.app-service.json'}
const VARIABLES = [
  ['Log__A.B', ' x '],
  ['L__0', '1.0'],
  ['L__1', '"a"=b'],
  ['P__Q', 'true'],
  ['None', '']
]

test('env and app-service list the same variables, in the order of the file', async () => {
  const sandbox = pair(SETTINGS, {})
  for (const format of Object.keys(FILES)) {
    expect(await sandbox.run({format, prune: true})).toMatchObject({codes: [], pruned: []})
  }
  expect((await sandbox.run({prune: true})).pruned).toEqual([])
  expect(sandbox.text(`transformed-settings/QA/${FILES.env}`)).toBe(
    VARIABLES.map(pair => `${pair.join('=')}\n`).join('')
  )
  expect(sandbox.json(`transformed-settings/QA/${FILES['app-service']}`)).toEqual(
    VARIABLES.map(([name, value]) => ({name, value, slotSetting: false}))
  )
})

test.each([
  ['env', {'A B': 'hush'}],
  ['env', {'#A': 'hush'}],
  ['env', {A: 'hush\nADMIN=true'}],
  ['app-service', {A__B: 'hush'}],
  ['app-service', {A_: {B: 'hush'}}],
  ['app-service', {'A=B': 'hush'}],
  ['app-service', {A: 'hush\0'}]
])('%s cannot carry %j', async (format, settings) => {
  const sandbox = pair(settings, {})
  const {diagnostics} = await sandbox.run({format})
  expect([diagnostics, sandbox.files()]).toMatchObject([
    [{code: 'cannot-export', file: 'appsettings.json', message: expect.not.stringContaining('hush')}],
    []
  ])
})

test.each(Object.keys(FILES))(
  'check names the settings in which %s differs, but none inside a secret',
  async format => {
    const sandbox = pair({O: {A: 1, B: 1}, L: [{}]}, {})
    await sandbox.run({format, layout: 'flat'})
    expect(sandbox.files()).toEqual([FILES[format].replace('.', '.QA.')])
    expect((await sandbox.run({format, layout: 'flat', check: true})).codes).toEqual([])
    const {messages} = await sandbox.run({format, layout: 'flat', check: true, set: 'O:B=2\nL:0:={"hush": 1}'})
    expect(messages).toContain('differs in "O:B", "L:0".')
  }
)
