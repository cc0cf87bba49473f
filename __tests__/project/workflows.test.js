// No runner can start in a test, so GitHub's own parser checks what a runner would read.
import {describe, expect, test} from '@jest/globals'
import {validate} from '@actions/languageservice'
import {spawnSync} from 'node:child_process'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {parse, stringify} from 'yaml'
import {readOptions} from '../../src/options/read-options.js'
import {OPTION_LIST} from '../../src/options/table.js'
import {snippets, findTables} from '../support/markdown.js'
import {posixTest, projectFiles, readProjectFile} from '../support/project.js'
import {bash} from '../support/runners.js'
import {pair, Sandbox} from '../support/sandbox.js'

const action = parse(readProjectFile('action.yml'))
const reusable = parse(readProjectFile('.github/workflows/transform.yml'))
const OUR_ACTION = /^(\.\/|\.\/\.settings-transform|YOUR-ORG\/settings-transform@v1)$/
const OUR_WORKFLOW = /^(\.|YOUR-ORG\/settings-transform)\/\.github\/workflows\/transform\.yml(@v1)?$/

/** A snippet shows only steps, or only jobs. */
function asWorkflow(snippet) {
  const part = parse(snippet)
  return stringify({
    on: 'push',
    ...(Array.isArray(part) ? {jobs: {job: {'runs-on': 'ubuntu-latest', steps: part}}} : part)
  })
}

const RELEASE = '.github/workflows/release.yml'

const WORKFLOWS = [
  ...['.github/workflows', 'examples/workflows', 'examples/shop/.github']
    .flatMap(folder => projectFiles(folder, '.yml'))
    .filter(file => file !== RELEASE)
    .map(file => [file, readProjectFile(file)]),
  ...snippets('yaml').map(([title, text]) => [title, asWorkflow(text)])
]

let documents = 0
async function validateYaml(text, name = '.github/workflows/workflow.yml') {
  const document = TextDocument.create(`file:///${documents++}/${name}`, 'yaml', 1, text)
  const fileProvider = {getFileContent: async () => ({name: 'transform.yml', content: stringify(reusable)})}
  return (await validate(document, {fileProvider})).map(({message}) => message)
}

/** The inputs and outputs of ours that a workflow names, but that do not exist. */
function unknownNames(text) {
  const {jobs} = parse(text)
  const check = (user, reference, {inputs, outputs}) => [
    ...Object.keys(user.with ?? {}).filter(name => !(name in inputs)),
    ...[...text.matchAll(new RegExp(`${reference}\\.outputs\\.([\\w-]+)`, 'g'))]
      .map(([, name]) => name)
      .filter(name => !(name in outputs))
  ]
  return Object.entries(jobs).flatMap(([id, job]) => [
    ...(job.uses ? check(job, `needs\\.${id}`, reusable.on.workflow_call) : []),
    ...(job.steps ?? [])
      .filter(({uses}) => OUR_ACTION.test(uses))
      .flatMap(step => check(step, `steps\\.${step.id}`, action))
  ])
}

