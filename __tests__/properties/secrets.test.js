import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {compareOutputs} from '../../src/compare/setting-changes.js'
import {explainInOutputs} from '../../src/commands/explain.js'
import {inspect} from '../../src/commands/inspect.js'
import {renderJsonReport} from '../../src/report/json-report.js'
import {Redactor} from '../../src/redaction/redactor.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {renderDifferences, renderReview} from '../../src/report/terminal/comparison.js'
import {renderExplanations} from '../../src/report/terminal/explanation.js'
import {painter} from '../../src/report/terminal/paint.js'
import {renderFiles, renderProblems} from '../../src/report/terminal/run.js'
import {SecretPaths} from '../../src/transform/secrets/secret-paths.js'
import {apply} from '../support/engine.js'
import {SEARCH} from '../support/generated-files.js'
import {review} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'
import {share} from '../support/sharing.js'

const sections = fc.constantFrom('Db', 'Mail', 'Secrets')
const keys = fc.constantFrom('Login', 'Password', 'Auth', 'Name', 'Value')
/** Each "?" becomes a marker of its own. */
const values = fc.constantFrom('?', '?', '?', 'DB_PASSWORD', '#{V}#', '#{J:json}#')
const objects = fc.dictionary(keys, values, {minKeys: 1, maxKeys: 3})
const directives = fc.oneof(
  fc.tuple(sections, keys, values).map(([section, key, value]) => [`SET|${section}:${key}`, value]),
  fc.tuple(sections, keys, keys).map(([section, from, to]) => [`RENAME|${section}:${from}`, to]),
  fc.tuple(keys, keys).map(([from, to]) => [`RENAME|*:${from}`, to]),
  fc.tuple(sections, keys).map(([section, key]) => [`REMOVE|${section}:${key}`, null]),
  fc.tuple(sections, sections).map(([from, to]) => [`RENAME|${from}`, to]),
  fc
    .tuple(fc.constantFrom('SET', 'MERGE', 'REMOVE'), sections, objects)
    .map(([verb, name, value]) => [`${verb}|${name}`, value])
)
const transforms = fc.uniqueArray(directives, {maxLength: 4, selector: ([name]) => name}).map(Object.fromEntries)
const projects = fc.tuple(fc.record({Db: objects, Mail: objects}), transforms, transforms, transforms).map(files => {
  let markers = 0
  return JSON.parse(JSON.stringify(files).replaceAll('?', () => `mark${markers++}.`))
})
const inputs = fc.constantFrom(
  {},
  {},
  {set: '*:*:*:Tier=#{V}#'},
  {remove: '*:*:*:L:0\n*:*:*:L:1'},
  {'set-from-env': '*', 'show-values': 'all'},
  {'set-from-env': 'Db__Login, Mail?'},
  {format: 'env'},
  {'show-values': 'all'}
)
const VARIABLES = {
  Db__Login: 'hush',
  'Secrets.Name': 'hush',
  Mail: '{"hush key": "hush"}',
  V: 'hush',
  J: '{"hush key": {"Tier": 1, "L": [1, 2, 3], "U": "#{hush}#"}}'
}

/** The markers that are under a credential's name after any number of the layers' directives. */
function credentialsIn(base, layers) {
  const steps = layers.flatMap(Object.entries).map(([name, value]) => ({[name]: value}))
  const states = [...steps, {}].map((_, count) => JSON.parse(apply(base, {}, {layers: steps.slice(0, count)}).text))
  return states.flatMap(Object.entries).flatMap(([section, members]) =>
    Object.entries(members).flatMap(([key, value]) => {
      const isNamed = section === 'Secrets' || key === 'Password' || key === 'Auth'
      return (isNamed || (key === 'Value' && members.Name === 'DB_PASSWORD')) && value.startsWith?.('mark') ? value : []
    })
  )
}

function everythingShown(result) {
  const paint = painter(false)
  const redactor = result.redactor
  return [
    renderSummary(result),
    renderJsonReport(result),
    ...renderFiles(result, redactor, paint),
    ...renderProblems([...result.diagnostics, ...result.notices], paint),
    ...(result.review ? renderReview(result.review, paint) : [])
  ].join('\n')
}

/** What `explain` and `diff` print. The inputs are their flags. */
async function printedByCommands(sandbox, inputs) {
  const context = sandbox.context(inputs, VARIABLES)
  const outputs = (await inspect(context)) ?? []
  const edits = outputs.flatMap(({editor}) => editor.changes())
  const redactorFor = changes => new Redactor(context.options['show-values'], edits, changes)
  const explanations = ['Db', 'Mail:Login', '*', '*:*', '*:*:*', 'Db:Login:hush key'].flatMap(path =>
    explainInOutputs(path, outputs, () => undefined).filter(one => one.path[0] !== path || !path.includes('hush'))
  )
  const changes = outputs
    .slice(1)
    .flatMap(other =>
      compareOutputs(outputs[0], other, SecretPaths.union([outputs[0].editor.secrets, other.editor.secrets]))
    )
  return [
    ...renderExplanations(explanations, redactorFor(), painter(false)),
    ...renderDifferences(['A', 'B'], changes, redactorFor(changes), painter(false)),
    ...renderProblems(context.log.findings().diagnostics, painter(false))
  ].join('\n')
}

