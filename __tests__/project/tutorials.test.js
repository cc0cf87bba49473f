import {expect} from '@jest/globals'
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
