import {expect, test} from '@jest/globals'
import {parse} from 'yaml'
import {posixTest} from '../support/project.js'
import {bash} from '../support/runners.js'
import {Sandbox} from '../support/sandbox.js'
import {checkCommands, codeBlocks, writeFiles} from '../support/tutorial.js'

posixTest('docs/sharing.md leads from repeated files to shared ones, with the same bytes out', async () => {
  const [repeated, ...steps] = codeBlocks('docs/sharing.md')
  const sandbox = new Sandbox()
  writeFiles(sandbox, repeated)
  await sandbox.commit().run({'source-directory': 'src/*', 'output-directory': '.before'})
  for (const step of steps) {
    if (step.lang === 'jsonc') writeFiles(sandbox, step)
    if (step.lang === 'console') await checkCommands(step, command => bash(command, sandbox.root))
  }
  expect((await sandbox.run({'source-directory': 'src/*', strictness: 'strict'})).codes).toEqual([])
  expect(sandbox.snapshot('transformed-settings')).toEqual(sandbox.snapshot('.before'))
})

test('the recipe for a browser app gives strict JSON, from a transform that is not served', async () => {
  const blocks = codeBlocks('docs/recipes.md')
  const [, base, transform, result] = blocks
    .find(({text}) => text.includes('public/config.json'))
    .text.split(/^\/\/ .*\n/m)
  const [step] = parse(blocks.find(({lang, text}) => lang === 'yaml' && text.includes('dist/config.json')).text)
  const sandbox = new Sandbox({'dist/config.json': `// a comment\n${base}`, 'deploy/config.Production.json': transform})
  expect(await sandbox.run(step.with)).toMatchObject({codes: [], noticeCodes: []})
  expect(sandbox.json('dist/config.json')).toEqual(JSON.parse(result))
})
