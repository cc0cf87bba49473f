import {expect, test} from '@jest/globals'
import {build} from '../../src/pipeline/build/build.js'
import {makePlan} from '../../src/pipeline/build/plan.js'
import {print} from '../../src/pipeline/build/print.js'
import {Workspace} from '../../src/pipeline/files/workspace.js'
import {readOptions} from '../../src/pipeline/options/read-options.js'
import {memoryTree} from '../support/memory-tree.js'

test('a project is found and built without a disk', async () => {
  const files = memoryTree('/nowhere', {
    'src/Api/appsettings.json': {A: 0},
    'src/Api/appsettings.QA.json': {'REPLACE|A': 1},
    'src/App/appsettings.json': {B: 0},
    'src/App/appsettings.PROD.json': {'REMOVE|B': null},
    'src/Web/appsettings.json': {}
  })
  const problems = []
  const {options} = readOptions(name => (name === 'source-directory' ? 'src/Ap?' : ''))
  const context = {
    options,
    workspace: new Workspace('/nowhere', files),
    variables: {},
    report: one => problems.push(one)
  }

  const {environments} = await makePlan(context)
  const texts = print(build(environments, context), context).map(({name, outputs}) => [
    name,
    ...outputs.map(({bytes}) => String(bytes))
  ])
  expect(problems).toEqual([])
  expect(texts).toEqual([
    ['PROD', '{"A":0}', '{}'],
    ['QA', '{"A":1}', '{"B":0}']
  ])
})
