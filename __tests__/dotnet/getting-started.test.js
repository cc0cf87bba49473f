import {expect, jest, test} from '@jest/globals'
import {parse} from 'yaml'
import {bash} from '../support/runners.js'
import {Sandbox} from '../support/sandbox.js'
import {describeWithShop} from '../support/shop.js'
import {checkCommands, codeBlocks, writeFiles} from '../support/tutorial.js'

jest.setTimeout(600_000)

const GIT_USER = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap(role => [
    [`GIT_${role}_NAME`, 'test'],
    [`GIT_${role}_EMAIL`, 'test@example.com']
  ])
)

describeWithShop('docs/getting-started.md', () => {
  test('leads from plain files to a reviewed change and a started app', async () => {
    const sandbox = new Sandbox()
    const run = script => bash(`exec 2>&1\n${script}`, sandbox.root, GIT_USER)
    const blocks = codeBlocks('docs/getting-started.md')
    let output
    for (const block of blocks) {
      if (block.lang === 'jsonc') writeFiles(sandbox, block)
      if (block.lang === 'console') await checkCommands(block, run)
      if (block.lang === 'sh') output = await run(block.text)
    }
    expect(output).toMatch('Application started')
    expect(sandbox.files('publish').filter(name => name.startsWith('appsettings'))).toEqual(['appsettings.json'])

    const workflow = parse(blocks.find(({lang}) => lang === 'yaml').text)
    const {status, summary} = await sandbox.action(workflow.jobs.review.steps.at(-1).with)
    expect(status).toBe(0)
    expect(summary).toMatch(/^## 🔶 2 settings change in Production/)
  })
})
