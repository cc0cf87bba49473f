import {describe, expect, test} from '@jest/globals'
import {BASE, PRODUCTION, REVIEW, review, under} from '../support/review.js'
import {pair, Sandbox} from '../support/sandbox.js'

const PLAIN = {A: 1}
const TRANSFORM = {'REPLACE|A': 2}

// prettier-ignore
test.each([
  ['a transform of another base', 'web/config.eu.json', TRANSFORM, {}, true],
  ['a key that only has a pipe', 'web/routes.json', {'GET|POST': 1, 'Replace|A': 1}, {}, false],
  ["a base's name and a separator", 'lib/appsettings-shared.json', PLAIN, {}, true],
  ['a secrets file', 'appsettings.secrets.json', PLAIN, {environments: 'Production'}, true],
  ['an environment in its name', 'sharedsettings.Stg.json', PLAIN, {}, true],
  ['an environment in its folder', 'qa/package.json', PLAIN, {}, false],
  ['a word that only contains one', 'products.json', PLAIN, {}, false],
  ['an unselected environment', 'config/staging.json', PLAIN, {environments: 'Production'}, false],
  ['another word for the selected one', 'config/prod.json', PLAIN, {environments: 'Production'}, true],
  ['an excluded environment', 'config/staging.json', PLAIN, {'exclude-environments': 'Staging'}, false],
  ['an excluded folder', 'config/prod.json', PLAIN, {'source-directory': '**\n!config'}, false],
  ["a developer's file", 'web/config.dev.json', TRANSFORM, {}, false],
  ['a sample', 'prod-example.json', PLAIN, {}, false],
  ["a compiler's file", 'web/tsconfig.prod.json', PLAIN, {}, false],
  ['a dot-folder', '.vscode/prod.json', PLAIN, {}, false],
  ['a build folder', 'app/bin/prod.json', PLAIN, {}, false],
  ['a project that the run was not given', `other/${PRODUCTION}`, TRANSFORM, {'source-directory': '.'}, false]
])('a changed file with %s', async (_, file, content, inputs, isNamed) => {
  const files = {[BASE]: PLAIN, [PRODUCTION]: {}, [`other/${BASE}`]: {}}
  const {headline, comparison} = await review(files, {[file]: content}, inputs)
  expect(comparison.uncompared.concat(comparison.otherFiles)).toEqual(isNamed ? [file] : [])
  expect(headline.includes('✅')).toBe(!isNamed)
})

test('a deleted transform of another base is named', async () => {
  const {comparison} = await review({[BASE]: PLAIN, 'web/config.eu.json': TRANSFORM}, {'web/config.eu.json': undefined})
  expect(comparison.otherFiles).toEqual(['web/config.eu.json'])
})

test.each(['web/config.Production.json', 'lib/appsettings-shared.json'])(
  'the line that is given for %s compares it',
  async file => {
    const sandbox = new Sandbox({[BASE]: PLAIN, 'web/config.json': PLAIN, [file]: {A: 2}}).commit({[file]: {A: 3}})
    const [, line] = /add the line "(.*)" to source-directory/.exec((await sandbox.run(REVIEW)).review.events.join())
    const result = await sandbox.run({...REVIEW, 'source-directory': `**\n${line}`})
    expect(result.review).toMatchObject({events: [], table: {rows: [{path: 'A', after: {text: '3'}}]}})
  }
)

test("node-config's file is named, with no advice that would break it", async () => {
  const files = {[BASE]: PLAIN, ...under('config', {'default.json': PLAIN, 'production.json': PLAIN})}
  const {open} = await review(files, {'config/production.json': {A: 2}})
  expect(open).toContain('node-config')
  expect(open).not.toMatch(/source-directory|Rename/)
})

describe('a build', () => {
  const MISNAMED = 'appsettings-PROD.json'

  // prettier-ignore
  test.each([
    ['a misnamed transform', {[MISNAMED]: TRANSFORM}, {}, ['not-applied']],
    ['a shared file that nothing extends', {'deployed.json': {$variables: {}}}, {}, ['not-applied']],
    ['a plain file', {[MISNAMED]: PLAIN}, {}, []],
    ['an unselected environment', {[MISNAMED]: TRANSFORM}, {environments: 'QA'}, []],
    ['a transform of another base', {'other.json': PLAIN, 'other.QA.json': TRANSFORM}, {}, []],
    ['the published copy of a shared file', {'deployed.json': TRANSFORM, 'src/deployed.json': TRANSFORM, [PRODUCTION]: {$extends: '/src/deployed.json'}}, {}, []],
    ['a run that only fills in secrets', {'deployed.json': TRANSFORM}, {'in-place': true, set: 'A=3'}, []]
  ])('beside %s', async (_, files, inputs, noticeCodes) => {
    expect(await pair(PLAIN, {}, files).run({strictness: 'strict', ...inputs})).toMatchObject({codes: [], noticeCodes})
  })
})
