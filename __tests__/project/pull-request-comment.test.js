// Runs the example's script with a stand-in for gh, which records what it is asked.
import {expect} from '@jest/globals'
import fs from 'node:fs'
import {parse} from 'yaml'
import {posixTest, readProjectFile} from '../support/project.js'
import {bash} from '../support/runners.js'
import {Sandbox} from '../support/sandbox.js'

const {run, env} = parse(readProjectFile('examples/workflows/pull-request-comment.yml')).jobs.review.steps.at(-1)

posixTest.each([
  ['no comment', '', 'pr comment 7 --body-file ./comment.md'],
  [
    'two comments',
    '11\n12',
    'api --silent --method PATCH repos/acme/shop/issues/comments/11 --field body=@./comment.md'
  ]
])('with %s, it writes one that names the head commit', async (_, IDS, call) => {
  const sandbox = new Sandbox({
    gh: '#!/bin/sh\nif [ "$2" = --paginate ]; then echo "$IDS"; else echo "$@" >> calls; fi\n',
    'settings.md': '## ✅ No environment changes\n'
  })
  fs.chmodSync(sandbox.path('gh'), 0o755)
  const variables = {GH_REPO: 'acme/shop', NUMBER: '7', HEAD_COMMIT: 'abc1234', MARK: env.MARK, RUNNER_TEMP: '.', IDS}
  await bash(run, sandbox.root, {...variables, PATH: `${sandbox.root}:${process.env.PATH}`})
  expect(env.HEAD_COMMIT).toBe('${{ github.event.pull_request.head.sha }}')
  expect(sandbox.text('calls')).toBe(`${call}\n`)
  expect(sandbox.text('comment.md')).toBe(`${env.MARK}\n## ✅ No environment changes\n\nFor commit abc1234.\n`)
})
