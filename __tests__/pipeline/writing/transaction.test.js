import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import {writeAll} from '../../../src/pipeline/writing/transaction.js'
import {Sandbox} from '../../support/sandbox.js'

function planWrite(sandbox, name) {
  const realPath = sandbox.path(name)
  const existing = fs.existsSync(realPath)
    ? {bytes: fs.readFileSync(realPath), stats: fs.statSync(realPath)}
    : undefined
  return {name, realPath, bytes: Buffer.from('new'), existing, isIrreplaceable: true}
}

test('undoes every write and deletion if the last deletion fails', () => {
  const sandbox = new Sandbox({'replaced.json': 'old', 'deleted.json': 'old'})
  const before = sandbox.snapshot()
  const plan = names => names.map(name => planWrite(sandbox, name))
  expect(() => writeAll(plan(['replaced.json', 'new/created.json']), plan(['deleted.json', 'gone.json']))).toThrow()
  expect(sandbox.snapshot()).toEqual(before)
})

test('does not overwrite a source file that another program changed during the run', () => {
  const sandbox = new Sandbox({'a.json': 'old'})
  const write = planWrite(sandbox, 'a.json')
  sandbox.write('a.json', 'theirs')
  expect(() => writeAll([write])).toThrow('Another program changed the file')
  expect(sandbox.snapshot()).toEqual({'a.json': 'theirs'})
})
