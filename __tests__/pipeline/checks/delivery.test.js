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
