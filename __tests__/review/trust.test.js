import {describe, expect, test} from '@jest/globals'
import {renderJsonReport} from '../../src/report/json-report.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {renderReview} from '../../src/report/terminal/comparison.js'
import {painter} from '../../src/report/terminal/paint.js'
import {bundleTest} from '../support/project.js'
import {BASE, PRODUCTION, review, REVIEW, STAGING, under} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'

const WEB = under('src/Web', {[BASE]: {A: 1}, [PRODUCTION]: {}})
const EU = 'appsettings.Production.eu.json'
const LOCKED = Buffer.from('\0GITCRYPT\0\x8f\x01\xfe', 'latin1')
const LOCAL = 'http://localhost:1'

// prettier-ignore
describe('a rename', () => test.each([
  ['needs more than two flags', {RequireMfa: true}, {AllowAnonymous: true}, []],
  ['needs more than two switches', {Limits: {Enabled: false}}, {Swagger: {Enabled: false}}, []],
  ['needs more than two empty texts', {Host: ''}, {User: ''}, []],
  ['may be a flag that keeps its words', {CacheOn: false}, {PageCacheOn: false, Other: false}, ['`CacheOn` → `PageCacheOn` | Production |  | `false`<br>_renamed_']],
  ['shows its value', {Retries: 17}, {MaxAttempts: 17}, ['`Retries` → `MaxAttempts` | Production |  | `17`<br>_renamed_']],
  ['hides the value of a credential', {Password: 'abc'}, {Phrase: 'abc'}, ['`Password` → `Phrase` | Production |  | _hidden_<br>_renamed_']]
])('%s', async (_, before, after, renames) => {
  const {rows} = await review({[BASE]: before}, {[BASE]: after})
  expect(rows.filter(row => row.includes('→')).map(row => row.replace(/ \| `base:\d+`$/, ''))).toEqual(renames)
}))

// prettier-ignore
describe('the number of things to check', () => test.each([
  ['a value that was local before', {[BASE]: {A: LOCAL}, [PRODUCTION]: {}}, {[BASE]: {A: `${LOCAL}2`}}, 0],
  ['a local value that is renamed', {[BASE]: {A: LOCAL}, [PRODUCTION]: {}}, {[BASE]: {B: LOCAL}}, 0],
  ['a local item that moves', {[BASE]: {L: [LOCAL]}, [PRODUCTION]: {}}, {[BASE]: {L: ['a', LOCAL]}}, 0],
  ['a second local item', {[BASE]: {L: [LOCAL]}, [PRODUCTION]: {}}, {[BASE]: {L: [LOCAL, LOCAL]}}, 0],
  ['a value that has become local', {[BASE]: {A: 'a'}, [PRODUCTION]: {}}, {[BASE]: {A: LOCAL}}, 1],
  ['a local value that loses its override', {[BASE]: {A: LOCAL}, [PRODUCTION]: {A: 'a'}}, {[PRODUCTION]: {}}, 1],
  ['a local value in a test project', {...WEB, [`tests/Web/${BASE}`]: {}}, {[`tests/Web/${BASE}`]: {A: LOCAL}}, 0],
  ["another project's odd environment", {...WEB, [`Jobs/${BASE}`]: {A: LOCAL}}, {'src/Web/appsettings.sharepoint.json': {A: 2}}, 0],
  ['items that were kept before', {[BASE]: {L: ['a', 'b']}, [PRODUCTION]: {L: ['x']}}, {[PRODUCTION]: {L: ['y']}}, 0],
  ['items that are kept now', {[BASE]: {L: ['a']}, [PRODUCTION]: {L: ['x']}}, {[BASE]: {L: ['a', 'b']}}, 1],
  ['one section in two files', {[BASE]: {Auth: {Oidc: {Url: 'a', Claims: {Name: 'b'}}}}, [PRODUCTION]: {}, [STAGING]: {}}, {[PRODUCTION]: {Oidc: {Url: 'c', Claims: {Name: 'd'}}}, [STAGING]: {Oidc: {Url: 'e'}}}, 1],
  ['two sections', {[BASE]: {A: {X: 'a'}, B: {X: 'b'}}, [PRODUCTION]: {}}, {[BASE]: {A: {X: LOCAL}, B: {X: LOCAL}}}, 2],
  ['a section with its words in another order', {[BASE]: {RateLimit: {Max: 5}}, [PRODUCTION]: {}}, {[PRODUCTION]: {LimitRate: {Max: 9}}}, 1],
  ['a section with a word too few', {[BASE]: {App: {MailServer: {Host: 'a'}}}, [PRODUCTION]: {}}, {[PRODUCTION]: {App: {Mail: {Host: 'b'}}}}, 1],
  ['a section with two words more', {[BASE]: {Mail: {Host: 'a'}}, [PRODUCTION]: {}}, {[PRODUCTION]: {BackupMailServer: {Host: 'b'}}}, 0],
  ['a section with a number', {[BASE]: {Mail: {Host: 'a'}}, [PRODUCTION]: {}}, {[PRODUCTION]: {Mail2: {Host: 'b'}}}, 0],
  ['a section that is like two', {[BASE]: {MailIn: {Host: 'a'}, MailOut: {Host: 'a'}}, [PRODUCTION]: {}}, {[PRODUCTION]: {Mail: {Host: 'b'}}}, 0]
])('%s', async (_, files, edits, amount) => {
  const {result} = await review(files, edits)
  expect(result.review.thingsToCheck).toHaveLength(amount)
}))