describe.each(WORKFLOWS)('%s', (_, text) => {
  const jobs = Object.values(parse(text).jobs)
  const steps = jobs.flatMap(job => job.steps ?? [])

  test('is valid, and names only inputs and outputs that exist', async () => {
    expect(await validateYaml(text)).toEqual([])
    expect(unknownNames(text)).toEqual([])
  })

  test('uses this project with values that it accepts', () => {
    const users = [...jobs, ...steps].filter(({uses}) => OUR_ACTION.test(uses) || OUR_WORKFLOW.test(uses))
    expect(users).not.toEqual([])
    for (const user of users) {
      const typed = name => String(user.with?.[name] ?? '').replace(/^\$\{\{.*\}\}$/, '')
      expect(readOptions(typed).problems).toEqual([])
    }
  })

  test('names bash for each script that needs it, because Windows runners default to PowerShell', () => {
    expect(steps.filter(({run = '', shell}) => /\$|\.sh\b|^\.ci\//.test(run) && !shell)).toEqual([])
  })

  test('is strict where it deploys, and reviews with the options that it deploys with', () => {
    const runs = [...jobs, ...steps].filter(({uses}) => OUR_ACTION.test(uses) || OUR_WORKFLOW.test(uses))
    // The review of the whole repository only shows changes. A second step is the gate.
    const gates = runs.filter(({with: inputs = {}}) => inputs['source-directory'] !== '**')
    const shared = gates.map(({with: inputs = {}}) => [inputs.strictness, inputs['transform-directory']])
    const deploys = /deploy\.sh|dotnet publish/.test(text)
    expect(shared.filter(options => deploys && options.join() !== ['strict', ...shared[0].slice(1)].join())).toEqual([])
  })

  test('has no expression in a script', () => {
    expect(steps.filter(({run}) => run?.includes('${{'))).toEqual([])
  })
})

test('these checks find mistakes', async () => {
  const mistaken = asWorkflow(
    '- {id: s, uses: ./, with: {layot: flat}}\n- {run: x, if: steps.s.outputs.matrx, shel: bash}'
  )
  expect(await validateYaml(mistaken)).toEqual([expect.stringContaining('shel')])
  expect(unknownNames(mistaken)).toEqual(['layot', 'matrx'])
  expect(await validateYaml(stringify({...action, runs: {using: 'node24'}}), 'action.yml')).not.toEqual([])
})

test('action.yml is valid, and declares the options table', async () => {
  expect(await validateYaml(readProjectFile('action.yml'), 'action.yml')).toEqual([])
  expect(Object.entries(action.inputs)).toEqual(
    OPTION_LIST.map(([name, {description, default: fallback}]) => [name, {description, default: fallback}])
  )
})

test('action.yml and the docs declare the outputs that the action sets', async () => {
  const names = Object.keys((await pair({}, {}).action()).outputs)
  const documented = findTables(readProjectFile('docs/options.md')).find(([titles]) => titles.join() === 'Name,Value')
  expect(Object.keys(action.outputs)).toEqual(names)
  expect(documented.slice(1).map(([name]) => name.replaceAll('`', ''))).toEqual(names)
})

test('the reusable workflow passes on each option that makes sense in a job of its own', () => {
  const names = OPTION_LIST.map(([name]) => name).filter(
    name => !['in-place', 'backups', 'report-file', 'summary-file', 'variables', 'set-from-env'].includes(name)
  )
  expect(Object.keys(reusable.on.workflow_call.inputs)).toEqual(['runs-on', ...names])
  expect(reusable.jobs.transform.steps.at(-1).with).toEqual(
    Object.fromEntries(names.map(name => [name, `\${{ inputs.${name} }}`]))
  )
  expect(reusable.permissions).toEqual({contents: 'read'})
})

posixTest('the reusable workflow stops before any checkout if the runner does not say where it is from', () => {
  const [guard] = reusable.jobs.transform.steps
  expect(guard.if).toBe('${{ !job.workflow_repository || !job.workflow_sha }}')
  // Without a shell, a Windows runner uses PowerShell, which also has echo and exit.
  expect(guard.shell).toBeUndefined()
  expect(spawnSync('bash', ['-c', guard.run], {encoding: 'utf8'})).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error::.*2\.334/)
  })
})

posixTest('the release workflow is valid, refuses a tag of another version, and moves the major tag', async () => {
  expect(await validateYaml(readProjectFile(RELEASE))).toEqual([])
  const {steps} = parse(readProjectFile(RELEASE)).jobs.release
  const origin = new Sandbox()
  origin.git('init', '--bare')
  const clone = new Sandbox({'package.json': {version: '1.2.3'}}).commit()
  clone.git('push', origin.root, 'HEAD:refs/tags/v1')
  clone.commit().git('remote', 'add', 'origin', origin.root)
  const run = (name, GITHUB_REF_NAME) =>
    bash(steps.find(step => step.name?.startsWith(name)).run, clone.root, {GITHUB_REF_NAME})

  await expect(run('Check', 'v1.2.4')).rejects.toThrow()
  await run('Check', 'v1.2.3')
  await run('Move', 'v1.2.3')
  expect(origin.git('rev-parse', 'v1')).toBe(clone.git('rev-parse', 'HEAD'))
})
