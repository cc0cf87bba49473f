import {expect, test} from '@jest/globals'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {posixTest, PROJECT} from '../support/project.js'
import {pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'

test('builds the examples, and sets every output', async () => {
  const sandbox = new Sandbox()
  fs.cpSync(path.join(PROJECT, 'examples'), sandbox.path('src/Api'), {recursive: true})
  const {status, codes, noticeCodes, outputs, summary} = await sandbox.action({
    'source-directory': 'src/Api',
    strictness: 'strict'
  })
  expect(status).toBe(0)
  expect(codes).toEqual([])
  expect(noticeCodes).toEqual([])

  const row = name => ({environment: name, directory: `transformed-settings/${name}`, artifact: `settings-${name}`})
  expect(outputs).toEqual({
    environments: '["Production","Staging"]',
    matrix: JSON.stringify({include: [row('Production'), row('Staging')]}),
    'affected-environments': outputs.environments,
    'affected-matrix': outputs.matrix,
    files: JSON.stringify(sandbox.files().map(file => `transformed-settings/${file}`)),
    'output-directory': 'transformed-settings',
    changed: 'true',
    'change-count': '14',
    artifacts: '{}'
  })
  expect(sandbox.text('transformed-settings/Production/appsettings.payments.json')).toBe(
    sandbox.text('src/Api/appsettings.payments.json').replace('Sandbox', 'Live')
  )
  expect(summary).toContain('| `ConnectionStrings:Reporting` | _hidden_ | changed | changed |')
  expect(summary).toContain('| `DetailedErrors` | `true` | removed | 🔸 **inherited** |')
  expect((await sandbox.action({'source-directory': 'src/A*', 'output-directory': 'o'})).outputs.files).toContain(
    'o/Staging/Api/'
  )
  expect((await sandbox.action({'source-directory': 'src/Api'})).outputs.changed).toBe('false')
})

test('a failure is annotated, summarised and reported, and writes no settings', async () => {
  const sandbox = pair({Timeout: 1}, '{"Timeout": 2,\n  "REPLACE|Timout": 2}')
  const {status, annotations, summary, outputs} = await sandbox.action({'report-file': 'out/report.json'})
  expect(status).toBe(1)
  expect(sandbox.files()).toEqual([])
  expect(outputs.matrix).toBe('{"include":[]}')
  expect(outputs.changed).toBe('false')
  expect(annotations).toMatchObject([
    {severity: 'error', title: 'missing-target', file: 'appsettings.QA.json', line: '2', col: '3'},
    {severity: 'warning', title: 'ignored-key', line: '1'}
  ])
  expect(annotations[0].message).toMatch(/^appsettings\.QA\.json:2:3: /)
  expect(summary).toMatch(/^## ❌ Failed with 1 error and 1 warning[^]*Did you mean `Timeout`/)
  expect(sandbox.json('out/report.json')).toMatchObject({
    environments: [],
    diagnostics: [{line: 2, column: 3}, {line: 1}]
  })
})

test('the report has each change, without what is hidden', async () => {
  const transform = {'REPLACE|A': 2, 'ADD|Mail': {Password: 'hush'}, 'RENAME|B': 'C', 'REMOVE|D': 0}
  const sandbox = pair({A: 1, B: 1, D: [], E: ''}, transform)
  await sandbox.action({'report-file': 'report.json', set: 'E=hush'})
  const file = 'appsettings.QA.json'
  const changes = [
    {kind: 'replaced', path: 'A', file, line: 2, before: '1', after: '2'},
    {kind: 'added', path: 'Mail', file, line: 3},
    {kind: 'renamed', path: 'B', file, line: 6, before: '"B"', after: '"C"'},
    {kind: 'removed', path: 'D', file, line: 7, before: '[]'},
    {kind: 'replaced', path: 'E'}
  ]
  const sha256 = createHash('sha256').update(sandbox.text(QA_OUTPUT)).digest('hex')
  const files = [{base: 'appsettings.json', transforms: [file], output: QA_OUTPUT, status: 'created', sha256, changes}]
  expect(sandbox.json('report.json')).toEqual({
    version: 1,
    environments: [{name: 'QA', files}],
    diagnostics: [],
    notices: []
  })
})

test.each([
  ['none', []],
  ['redacted', ['open']],
  ['all', ['open', 'guarded']]
])('show-values: %s, with and without a summary', async (mode, shown) => {
  const sandbox = pair(
    {B: ''},
    {'ADD|A': 'open', 'ADD|Token': 'guarded', 'ADD|C': '#{V}#'},
    {'appsettings.PROD.json': {}}
  )
  for (const summary of [true, false]) {
    const inputs = {
      'show-values': mode,
      'job-summary': summary,
      set: 'B=piped',
      variables: 'V',
      'report-file': 'r.json'
    }
    const run = await sandbox.action(inputs, {V: 'piped'})
    for (const text of [run.everything, sandbox.text('r.json')]) {
      expect(
        ['open"', 'open\\"', 'guarded', 'piped']
          .filter(word => text.includes(word))
          .map(word => word.replace(/\W/g, ''))
      ).toEqual(shown)
    }
    expect(run.summary !== '').toEqual(summary)
    expect(run.stdout.includes('add-mask')).toBe(false)
  }
})

posixTest('keys, values and file names give no command and no terminal escape', async () => {
  const trouble = '\n::error::x \u001b[31m ##[error]x ##vso[task.complete]'
  const sandbox = new Sandbox({
    '::error::x/appsettings.json': {},
    '::error::x/appsettings.QA.json': {[`ADD|${trouble}`]: trouble, [`REMOVE|a${trouble}`]: 0},
    [`::error::x/appsettings.${trouble}.json`]: {}
  })
  const {codes, stdout} = await sandbox.action({
    'source-directory': '*',
    'in-place': true,
    environments: 'QA',
    'job-summary': false
  })
  expect(codes).toEqual(['skipped-file', 'nothing-to-remove'])
  for (const sequence of ['\u001b', '##[', '##vso[']) expect(stdout).not.toContain(sequence)
})

test('a summary that cannot be written is only a warning', async () => {
  const sandbox = pair({}, {})
  const run = await sandbox.action({strictness: 'strict'}, {GITHUB_STEP_SUMMARY: sandbox.path('no/such/file')})
  expect(run).toMatchObject({status: 0, annotations: [{severity: 'warning'}], outputs: {environments: '["QA"]'}})
})

test('a flood of one problem is cut short, and hides no other', async () => {
  const flood = Array.from({length: 20_000}, (_, index) => [`REPLACE|Key${index}`, 0])
  const {codes, stdout} = await pair({}, {...Object.fromEntries(flood), 'ADD|': 0}).action()
  expect(codes).toEqual(['bad-directive', ...Array(100).fill('missing-target')])
  expect(stdout).toContain('19900 more of missing-target')
})

test('the bundle loads the schema validator', async () => {
  expect((await pair({}, {}, {'s.json': {required: ['A']}}).action({schema: 's.json'})).codes).toEqual(['schema'])
})

test.each([
  {LC_ALL: 'C', TZ: 'UTC'},
  {LC_ALL: 'tr_TR.UTF-8', LANG: 'tr_TR.UTF-8', TZ: 'Pacific/Kiritimati'}
])('bytes and backup names do not depend on %j', async env => {
  const sandbox = pair('{"ı": 1, "id": ["z", "ç", "I", "i"], "Z": 1.5, "İ": 1}', {'MERGE|ID': 'a'})
  const inputs = {
    'in-place': true,
    environments: 'QA',
    backups: 1,
    format: 'compact',
    'sort-keys': true,
    'sort-arrays': 'ID'
  }
  const now = () => new Date().toISOString().slice(0, 19).replace(/\D/g, '')
  const started = now()
  expect((await sandbox.action(inputs, env)).codes).toEqual([])
  expect(sandbox.text('appsettings.json')).toBe('{"Z":1.5,"id":["I","a","i","z","ç"],"İ":1,"ı":1}\n')
  const stamps = [started, sandbox.files('.').at(-1).replace(/\D/g, ''), now()]
  expect(stamps.toSorted()).toEqual(stamps)
})
