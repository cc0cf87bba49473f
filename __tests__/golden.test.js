// Each folder in golden/ is a case. Its output is compared byte for byte.
import {expect, test} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {PROJECT} from './support/project.js'
import {pair, QA_OUTPUT} from './support/sandbox.js'

const GOLDEN = path.join(PROJECT, '__tests__/golden')

test.each(fs.readdirSync(GOLDEN))('%s', async name => {
  const unused = new Set(fs.readdirSync(path.join(GOLDEN, name)))
  const take = file => (unused.delete(file) ? fs.readFileSync(path.join(GOLDEN, name, file)) : undefined)
  const [base, transform, expected, problems, options] = [
    'base.json',
    'transform.json',
    'expected.json',
    'problems.txt',
    'options.json'
  ].map(take)
  expect([...unused]).toEqual([])
  expect(base).toBeDefined()
  expect(transform).toBeDefined()
  expect(expected ?? problems).toBeDefined()

  const sandbox = pair(base, transform)
  const {diagnostics} = await sandbox.run(JSON.parse(options ?? '{}'))
  const reported = diagnostics.map(
    one => `${one.file}:${one.line}:${one.column}: ${one.severity} ${one.code}: ${one.message}\n`
  )
  expect(reported.join('')).toBe(String(problems ?? ''))
  expect(sandbox.snapshot()[QA_OUTPUT]).toBe(expected?.toString('latin1'))
})
