import {expect, test} from '@jest/globals'
import {createContext} from '../../src/pipeline/context.js'
import {inspect} from '../../src/commands/inspect.js'
import {Workspace} from '../../src/files/workspace.js'
import {readOptions} from '../../src/options/read-options.js'
import {memoryTree} from '../support/memory-tree.js'

test('a project is found and built without a disk', async () => {
  const files = memoryTree('/nowhere', {
    'src/Api/appsettings.json': {A: 0},
    'src/Api/appsettings.QA.json': {'REPLACE|A': 1},
    'src/App/appsettings.json': {B: 0},
    'src/App/appsettings.PROD.json': {'REMOVE|B': null},
    'src/Web/appsettings.json': {}
  })
  const given = readOptions(name => (name === 'source-directory' ? 'src/Ap?' : ''))
  const context = createContext(given, new Workspace('/nowhere', files), {})

  const texts = Array.from(await inspect(context), ({environment, bytes}) => `${environment} ${bytes}`)
  expect(context.log.findings()).toEqual({diagnostics: [], notices: []})
  expect(texts).toEqual(['PROD {"A":0}', 'PROD {}', 'QA {"A":1}', 'QA {"B":0}'])
})
