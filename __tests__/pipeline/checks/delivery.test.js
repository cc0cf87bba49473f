import {describe, expect, test} from '@jest/globals'
import {renderSummary} from '../../../src/report/summary/summary.js'
import {BASE, PRODUCTION, STAGING, under} from '../../support/review.js'
import {Sandbox} from '../../support/sandbox.js'

const IN_PLACE = {'in-place': true}
const SELECTED = {...IN_PLACE, environments: 'Production', 'plain-keys': 'overlay'}
const PROD = 'appsettings.Prod.json'

async function listProblems(files, inputs) {
  const {diagnostics, notices} = await new Sandbox(files).run(inputs, {DB: 'x'})
  return [...diagnostics, ...notices].map(({severity, code, file}) => [severity, code, file].join(' ').trim())
}

// prettier-ignore
describe('what the app loads', () => test.each([
  ['the selected file overrides set', {[PRODUCTION]: {A: 2}}, {...SELECTED, set: 'A=3'}, [`warning shadowed ${PRODUCTION}`]],
  ['it brings back a removed setting', {[PRODUCTION]: {A: 2}}, {...SELECTED, remove: 'A'}, [`warning shadowed ${PRODUCTION}`]],
  ['it has the same value as text', {[PRODUCTION]: {A: '3'}}, {...IN_PLACE, set: 'A=3'}, []],
  ['it clears the value with an empty section', {[PRODUCTION]: {A: {}}}, {...IN_PLACE, set: 'A=3'}, [`notice shadowed ${PRODUCTION}`]],
  ["another environment's file overrides it", {[PRODUCTION]: {}, [STAGING]: {A: 2}}, {...SELECTED, set: 'A=3'}, []],
  ["a developer's file overrides it", {'appsettings.Development.json': {A: 2}}, {...IN_PLACE, set: 'A=3'}, []],
  ['a lower layer overrides it', {[PRODUCTION]: {A: 2}, 'appsettings.Production.eu.json': {}}, {...SELECTED, environments: 'Production.eu', set: 'A=3'}, [`notice shadowed ${PRODUCTION}`]],
  ["production's transform is passed over", {[PRODUCTION]: {'REPLACE|A': 2}}, {...IN_PLACE, set: 'A=3'}, [`notice not-applied ${PRODUCTION}`]],
  ['the token is in a file that is not edited', {[PRODUCTION]: {A: '#{DB}#'}}, {...IN_PLACE, variables: 'DB'}, [`warning unused-variable ${PRODUCTION}`]],
  ['the token is in a component that is not built', {'appsettings.Log.json': {Log: '#{DB}#'}}, {...IN_PLACE, variables: 'DB'}, ['warning unused-variable appsettings.Log.json']],
  ["the token is in another environment's file", {[PRODUCTION]: {}, [STAGING]: {A: '#{DB}#'}}, {...SELECTED, variables: 'DB'}, ['notice unused-variable']],
  ['a named file is not held to the schema', {[PRODUCTION]: {B: 1}, 's.json': {required: ['A']}}, {...IN_PLACE, 'source-directory': `${BASE}\n${PRODUCTION}`, set: 'B=2', schema: 's.json'}, []]
])('%s', async (_, files, inputs, problems) => {
  expect(await listProblems({[BASE]: {A: 1}, ...files}, inputs)).toEqual(problems)
}))

const FROM_DEPLOY = {...IN_PLACE, environments: 'Production', 'transform-directory': 'deploy'}
const deployed = (transform, overlay) => ({[`deploy/${PRODUCTION}`]: transform, [PRODUCTION]: overlay})
const TOKEN = {B: '#{DB}#'}
const UNUSED = {...IN_PLACE, variables: 'DB'}

