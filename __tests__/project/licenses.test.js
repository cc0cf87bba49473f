import {expect, test} from '@jest/globals'
import {projectFiles, readProjectFile} from '../support/project.js'

test("the action's licenses.txt has every package that the source imports, and those that they bring", () => {
  const imports = projectFiles('src', '.ts').flatMap(file => [
    ...readProjectFile(file).matchAll(/(?: from |import\()'((?:@[\w-]+\/)?[\w-]+)['/]/g)
  ])
  const packages = [...new Set(imports.map(([, name]) => name)), 'undici', 'minimatch']
  expect(packages).toContain('@actions/core')
  expect(readProjectFile('dist/licenses.txt').split('\n')).toEqual(expect.arrayContaining(packages))
})
