import {expect, test} from '@jest/globals'
import {pair} from '../support/sandbox.js'

const LIST_MODULES = `process.on('exit', () => require('fs').writeFileSync('loaded.txt', process.moduleLoadList.join('\\n')))`
const WITH_LIST = {NODE_OPTIONS: '--require ./list-modules.cjs'}
const SLOW_MODULES = ['child_process', 'crypto', 'http', 'https', 'tls', 'zlib']

const createSandbox = () => pair({Url: 'dev'}, {'REPLACE|Url': 'qa'}, {'list-modules.cjs': LIST_MODULES})

function listSlowModules(sandbox) {
  const loaded = sandbox.text('loaded.txt').split('\n')
  return SLOW_MODULES.filter(name => loaded.includes(`NativeModule ${name}`))
}

test.each([
  ['a usual run', [], []],
  ['a run with a report, which has hashes', ['--report-file', 'report.json'], ['crypto']],
  ['a comparison, which starts git', ['--compare-to', 'HEAD'], ['child_process']]
])("the CLI loads only what it needs of Node's slow modules in %s", async (_, args, needed) => {
  const sandbox = createSandbox().commit()
  const {status} = await sandbox.cli(args, WITH_LIST)
  expect(status).toBe(0)
  expect(listSlowModules(sandbox)).toEqual(needed)
})

test("the action loads none of Node's slow modules in a usual run", async () => {
  const sandbox = createSandbox()
  const {status} = await sandbox.action({}, WITH_LIST)
  expect(status).toBe(0)
  expect(listSlowModules(sandbox)).toEqual([])
})