test('the previous revision is checked with the same values from the pipeline', async () => {
  const files = {[BASE]: {A: '#{V}', B: 1}, [PRODUCTION]: {}}
  const {result} = await review(files, {[BASE]: {A: '#{V}', B: 2}}, {variables: 'V'}, {V: 'v'})
  expect(result.diagnostics).toMatchObject([{code: 'unfilled-token', isFolded: true}])
})

bundleTest('one mistake names each of its keys, and each line keeps its annotation', async () => {
  const oidc = {Oidc: {Url: 'a', Id: 'b'}}
  const sandbox = new Sandbox({[BASE]: {Auth: oidc}, [PRODUCTION]: {}, [STAGING]: {}})
  const {summary, annotations} = await sandbox.commit({[PRODUCTION]: oidc, [STAGING]: oidc}).action(REVIEW)
  expect(annotations).toHaveLength(4)
  expect(summary).toContain(
    `The same: \`Oidc:Id\` (line 4).<br>The same in \`${STAGING}\`: \`Oidc:Url\` (line 3), \`Oidc:Id\``
  )
})

// prettier-ignore
describe('the headline', () => test.each([
  ["production's secrets change", {[BASE]: {}}, {'appsettings.Production.secrets.json': {A: 1}}, '🔶 1 changed file not compared'],
  ['a sample of them changes', {[BASE]: {}}, {'appsettings.Production.secrets.example.json': {A: 1}}, '✅'],
  ["a developer's overrides change", {[BASE]: {}}, {'appsettings.local.overrides.json': {A: 1}}, '✅'],
  ['a lower layer hides a change of a plain file', {[BASE]: {U: 'a'}, [PRODUCTION]: {U: 'p'}, [EU]: {U: 'p'}}, {[EU]: {}}, '🔶 1 change hidden by a layer'],
  ['a transform relies on its lower layer', {[BASE]: {U: 'a'}, [PRODUCTION]: {'SET|U': 'p'}, [EU]: {'SET|U': 'p'}}, {[EU]: {}}, '✅'],
  ['a locked file is touched by the change', {[BASE]: {A: 1}, [PRODUCTION]: LOCKED}, {[BASE]: {A: 2}}, '🔶 1 locked file not compared'],
  ['the base is locked', {[BASE]: LOCKED}, {[BASE]: Buffer.concat([LOCKED, LOCKED])}, '🔶 1 locked file not compared'],
  ['the file is locked only in git', {[BASE]: {A: 1}, [PRODUCTION]: LOCKED}, {[PRODUCTION]: {A: 2}}, '🔶 1 locked file not compared'],
  ['the base does not parse', {[BASE]: {A: 1}}, {[BASE]: '{"A" 1}'}, '❌ Failed with 1 error'],
  ['the change repairs the base', {[BASE]: '{', [PRODUCTION]: {A: 2}}, {[BASE]: {A: 1}}, '⚠️ Not compared. This change repairs']
])('%s', async (_, files, edits, start) => {
  const {comment, rows} = await review(files, edits)
  expect(comment.match(/^## .*/gm)).toEqual([expect.stringContaining(`## ${start}`)])
  expect(rows.filter(row => row.startsWith('`'))).toEqual([])
}))

bundleTest('an environment with a locked file counts as affected, and a build says what to do', async () => {
  const sandbox = new Sandbox({[BASE]: {A: 1}, [PRODUCTION]: LOCKED, [STAGING]: {A: 5}}).commit({[BASE]: {A: 2}})
  expect((await sandbox.action(REVIEW)).outputs['affected-environments']).toBe('["Production"]')
  expect((await sandbox.run({'plain-keys': 'overlay'})).messages).toContain('git-crypt unlock')
})

test("a second service's first Production transform is a change", async () => {
  const files = {...WEB, [`src/Jobs/${BASE}`]: {A: 1}}
  const {comparison, headline} = await review(files, {[`src/Jobs/${PRODUCTION}`]: {'REPLACE|A': 2}})
  expect(comparison.environments).toMatchObject([{name: 'Production', status: 'changed'}])
  expect(headline).toContain('1 setting changes in Production')
})

test('the log lists the rows of tests and tools', async () => {
  const {result} = await review({...WEB, [`tools/Seed/${BASE}`]: {Rows: 5}}, {[`tools/Seed/${BASE}`]: {Rows: 6}})
  expect(renderReview(result.review, painter(false)).join('\n')).toContain('In tests and tools:\n  ~ Rows: 5 -> 6')
})

describe('secrets', () => {
  const everythingShown = ({result}) => renderSummary(result) + renderJsonReport(result)

  test('environments share no row if the pipeline writes there in only one', async () => {
    // As indexes count as equal, the item that only Staging has makes its whole list secret.
    const files = {[BASE]: {L: ['a']}, [PRODUCTION]: {}, [STAGING]: {'MERGE|L': ['#{V}#']}}
    const {rows} = await review(files, {[BASE]: {L: ['b']}}, {variables: 'V'}, {V: 'v'})
    expect(rows.map(row => row.split(' | ').slice(1, 4).join(' '))).toEqual([
      'Production `"a"` `"b"`',
      'Staging _hidden_ _hidden_'
    ])
  })

  test.each([
    ['a text', 'hush', 'hush'],
    ['a short number', 987654, 987654]
  ])('%s stays hidden when its section is renamed', async (_, before, after) => {
    const files = (section, value) => ({[BASE]: {[section]: {Maps: value}}, [PRODUCTION]: {[section]: {Maps: 'x'}}})
    expect(everythingShown(await review(files('Secrets', before), files('Vendors', after)))).not.toMatch(/hush|987654/)
  })

  test('a number stays hidden if only one of its two names ends in a measure', async () => {
    const files = pin => ({[BASE]: {Password: pin}, [PRODUCTION]: {'RENAME|Password': 'RetryCount'}})
    expect(everythingShown(await review(files(123456), files(987654)))).not.toMatch(/123456|987654/)
  })

  test('a value that set replaces is hidden in the base alone', async () => {
    expect(
      everythingShown(await review({[BASE]: {Code: 'a'}}, {[BASE]: {Code: 'hush'}}, {set: 'Code=x'}))
    ).not.toContain('hush')
  })

  test.each([
    ['with variables', {variables: 'PW'}, '`Server=sql1;…` | `Server=sql2;…`'],
    ['without variables', {}, '`Server=sql1;…` | `Server=sql2;…`'],
    ['unless set replaces it', {variables: 'PW', set: 'Db=x'}, '_hidden_ | _hidden_']
  ])('a connection string with a token shows its server %s', async (_, inputs, shown) => {
    const db = server => ({[PRODUCTION]: {Db: `Server=${server};Password=#{PW}#`}})
    const {rows} = await review({[BASE]: {Db: ''}, ...db('sql1')}, db('sql2'), inputs, {PW: 'hush'})
    expect(rows).toEqual([expect.stringContaining(shown)])
  })
})
