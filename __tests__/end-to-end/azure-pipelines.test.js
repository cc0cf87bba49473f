import {expect, test} from '@jest/globals'
import {pair, Sandbox} from '../support/sandbox.js'

const AZURE = {TF_BUILD: 'True'}
const commandsIn = ({stdout}) => stdout.split('\n').filter(line => line.includes('##vso['))

test('errors and warnings become issues, and the summary is attached', async () => {
  const sandbox = new Sandbox({
    'a;b]%0A/appsettings.json': {A: 1},
    'a;b]%0A/appsettings.QA.json': {'REPLACE|50%\n##vso[x]': 1, 'REMOVE|B': null}
  })
  const place = 'sourcepath=a%3Bb%5D%AZP250A/appsettings.QA.json'
  const [error, warning, summary, ...others] = commandsIn(await sandbox.cli(['*', '--summary-file=s.md'], AZURE))
  expect(error).toContain(`##vso[task.logissue type=error;${place};linenumber=2;columnnumber=3;code=missing-target;]`)
  expect(error).toContain('50%AZP25')
  expect(error.split('##vso[')).toHaveLength(2)
  expect(warning).toContain(`type=warning;${place};linenumber=3;`)
  expect(summary).toBe(`##vso[task.uploadsummary]${sandbox.path('s.md')}`)
  expect(others).toEqual([])
})

test.each([
  ['outside Azure Pipelines', [], {}],
  ['for show', ['show', 'QA'], AZURE],
  ['for explain', ['explain', 'A'], AZURE],
  ['for diff', ['diff', 'QA', 'QA'], AZURE]
])('prints no logging command %s', async (_, args, env) => {
  const finished = await pair({A: 1}, {'REMOVE|B': null}).cli(args, env)
  expect(finished.stderr).toContain('nothing-to-remove')
  expect(commandsIn(finished)).toEqual([])
})

test.each([
  ['any macro counts as not set in Azure Pipelines', '$(Other)', AZURE, ['missing-variable']],
  ["the variable's own macro counts as not set anywhere", '$(ORDERS_DB)', {}, ['missing-variable']],
  ['so does its own macro written with dots', '$(Orders.Db)', {}, ['missing-variable']],
  ['another macro is a value outside Azure Pipelines', '$(Other)', {}, []],
  ['a macro inside other text is a value', 'a$(ORDERS_DB)', AZURE, []]
])('%s', async (_, ORDERS_DB, env, codes) => {
  expect((await pair({A: '#{ORDERS_DB}#'}, {}).run({variables: 'ORDERS_DB'}, {ORDERS_DB, ...env})).codes).toEqual(codes)
})
