import {expect} from '@jest/globals'
import fs from 'node:fs'
import {posixTest} from '../support/project.js'
import {pair} from '../support/sandbox.js'

posixTest("a comparison does not start the program that the repository's core.fsmonitor names", async () => {
  const sandbox = pair({}, {}).commit()
  sandbox.write('.git/monitor', `#!/bin/sh\ntouch "${sandbox.path('started')}"\n`)
  fs.chmodSync(sandbox.path('.git/monitor'), 0o755)
  sandbox.git('config', 'core.fsmonitor', sandbox.path('.git/monitor'))
  expect((await sandbox.run({'compare-to': 'HEAD', 'dry-run': true})).codes).toEqual([])
  expect(fs.existsSync(sandbox.path('started'))).toBe(false)
})
