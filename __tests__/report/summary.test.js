import {expect, test} from '@jest/globals'
import {marked} from 'marked'
import {renderSummary} from '../../src/report/summary/summary.js'
import {blocksOf, tablesOf} from '../support/markdown.js'
import {pair, Sandbox} from '../support/sandbox.js'

const summarise = async (sandbox, inputs) => renderSummary(await sandbox.run({'dry-run': true, ...inputs}), 'redacted')
const INHERITED = '🔸 **inherited**'

test('the sections come in order, and show what an environment inherits', async () => {
  const base = {ConnectionStrings: {Db: 'dev'}, Hosts: ['a', 'b'], Old: 1, Same: 1}
  const qa = {'REMOVE|Hosts:0': 0, 'REPLACE|ConnectionStrings:Db': 'qa', 'RENAME|Old': 'New'}
  const summary = await summarise(pair(base, qa, {'appsettings.PROD.json': {'REPLACE|Hosts:1': 'c', Same: 2}}))
  expect(blocksOf(summary, 'heading').map(({text}) => text)).toEqual([
    '⚠️ Dry run: would build 2 files for 2 environments, with 4 changes; 1 warning',
    ...['Problems', 'Environments', 'Settings by environment', '`appsettings.json`', 'Changes']
  ])
  const [, , settings, prodChanges] = tablesOf(summary)
  expect(settings).toEqual([
    ['Setting', 'Base', 'PROD', 'QA'],
    ['`ConnectionStrings:Db`', '_hidden_', INHERITED, 'changed'],
    ['`Hosts`', '`["a","b"]`', '`["a","c"]`', '`["b"]`'],
    ['`Old`', '`1`', INHERITED, 'removed'],
    ['`New`', '–', '–', '`1`']
  ])
  expect(prodChanges[1]).toEqual(['replaced', '`Hosts:1`', '`"b"`', '`"c"`', '`appsettings.PROD.json:2`'])
})

test('twelve environments are split over tables that fit the page', async () => {
  const others = Array.from({length: 11}, (_, index) => [`appsettings.E${index}.json`, {}])
  const summary = await summarise(pair({A: 1}, {'REPLACE|A': 2}, Object.fromEntries(others)))
  const rows = tablesOf(summary).flatMap(([titles, row]) => (titles[0] === 'Setting' ? [row.slice(2)] : []))
  expect(rows).toEqual([Array(6).fill(INHERITED), [...Array(5).fill(INHERITED), 'changed']])
})

test.each([
  '</table><h1>x</h1>',
  '` <img src=x> ``',
  'a\\| <b>x</b> |',
  '" <i>x</i> "',
  '\n\n# x\n',
  '[x](https://example.com) www.example.com ![x](y)'
])('%j stays text', async text => {
  const transform = {[`ADD|${text}`]: text, [`REMOVE|x${text}`]: 0}
  const render = async content => marked.parse(await summarise(pair({}, content, {'appsettings.PROD.json': {}})))
  const tagsOf = html => html.match(/<(?!\/?code)[^>]*>/g)
  expect(tagsOf(await render(transform))).toEqual(tagsOf(await render({'ADD|a': 'a', 'REMOVE|xa': 0})))
})

test('a flood of problems and changes stays under 1 MiB, whole, and says what is left out', async () => {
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
  const html = marked.parse(renderSummary(result, 'redacted'))
  expect(html).toContain('The previous <code>team@example.com/')
  expect(html).not.toContain('<a ')
})
