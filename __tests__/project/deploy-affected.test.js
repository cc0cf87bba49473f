// Runs the example's script in a real repository, against a stand-in for GitHub's API on loopback.
import {expect, test} from '@jest/globals'
import {once} from 'node:events'
import http from 'node:http'
import {parse} from 'yaml'
import {readProjectFile} from '../support/project.js'
import {Sandbox} from '../support/sandbox.js'

const workflow = parse(readProjectFile('examples/workflows/deploy-affected.yml'))
const FILE = '.github/workflows/deploy.yml'

/** The history is: old, a change to the workflow, deployed, a commit that skipped CI, and the one that is pushed. */
async function compareTo(runs, env) {
  const sandbox = new Sandbox({[FILE]: 'one'})
    .commit({[FILE]: 'two'})
    .commit()
    .commit()
    .commit()
    .commit()
  const commits = {
    old: sandbox.git('rev-parse', 'HEAD~4'),
    deployed: sandbox.git('rev-parse', 'HEAD~2'),
    lost: '1'.repeat(40)
  }
  const describeRun = ({at = 'deployed', number = 8, minute = number, ...rest}) => ({
    head_sha: commits[at],
    run_number: number,
    run_attempt: 1,
    status: 'completed',
    conclusion: 'success',
    created_at: new Date(number * 60_000).toISOString(),
    updated_at: new Date(minute * 60_000).toISOString(),
    ...rest
  })
  const server = http.createServer(({url, headers}, response) => {
    const isKnown =
      url.startsWith('/repos/acme/shop/actions/workflows/deploy.yml/runs?') && headers.authorization === 'Bearer t'
    response.statusCode = isKnown ? 200 : 404
    const waiting = [10, 9].map(number => ({number, status: 'in_progress', conclusion: null}))
    const end = 100 * Number(/[?&]page=(\d+)/.exec(url)[1])
    response.end(JSON.stringify({workflow_runs: [...waiting, ...runs].slice(end - 100, end).map(describeRun)}))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  sandbox.write('script', workflow.jobs.previous.steps.at(-1).run)
  sandbox.write('output', '')
  const {status} = await sandbox.start(['script'], {
    TOKEN: 't',
    GITHUB_API_URL: `http://127.0.0.1:${server.address().port}`,
    GITHUB_REPOSITORY: 'acme/shop',
    GITHUB_WORKFLOW_REF: `acme/shop/${FILE}@refs/heads/main`,
    GITHUB_EVENT_NAME: 'push',
    GITHUB_RUN_NUMBER: '9',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_OUTPUT: sandbox.path('output'),
    ...env
  })
  server.close()
  expect(status).toBe(0)
  return sandbox.text('output').replace(commits.deployed, 'deployed')
}

const older = (length, minutesApart = 1) => Array.from({length}, (_, index) => ({number: 8 - index * minutesApart}))

test.each([
  ['a success', [{}]],
  ['a success after thousands, over years', older(2000, 1000)],
  ['a success after a failure', [{}, {number: 7, conclusion: 'failure'}]],
  ['a success that ended after a waiting run was replaced', [{conclusion: 'cancelled'}, {number: 7, minute: 9}]]
])("after %s, it compares with that run's commit", async (_, runs) => {
  expect(await compareTo(runs)).toBe('commit=deployed\n')
})

test.each(
  [
    ['no earlier run', []],
    ...['failure', 'cancelled', 'skipped'].map(conclusion => [conclusion, [{conclusion}, {number: 7}]]),
    ['an old run that was run again', [{}, {number: 7, minute: 20, run_attempt: 2}]],
    ['the same, beyond the first page', [...older(250), {number: -300, minute: 20, run_attempt: 2}]],
    ['more recent runs than it reads', older(1100)],
    ['an earlier run that the API shows as unfinished', [{status: 'in_progress', conclusion: null}, {number: 7}]],
    ['a change to the workflow', [{at: 'old'}]],
    ['a forced push', [{at: 'lost'}]],
    ['an error of the API', [{}], {TOKEN: 'wrong'}],
    ['a start by hand', [{}], {GITHUB_EVENT_NAME: 'workflow_dispatch'}],
    ['a second attempt', [{}], {GITHUB_RUN_ATTEMPT: '2'}]
  ].map(([title, runs, env = {}]) => [title, runs, env])
)('after %s, it deploys everything', async (_, runs, env) => {
  expect(await compareTo(runs, env)).toBe('')
})

test('runs do not overlap, and none is cancelled halfway', () => {
  expect(workflow.concurrency).toEqual({group: 'deploy-settings', 'cancel-in-progress': false})
})
