// Stand-ins for a GitHub runner, an Azure agent and Docker. Each runs the commands of a whole example file with bash.
// They leave out the steps that install .NET or this tool, and fail on any kind of step that they do not know.
import {spawn} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {parse} from 'yaml'
import {ArtifactService} from './artifact-service.js'
import {DOTNET_ENVIRONMENT} from './dotnet.js'
import {readProjectFile} from './project.js'
import {bundle, Sandbox} from './sandbox.js'

const tools = new Sandbox({
  'settings-transform': `#!/bin/sh\nexec "${process.execPath}" "${bundle('cli/index.js')}" "$@"\n`
})
fs.chmodSync(tools.path('settings-transform'), 0o755)

const copy = (from, to) => fs.cpSync(from, to, {recursive: true})

/** Resolves to the output, and rejects with it if the script fails. A web app is stopped once it has started. */
export function bash(script, cwd, variables) {
  if (script.startsWith('npm install --global')) return Promise.resolve('')
  const env = {...DOTNET_ENVIRONMENT, PATH: `${tools.root}:${process.env.PATH}`, ASPNETCORE_URLS: 'http://127.0.0.1:0'}
  const child = spawn('bash', ['-e', '-c', script], {cwd, env: {...env, ...variables}, detached: true})
  let output = ''
  let hasStarted = false
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', text => {
      output += text
      if (!hasStarted && output.includes('Application started')) hasStarted = process.kill(-child.pid, 'SIGKILL')
    })
  }
  return new Promise((resolve, reject) =>
    child.on('close', status => (status === 0 || hasStarted ? resolve(output) : reject(new Error(output))))
  )
}

/** One job of GitHub Actions, in a new workspace, which it returns. `artifacts` has a folder for each artifact. */
export async function runSteps(steps, job) {
  const {repository, event, secrets = {}, matrix = {}, artifacts, workspace = new Sandbox()} = job
  const expand = value =>
    String(value).replace(
      /\$\{\{ (secrets|matrix)\.(\w+) \}\}/,
      (_, from, name) => ({secrets, matrix})[from][name] ?? ''
    )
  for (const step of steps.filter(one => isDue(one, event))) {
    const action = step.uses?.split('@')[0]
    const [inputs, variables] = [step.with, step.env].map(values => mapValues(values ?? {}, expand))
    if (step.run) await bash(step.run, workspace.root, variables)
    else if (action === 'actions/checkout') workspace.git('clone', repository.root, '.')
    else if (action === 'actions/upload-artifact') upload(workspace, inputs, artifacts)
    else if (action === 'actions/download-artifact') copy(artifacts.path(inputs.name), workspace.path(inputs.path))
    else if (action === 'YOUR-ORG/settings-transform') await runAction(workspace, inputs, variables, artifacts)
    else if (action !== 'actions/setup-dotnet') throw new Error(`Unknown step ${step.uses}`)
  }
  return workspace
}

function upload(workspace, inputs, artifacts) {
  const filter = file => inputs['include-hidden-files'] === 'true' || !path.basename(file).startsWith('.')
  fs.cpSync(workspace.path(inputs.path), artifacts.path(inputs.name), {recursive: true, filter})
}

/** Uploads go through the real artifact client. Returns the step's outputs. */
async function runAction(workspace, inputs, variables, artifacts) {
  const service = await new ArtifactService().start()
  const {status, stdout, outputs} = await workspace.action(inputs, {...variables, ...service.env})
  await service.stop()
  if (status !== 0) throw new Error(stdout)
  for (const name of service.finished()) {
    for (const [file, text] of Object.entries(service.open(name))) artifacts.write(`${name}/${file}`, text)
  }
  return outputs
}

function callReusableWorkflow(given, repository, artifacts) {
  const {inputs} = parse(readProjectFile('.github/workflows/transform.yml')).on.workflow_call
  const workspace = new Sandbox()
  workspace.git('clone', repository.root, '.')
  return runAction(workspace, {...mapValues(inputs, input => input.default ?? ''), ...given}, {}, artifacts)
}

