import {expect, test} from '@jest/globals'
import {marked} from 'marked'
import {renderSummary} from '../../src/report/summary/summary.js'
import {findBlocks, findTables} from '../support/markdown.js'
import {pair, Sandbox} from '../support/sandbox.js'
import {bundleTest, largeInputTest} from '../support/project.js'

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

const settingsTable = summary => findTables(summary).find(([titles]) => titles[0] === 'Setting')

test('with more than three bases, one table comes first and each project is collapsed', async () => {
  const sandbox = new Sandbox()
  for (const name of 'ABCD') {
    sandbox.write(`${name}/appsettings.json`, {X: 1})
    sandbox.write(`${name}/appsettings.QA.json`, {'REPLACE|X': 2})
  }
  sandbox.write('A/appsettings.PROD.json', {'REPLACE|X': 3, 'ADD|Y': 1})
  const summary = await summarise(sandbox, {'source-directory': '*'})
  expect(findTables(summary)[0].slice(0, 3)).toEqual([
    ['Base', 'PROD', 'QA'],
    ['`A/appsettings.json`', '2 changes', '1 change'],
    ['`B/appsettings.json`', '_copy of the base_', '1 change']
  ])
  expect(summary.match(/<details><summary><code>\w\/appsettings.json/g)).toHaveLength(4)
  expect(await summarise(sandbox, {'source-directory': '*\n!D'})).not.toMatch(/### Projects|<details>/)
})

test('a long list is shown as the settings that differ in it, and no secret is', async () => {
  const sinks = host => [
    {Name: 'Console'},
    {Name: 'Seq', Args: {level: 'Information', url: host, apiKey: `hush-${host}`}}
  ]
  const sandbox = pair({To: sinks('a')}, {'REPLACE|To': sinks('b')}, {'appsettings.PROD.json': {}})
  const summary = await summarise(sandbox)
  expect(settingsTable(summary).slice(1)).toEqual([
    ['`To:1:Args:url`', '`"a"`', INHERITED, '`"b"`'],
    ['`To:1:Args:apiKey`', '_hidden_', INHERITED, 'changed']
  ])
  expect(summary).not.toContain('hush')
})

test('long values that differ in different places all look different', async () => {
  const url = (first, last) => `https://example.com/${'a/'.repeat(30)}${first}/${'b/'.repeat(30)}${last}`
  const others = {
    'appsettings.PROD.json': {'REPLACE|U': url('two', 'green')},
    'appsettings.UAT.json': {'REPLACE|U': url('one', 'blue')}
  }
  const summary = await summarise(pair({U: url('one', 'red')}, {'REPLACE|U': url('two', 'red')}, others))
  expect(settingsTable(summary)[1].slice(1)).toEqual(
    [/one.*red/, /two.*green/, /two.*red/, /one.*blue/].map(parts => expect.stringMatching(parts))
  )
})

test.each([
  ['Production', '⚠️', /but production gets 1 local value/],
  ['QA', '✅', /0 changes; 1 notice/]
])('a local value in %s gives %s', async (name, sign, verdict) => {
  const sandbox = new Sandbox({'appsettings.json': {U: 'http://localhost'}, [`appsettings.${name}.json`]: {}})
  const [headline] = (await summarise(sandbox)).split('\n')
  expect(headline).toMatch(`## ${sign}`)
  expect(headline).toMatch(verdict)
})

bundleTest("a code links to the docs in the action's own repository, if the runner names it", async () => {
  const sandbox = pair({}, {'REPLACE|A': 1})
  const runner = {
    GITHUB_SERVER_URL: 'https://git.example',
    GITHUB_ACTION_REPOSITORY: 'acme/st',
    GITHUB_ACTION_REF: 'v1'
  }
  const link = '[missing-target](https://git.example/acme/st/blob/v1/docs/diagnostics.md#missing-target)'
  expect((await sandbox.action({'summary-file': 's.md'}, runner)).summary).toContain(link)
  expect(sandbox.text('s.md')).toContain(link)
  expect((await sandbox.action()).summary).toContain('**missing-target**')
})
