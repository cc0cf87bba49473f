import {expect, test} from '@jest/globals'
import {pair} from '../support/sandbox.js'

test('spaces separate names, as PowerShell passes a list with commas', async () => {
  const sandbox = pair({A: '#{X}##{Y}#'}, {}, {'appsettings.UAT.json': {}, 'appsettings.Old.json': {}})
  await sandbox.cli(['--environments', 'QA UAT', '--variables', 'X Y?'], {X: 'x'})
  expect(sandbox.files()).toEqual(['QA/appsettings.json', 'UAT/appsettings.json'])
  expect(sandbox.json('transformed-settings/UAT/appsettings.json')).toEqual({A: 'x'})
})

test.each([
  ['right after the quote', 'A=C:\\hush" --dry-run'],
  ['after another argument', 'A=C:\\hush" src --set B=hush'],
  ['after a drive', 'A=hush:" --strictness=strict']
])('a flag that cmd.exe has run into a value %s is refused without the text', async (_, value) => {
  const sandbox = pair({A: ''}, {})
  const {status, stderr} = await sandbox.cli(['--in-place', '--set', value])
  expect(status).toBe(2)
  expect(stderr).toContain('cmd.exe')
  expect(stderr).not.toContain('hush')
  expect(sandbox.json('appsettings.json')).toEqual({A: ''})
})

test.each(['A="tool.exe" --format json', 'A:=" --check"', 'A=run "x" --dry-run', 'A=5" --no-flag-of-ours'])(
  'the value %s has its quotes on purpose',
  async value => {
    expect((await pair({A: ''}, {}).cli(['--set', value])).status).toBe(0)
  }
)

test("in Azure Pipelines, advice about the checkout uses Azure's words", async () => {
  const {stderr} = await pair({}, {}).commit().cli(['--compare-to=HEAD~1'], {TF_BUILD: 'True'})
  expect(stderr).toContain('fetchDepth: 2')
  expect(stderr).not.toContain('actions/checkout')
})