/** `secrets` are by environment. Returns the artifacts. */
export async function runWorkflow(text, {repository, event, secrets = {}}) {
  const artifacts = new Sandbox()
  const outputsByJob = new Map()
  for (const [name, job] of Object.entries(parse(text).jobs)) {
    if (!isDue(job, event) || ![job.needs ?? []].flat().every(one => outputsByJob.has(one))) continue
    outputsByJob.set(name, job.uses && (await callReusableWorkflow(job.with, repository, artifacts)))
    for (const matrix of job.uses ? [] : listMatrixRows(job.strategy?.matrix, outputsByJob)) {
      const environment = matrix.environment ?? job.environment
      await runSteps(job.steps, {repository, event, artifacts, matrix, secrets: secrets[environment]})
    }
  }
  return artifacts
}

function listMatrixRows(matrix, outputsByJob) {
  if (typeof matrix !== 'string') return matrix?.environment.map(environment => ({environment})) ?? [{}]
  const [, job, output] = /needs\.(\w+)\.outputs\.([\w-]+)/.exec(matrix)
  return JSON.parse(outputsByJob.get(job)[output]).include
}

function isDue(stepOrJob, event) {
  return !stepOrJob.if || stepOrJob.if === `github.event_name == '${event}'`
}

/** Runs the named stages of an Azure pipeline. `groups` are the variable groups. */
export async function runStages(text, names, {repository, groups = {}}) {
  const artifacts = new Sandbox()
  let log = ''
  for (const {jobs, variables: [{group} = {}] = []} of parse(text).stages.filter(({stage}) => names.includes(stage))) {
    const agent = new Sandbox({'temp/.keep': ''})
    const sources = agent.path('s')
    const system = {TF_BUILD: 'True', PIPELINE_WORKSPACE: agent.root, AGENT_TEMPDIRECTORY: agent.path('temp')}
    const expand = value => value.replace(/\$\((\w+)\)/, (macro, name) => groups[group]?.[name] ?? macro)
    for (const step of jobs.flatMap(job => job.steps ?? job.strategy.runOnce.deploy.steps)) {
      if (step.bash) log += await bash(step.bash, sources, {...system, ...mapValues(step.env ?? {}, expand)})
      else if (step.checkout) agent.git('clone', repository.root, 's')
      else if (step.task === 'PublishBuildArtifacts@1') {
        copy(path.join(sources, step.inputs.PathtoPublish), artifacts.path(step.inputs.ArtifactName))
      } else if (step.task === 'DownloadBuildArtifacts@1') {
        const {artifactName, downloadPath} = step.inputs
        copy(
          artifacts.path(artifactName),
          path.join(downloadPath.replace('$(Pipeline.Workspace)', agent.root), artifactName)
        )
      } else if (step.task !== 'UseDotNet@2' && step.download !== 'none') {
        // Azure DevOps Server has no pipeline artifacts, so the steps publish and download are unknown too.
        throw new Error(`Unknown step ${JSON.stringify(step)}`)
      }
    }
  }
  return log
}

/** Each stage gets a folder as its root. Returns how to start the image. */
export async function buildImage(dockerfile, context, buildArguments) {
  const roots = new Map()
  let stage = {variables: {}}
  for (const [, instruction, text] of dockerfile.replaceAll('\\\n', '').matchAll(/^([A-Z]+) (.*)/gm)) {
    const [first, second, third] = text.split(' ')
    const [name, value] = first.split('=')
    if (instruction === 'FROM') roots.set(third, (stage = {root: new Sandbox(), variables: {}, env: {}}).root)
    else if (instruction === 'ARG') stage.variables[name] = buildArguments[name]
    else if (instruction === 'ENV') stage.env[name] = value.replace(/\$(\w+)/, (_, one) => stage.variables[one])
    else if (instruction === 'WORKDIR') fs.mkdirSync((stage.folder = stage.root.path(first)))
    else if (instruction === 'RUN') await bash(text, stage.folder, stage.variables)
    else if (instruction === 'ENTRYPOINT') stage.command = JSON.parse(text).join(' ')
    else if (instruction === 'COPY' && value) copy(roots.get(value).path(second), path.join(stage.folder, third))
    else if (instruction === 'COPY') copy(context.path(first), path.join(stage.folder, second))
    else if (instruction !== 'USER') throw new Error(`Unknown instruction ${instruction}`)
  }
  return variables => bash(stage.command, stage.folder, {...stage.env, ...variables})
}

function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value)]))
}