// prettier-ignore
describe('a warning needs certainty', () => test.each([
  ['another key of an added section', deployed({'ADD|Mail': {Host: 'h'}}, {Mail: {Port: 25}}), FROM_DEPLOY, []],
  ['the same key of an added section', deployed({'ADD|Mail': {Host: 'h'}}, {Mail: {Host: 'i'}}), FROM_DEPLOY, [`warning shadowed ${PRODUCTION}`]],
  ['another key of a replaced section', deployed({'REPLACE|Log': {A: 2}}, {Log: {B: 2}}), FROM_DEPLOY, [`notice shadowed ${PRODUCTION}`]],
  ['a key that REPLACE has dropped', deployed({'REPLACE|Log': {A: 2}}, {Log: {B: 2, Debug: true}}), FROM_DEPLOY, [`warning shadowed ${PRODUCTION}`]],
  ['a further item of an added list', deployed({'ADD|L': ['a']}, {'L:1': 'b'}), FROM_DEPLOY, [`warning shadowed ${PRODUCTION}`]],
  ['a selected file that does not parse', deployed({'REPLACE|A': 2}, '{"A": '), FROM_DEPLOY, [`notice shadowed ${PRODUCTION}`]],
  ["a token in Staging's file", {[STAGING]: TOKEN}, UNUSED, [`notice unused-variable ${STAGING}`]],
  ["a token in Staging's file and in production's", {'appsettings.Acceptance.json': TOKEN, [PRODUCTION]: TOKEN}, UNUSED, [`warning unused-variable ${PRODUCTION}`]],
  ['a token in an excluded file', {[PRODUCTION]: TOKEN}, {...UNUSED, 'exclude-environments': 'Production'}, [`notice unused-variable ${PRODUCTION}`]],
  ['a token in the secrets file', {'appsettings.secrets.json': TOKEN}, UNUSED, ['warning unused-variable appsettings.secrets.json']],
  ["a token in a developer's overrides", {'appsettings.local.overrides.json': TOKEN}, UNUSED, ['notice unused-variable appsettings.local.overrides.json']],
  ["a token in Staging's secrets", {[PRODUCTION]: {}, 'appsettings.Staging.secrets.json': TOKEN}, {...SELECTED, ...UNUSED}, ['notice unused-variable appsettings.Staging.secrets.json']],
  ["a token in the selected environment's secrets", {[PRODUCTION]: {}, 'appsettings.Production.secrets.json': TOKEN}, {...SELECTED, ...UNUSED}, ['warning unused-variable appsettings.Production.secrets.json']],
  ['a log template beside a whole token', {[BASE]: {...TOKEN, Text: 'Build #{DB} is up'}}, UNUSED, [`notice unfilled-token ${BASE}`]],
  ['the same text, if the variable fills nothing', {[BASE]: {Text: 'Build #{DB} is up'}}, UNUSED, [`warning unfilled-token ${BASE}`]]
])('%s', async (_, files, inputs, problems) => {
  expect(await listProblems({[BASE]: {A: 1, Log: {A: 1, Debug: true}}, ...files}, inputs)).toEqual(problems)
}))

test("a browser's config.json is not said to be layered by .NET", async () => {
  const sandbox = new Sandbox({'config.json': {A: ''}, 'config.Production.json': {A: '#{DB}#'}})
  const {codes, notices} = await sandbox.run(
    {...SELECTED, 'source-directory': 'config.json', variables: 'DB'},
    {DB: 'x'}
  )
  expect(codes).toEqual([])
  expect(notices).toMatchObject([{code: 'shadowed', message: expect.stringMatching(/^If the app loads this file/)}])
})

test.each([
  ['a component that is named like the environment', {Integration: {Url: 'u'}}, 'overlay'],
  ['a plain file that would not be applied', {A: 2}, 'ignore']
])('%s is kept by prune, and fails nothing', async (_, content, plainKeys) => {
  const sandbox = new Sandbox({
    ...under('api', {[BASE]: {}, 'appsettings.Int.json': {}}),
    ...under('jobs', {[BASE]: {A: 1}, 'appsettings.Integration.json': content})
  })
  const inputs = {...IN_PLACE, environments: 'Int', 'source-directory': '*', prune: true, 'plain-keys': plainKeys}
  expect(await sandbox.run(inputs)).toMatchObject({
    codes: [],
    noticeCodes: ['not-applied'],
    pruned: ['api/appsettings.Int.json']
  })
})

