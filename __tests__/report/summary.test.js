import {expect, test} from '@jest/globals'
import {marked} from 'marked'
import {renderSummary} from '../../src/report/summary/summary.js'
import {findBlocks, findTables} from '../support/markdown.js'
import {pair, Sandbox} from '../support/sandbox.js'
import {largeInputTest} from '../support/project.js'

const summarise = async (sandbox, inputs) => renderSummary(await sandbox.run({'dry-run': true, ...inputs}))
const INHERITED = '🔸 **inherited**'

test('the sections come in order, and show what an environment inherits', async () => {
  const base = {ConnectionStrings: {Db: 'dev'}, Hosts: ['a', 'b'], Old: 1, Same: 1}
  const qa = {'REMOVE|Hosts:0': 0, 'REPLACE|ConnectionStrings:Db': 'qa', 'RENAME|Old': 'New'}
  const summary = await summarise(pair(base, qa, {'appsettings.PROD.json': {'REPLACE|Hosts:1': 'c', Same: 2}}))
  expect(findBlocks(summary, 'heading').map(({text}) => text)).toEqual([
    '⚠️ Dry run: would build 2 files for 2 environments, with 4 changes; 1 warning',
    ...['Problems', 'Environments', 'Settings by environment', '`appsettings.json`', 'Changes']
  ])
  const [, , settings, prodChanges] = findTables(summary)
  expect(settings).toEqual([
    ['Setting', 'Base', 'PROD', 'QA'],
    ['`ConnectionStrings:Db`', '_hidden_', INHERITED, 'changed'],
    ['`Hosts`', '`["a","b"]`', '`["a","c"]`', '`["b"]`'],
    ['`Old`', '`1`', INHERITED, 'removed'],
    ['`New`', '–', '–', '`1`']
  ])
  expect(prodChanges[1]).toEqual(['replaced', '`Hosts:1`', '`"b"`', '`"c"`', '`appsettings.PROD.json:2`'])
})

test('past three environments, those that agree share a row', async () => {
  const values = {E1: 2, E2: 2, E3: 1}
  const others = Object.entries(values).map(([name, A]) => [`appsettings.${name}.json`, {'REPLACE|A': A}])
  const summary = await summarise(pair({A: 1}, {}, Object.fromEntries(others)))
  expect(findTables(summary).find(([titles]) => titles[0] === 'Setting')).toEqual([
    ['Setting', 'Value', 'Environments'],
    ['`A`', '`1`', `${INHERITED} by QA`],
    ['', '`2`', 'E1, E2'],
    ['', '`1`', 'E3']
  ])
})

test('a comparison lists each change once, and a lost override first', async () => {
  const long = end => `https://example.com/${'a/'.repeat(100)}${end}`
  const sandbox = pair({A: 1, U: long('old')}, {}, {'appsettings.PROD.json': {'SET|A': 5}})
  expect(await summarise(sandbox.commit(), {'compare-to': 'HEAD'})).toMatch(
    /^## ✅ No environment changes since .*\n\n<details>/
  )
  sandbox.commit({'appsettings.json': {A: 1, U: long('new')}, 'appsettings.PROD.json': {}})
  const summary = await summarise(sandbox, {'compare-to': 'HEAD'})
  expect(summary).toMatch(/^## 🔶 2 settings change in PROD and QA\n/)
  expect(findTables(summary)[0]).toEqual([
    ['Setting', 'In', 'Before', 'After', 'Where'],
    ['`A`', 'PROD', '`5`', '`1`', '⚠️ **no longer overridden** `base:2`'],
    ['`U`', 'PROD, QA', ...['old', 'new'].map(end => `\`…${long(end).slice(-53)}"\``), '🔸 inherited from `base:3`']
  ])
})

largeInputTest('a summary file fits in a comment, and is written for a failed run too', async () => {
  const many = value => Object.fromEntries(Array.from({length: 5000}, (_, index) => [`Key${index}`, value]))
  const sandbox = pair(many(1), {'REPLACE|Key0': 0}, {'appsettings.PROD.json': {}}).commit({
    'appsettings.json': many(2)
  })
  await sandbox.run({'compare-to': 'HEAD', 'summary-file': 's.md'})
  expect(sandbox.text('s.md').length).toBeLessThan(60_000)
  expect(sandbox.text('s.md')).toMatch(/180 more rows[^]*Not shown: 4800 more settings/)
  await sandbox.run({environments: 'Nope', 'summary-file': 's.md'})
  expect(sandbox.text('s.md')).toMatch(/^## ❌/)
})

test.each([
  '</table><h1>x</h1>',
  '` <img src=x> ``',
  'a\\| <b>x</b> |',
  '" <i>x</i> "',
  '\n\n# x\n',
  '[x](https://example.com) www.example.com ![x](y)'
])('the text %j does not become markup', async text => {
  const transform = {[`ADD|${text}`]: text, [`REMOVE|x${text}`]: 0}
  const render = async content => marked.parse(await summarise(pair({}, content, {'appsettings.PROD.json': {}})))
  const listTags = html => html.match(/<(?!\/?code)[^>]*>/g)
  expect(listTags(await render(transform))).toEqual(listTags(await render({'ADD|a': 'a', 'REMOVE|xa': 0})))
})

largeInputTest('a flood of problems and changes stays under 1 MiB, whole, and says what is left out', async () => {
  const many = make => Array.from({length: 20_000}, (_, index) => make(index))
  const transform = Object.fromEntries([
    ...many(i => [`ADD|Key${i}`, '€'.repeat(20)]),
    ...many(i => [`REMOVE|Gone${i}`, 0])
  ])
  const summary = await summarise(pair({}, transform, {'appsettings.PROD.json': {}}))
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
  expect(summary).toMatch(
    /19900 more of nothing-to-remove[^]*19900 more settings[^]*<\/details>\n\n_Some detail is left out/
  )
})

test('an address in a folder name does not become a link', async () => {
  const sandbox = new Sandbox({'team@example.com/appsettings.json': {A: 1}})
  const result = await sandbox.run({'source-directory': '*', 'in-place': true, set: 'A=2', backups: 1})
  const html = marked.parse(renderSummary(result))
  expect(html).toContain('The previous <code>team@example.com/')
  expect(html).not.toContain('<a ')
})

test('an array that has had an item inserted is shown whole', async () => {
  const summary = await summarise(pair({L: [1, 2]}, {'INSERT|L:0': 0}, {'appsettings.PROD.json': {'REPLACE|L:1': 3}}))
  expect(
    findTables(summary)
      .find(([titles]) => titles[0] === 'Setting')
      .slice(1)
  ).toEqual([['`L`', '`[1,2]`', '`[1,3]`', '`[0,1,2]`']])
})
