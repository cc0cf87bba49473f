import {describe, expect, test} from '@jest/globals'
import {BASE, PRODUCTION, review} from '../../support/review.js'
import {Sandbox} from '../../support/sandbox.js'

describe.each([
  [['Production', 'Prod', 'Prd', 'Live'], {isDeployed: true, isNamed: true}],
  [['PreProduction', 'PreProd'], {isDeployed: true, isNamed: true}],
  [['Staging', 'Stage', 'Stg', 'Stag'], {isDeployed: true, isNamed: true}],
  [['Acceptance', 'Acc', 'Integration', 'Int', 'Sandbox', 'Sbx'], {isDeployed: true, isNamed: false}],
  [['Testing', 'Test', 'Tst', 'Develop', 'Dev'], {isDeployed: false, isNamed: false}]
])('the spellings %j behave alike', (names, {isDeployed, isNamed}) => {
  test('for local-value', async () => {
    const transforms = Object.fromEntries(names.map(name => [`appsettings.${name}.json`, {}]))
    const {notices} = await new Sandbox({[BASE]: {Url: 'http://localhost'}, ...transforms}).run()
    const suffix = expect.stringContaining(`(In ${names.toSorted().join(', ')}.)`)
    expect(notices.map(({message}) => message)).toEqual(isDeployed ? [suffix] : [])
  })

  test('in the name of a changed env file', async () => {
    const files = names.map(name => `.env.${name.toLowerCase()}`)
    const {comparison} = await review({[BASE]: {}}, Object.fromEntries(files.map(file => [file, 'A=1'])))
    expect(comparison.otherFiles).toEqual(isNamed ? files.sort() : [])
  })
})

test('prune keeps a plain file whose name is only an abbreviation', async () => {
  const plain = ['Tst', 'Acc', 'Int', 'Sbx', 'Stag', 'aks_stage', 'Test'].map(name => [
    `appsettings.${name}.json`,
    {A: 2}
  ])
  const sandbox = new Sandbox({[BASE]: {A: 1}, ...Object.fromEntries(plain)})
  expect((await sandbox.run({'in-place': true, set: 'A=3', prune: true})).pruned).toEqual(['appsettings.Test.json'])
})

test.each([
  ['stg', ['test-host']],
  ['int', []],
  ['acc', []],
  ['stage', []]
])('a production host with the word %s gets %j', async (word, codes) => {
  const files = {[BASE]: {Url: ''}, [PRODUCTION]: {Url: 'https://api.example.com'}}
  const {result} = await review(files, {[PRODUCTION]: {Url: `https://api.${word}.example.com`}})
  expect(result.noticeCodes).toEqual(codes)
})