test("no variable, and no value that is ever under a credential's name, is shown", async () => {
  const sandbox = new Sandbox({
    'appsettings.json': {Db: {}},
    'appsettings.QA.json': {},
    'appsettings.PROD.json': {}
  }).commit()
  const seen = {hidden: 0, shown: 0}
  const check = async ([base, qa, prod, eu], more, cuts) => {
    sandbox.write('appsettings.json', base)
    for (const [name, transform] of Object.entries({QA: qa, PROD: prod, 'PROD.eu': eu})) {
      const file = `appsettings.${name}.json`
      // Two layers of one output must not define the same variables.
      const files = cuts && name !== 'PROD' ? share(file, transform, `settings/${name}`, cuts) : {[file]: transform}
      for (const [path, content] of Object.entries(files)) sandbox.write(path, content)
    }
    const run = {variables: 'V,J', strictness: 'lenient', 'compare-to': 'HEAD', ...more}
    const text = everythingShown(await sandbox.run(run, VARIABLES)) + (await printedByCommands(sandbox, run))
    const secrets = run['show-values'] ? [] : [...credentialsIn(base, [qa]), ...credentialsIn(base, [prod, eu])]
    seen.hidden += secrets.length
    seen.shown += Number(text.includes('mark'))
    expect(['hush', ...secrets].filter(secret => text.includes(secret))).toEqual([])
  }
  await fc.assert(
    fc.asyncProperty(projects, inputs, fc.option(fc.array(fc.nat(9), {minLength: 1}), {freq: 2}), check),
    SEARCH
  )
  expect(seen.hidden).toBeGreaterThan(0)
  expect(seen.shown).toBeGreaterThan(0)
}, 3_600_000)

test.each(
  [
    ['explain', 'Db'],
    ['explain', 'Db:Login'],
    ['diff', 'PROD', 'PROD.eu'],
    ['--report-file=r', '--summary-file=s']
  ].map(args => [args])
)('the command %j hides a variable whose section a later layer restates', async args => {
  const sandbox = new Sandbox({
    'appsettings.json': {Db: {Login: 'a'}},
    'appsettings.PROD.json': {'REPLACE|Db:Login': '#{V}#'},
    'appsettings.PROD.eu.json': {'REPLACE|Db': {Login: '#{V}#'}}
  })
  const {status, stdout, stderr} = await sandbox.cli([...args, '--variables=V', '--show-values=all', '--dry-run'], {
    ...VARIABLES,
    TF_BUILD: 'True'
  })
  expect(status).toBe(0)
  expect(stdout + stderr + JSON.stringify(sandbox.snapshot())).not.toContain('hush')
})

test.each([
  ['already-exists', {Db: '#{J:json}#'}, {'SET|Db:hush key:Tier': 2}],
  ['duplicate-key', {Db: '#{J:json}#', 'Db:hush key:Tier': 2}, {}]
])('a key that a JSON variable duplicates ends in %s', (code, base, transform) => {
  expect(apply(base, transform, {variables: {J: VARIABLES.J}}).codes).toEqual([code])
})

test('no webhook, and no credential whose section the base renames, is shown in a review or its build', async () => {
  const secretSections = fc.constantFrom('Secrets', 'Webhooks', 'ChatWebhook')
  const members = fc.dictionary(
    fc.constantFrom('Url', 'Endpoint', 'Maps'),
    fc.constantFrom('https://example.com/hush?', 'hush?'),
    {minKeys: 1}
  )
  const scenarios = fc.record({
    section: secretSections,
    newSection: fc.oneof(secretSections, fc.constant('Vendors')),
    isRenamedBack: fc.boolean(),
    base: members,
    production: fc.option(members),
    isFollowed: fc.boolean()
  })
  const seen = new Set()
  const check = async ({section, newSection, isRenamedBack, base, production, isFollowed}) => {
    const withMarkers = (settings, marker) => JSON.parse(JSON.stringify(settings).replaceAll('?', marker))
    const filesWith = (inBase, inProduction) => ({
      'appsettings.json': {[inBase]: withMarkers(base, 'a')},
      ...(production && {'appsettings.Production.json': {[inProduction]: withMarkers(production, 'b')}})
    })
    const sides = [filesWith(section, section), filesWith(newSection, isFollowed ? newSection : section)]
    const {result} = await review(...(isRenamedBack ? sides.reverse() : sides))
    for (const {kind} of result.review.table.rows) seen.add(kind)
    expect(everythingShown(result)).not.toContain('hush')
  }
  await fc.assert(fc.asyncProperty(scenarios, check), {...SEARCH, numRuns: SEARCH.numRuns / 3})
  expect(seen).toContain('renamed')
}, 3_600_000)