describe('a token that lacks a mark', () => {
  const listProblemsFor = (text, pattern) => {
    const files = {[BASE]: {A: text, B: pattern.replace('NAME', 'DB')}, [PRODUCTION]: {}}
    return listProblems(files, {variables: 'DB', 'token-pattern': pattern, 'dry-run': true})
  }
  const inUsualPattern = texts => texts.map(text => [text, '#{NAME}#'])

  test.each([
    ...inUsualPattern(['#{DB}', '{DB}#', '#{DB', '#DB}#', '#{DB#', '#{DB:json}', 'a=#{DB}#;b=#{DB}']),
    ['${DB', '${NAME}'],
    ['__DB_', '__NAME__']
  ])('is found in %s, with the pattern %s', async (text, pattern) => {
    expect(await listProblemsFor(text, pattern)).toEqual([`warning unfilled-token ${BASE}`])
  })

  test.each([
    ...inUsualPattern(['{DB}', '${DB}', '${DB}#top', '#{DB_HOST}', '#{DB2', 'DB']),
    ['{DB}', '${NAME}'],
    ['$DB', '${NAME}'],
    ['MY_DB__', '__NAME__'],
    ['50%DB', '%NAME%']
  ])('is not found in %s, with the pattern %s', async (text, pattern) => {
    expect(await listProblemsFor(text, pattern)).toEqual([])
  })
})

test("a variable's own value is not searched for a damaged token", async () => {
  const sandbox = new Sandbox({[BASE]: {A: '#{DB}#', B: '#{J:json}#'}, [PRODUCTION]: {}})
  expect((await sandbox.run({variables: 'DB, J'}, {DB: '#{DB}', J: '["{DB}#"]'})).codes).toEqual([])
})

// prettier-ignore
describe('a project with another name for the environment', () => test.each([
  ['Prod, in place', {[PROD]: {'REPLACE|A': 2}}, {...SELECTED, prune: true}, [`warning not-applied jobs/${PROD}`]],
  ['Prod, in a build', {[PROD]: {'REPLACE|A': 2}}, {environments: 'Production'}, [`notice not-applied jobs/${PROD}`]],
  ['Prod, if it is excluded', {[PROD]: {'REPLACE|A': 2}}, {...SELECTED, prune: true, 'exclude-environments': 'Prod'}, []],
  ['Prod beside Production', {[PROD]: {}, [PRODUCTION]: {}}, {...SELECTED, prune: true}, []],
  ['PreProd', {'appsettings.PreProd.json': {'REPLACE|A': 2}}, {...SELECTED, prune: true}, []],
  ['ProdEU', {'appsettings.ProdEU.json': {'REPLACE|A': 2}}, {...SELECTED, prune: true}, []]
])('%s', async (_, jobs, inputs, problems) => {
  const files = {...under('api', {[BASE]: {}, [PRODUCTION]: {}}), ...under('jobs', {[BASE]: {A: 1}, ...jobs})}
  expect(await listProblems(files, {'source-directory': '*', ...inputs})).toEqual(problems)
}))

test('prune keeps a file that was not applied, and the headline says so', async () => {
  const sandbox = new Sandbox({
    [`api/${BASE}`]: {},
    [`api/${PRODUCTION}`]: {},
    [`jobs/${BASE}`]: {},
    [`jobs/${PROD}`]: {}
  })
  const result = await sandbox.run({...SELECTED, 'source-directory': '*', prune: true})
  expect(result.pruned).toEqual([`api/${PRODUCTION}`])
  expect(renderSummary(result)).toMatch(/^## ⚠️ Built 2 files.*, but 1 file is not applied; 1 warning\n/)
})

test("a plain Development file is not another name for a server's Dev", async () => {
  const files = {
    [`api/${BASE}`]: {},
    'api/appsettings.Dev.json': {},
    ...under('jobs', {[BASE]: {}, 'appsettings.Development.json': {A: 1}})
  }
  expect(await listProblems(files, {...SELECTED, environments: 'Dev', 'source-directory': '*', prune: true})).toEqual(
    []
  )
})
