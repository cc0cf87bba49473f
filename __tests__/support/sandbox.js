import {afterAll} from '@jest/globals'
import {execFileSync, execSync, spawn} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {parse as parseYaml} from 'yaml'
import {HASH_FILE, hashSource} from '../../scripts/source-hash.js'
import {deriveAll} from '../../src/commands/derive.js'
import {run} from '../../src/commands/run.js'
import {DISK} from '../../src/files/disk.js'
import {Workspace} from '../../src/files/workspace.js'
import {readOptions} from '../../src/options/read-options.js'
import {createContext} from '../../src/pipeline/context.js'
import {renderReportFiles} from '../../src/report/report-files.js'
import {PROJECT, readProjectFile} from './project.js'

const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-')))
afterAll(() => fs.rmSync(scratch, {recursive: true, force: true}))

const DEFAULT_INPUTS = Object.entries(parseYaml(readProjectFile('action.yml')).inputs).map(([name, input]) => [
  name,
  input.default ?? ''
])

/** Node cannot start on Windows without SystemRoot, nor git without PATH. Nothing else of the test's own environment reaches the bundle. */
const SYSTEM = {SystemRoot: process.env.SystemRoot, PATH: process.env.PATH}

const GIT_OPTIONS = ['user.name=test', 'user.email=test@example.com', 'maintenance.auto=false'].flatMap(one => [
  '-c',
  one
])

/** The bundle runs from a copy, so that a missing module is not found in node_modules by luck. */
export function bundle(entry) {
  const copy = path.join(scratch, 'dist')
  if (!fs.existsSync(copy)) fs.cpSync(freshDist(), copy, {recursive: true})
  return path.join(copy, entry)
}

export function freshDist() {
  if (globalThis.IS_SOURCE_ONLY) throw new Error('This test starts the bundle. Declare it with bundleTest.')
  if (readProjectFile(`dist/${HASH_FILE}`) !== hashSource(PROJECT)) {
    throw new Error('dist/ was built from other sources. Run "npm run bundle".')
  }
  return path.join(PROJECT, 'dist')
}

/** A real folder with files in it, and three ways to run the product there. */
export class Sandbox {
  root = fs.mkdtempSync(path.join(scratch, 'workspace-'))

  /** `files` maps paths to bytes, text, or a value to be saved as indented JSON. */
  constructor(files = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content)
  }

  copy() {
    const other = new Sandbox()
    fs.cpSync(this.root, other.root, {recursive: true})
    return other
  }

  path(name) {
    return path.join(this.root, name)
  }

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), {recursive: true})
    const isRaw = typeof content === 'string' || ArrayBuffer.isView(content)
    fs.writeFileSync(this.path(name), isRaw ? content : `${JSON.stringify(content, undefined, 2)}\n`)
  }

  link(name, target) {
    fs.mkdirSync(path.dirname(this.path(name)), {recursive: true})
    fs.symlinkSync(target, this.path(name))
  }

  text(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  json(name) {
    return JSON.parse(this.text(name))
  }

  /** Every file and folder below `folder`, with a file's bytes, so that a stray write of any kind shows. */
  snapshot(folder = '.') {
    const names = fs.existsSync(this.path(folder)) ? fs.readdirSync(this.path(folder), {recursive: true}) : []
    const readContent = file => (fs.lstatSync(file).isFile() ? fs.readFileSync(file, 'latin1') : null)
    return Object.fromEntries(
      names.map(name => [name.replaceAll('\\', '/'), readContent(this.path(`${folder}/${name}`))])
    )
  }

  files(folder = 'transformed-settings') {
    const entries = Object.entries(this.snapshot(folder))
    return entries.flatMap(([name, content]) => (content === null ? [] : [name])).sort()
  }

  git(...args) {
    return execFileSync('git', [...GIT_OPTIONS, ...args], {cwd: this.root, encoding: 'utf8', stdio: 'pipe'}).trim()
  }

  /** Commits all files as they are, and then makes `edits`: new content, or undefined to delete. */
  commit(edits = {}) {
    // One shell, because Jest is slow to start a process.
    const steps = ['init --template=', 'add --all', 'commit --quiet --allow-empty --message=test']
    execSync(steps.map(step => `git ${GIT_OPTIONS.join(' ')} ${step}`).join(' && '), {cwd: this.root, stdio: 'pipe'})
    for (const [name, content] of Object.entries(edits)) {
      if (content === undefined) fs.rmSync(this.path(name), {recursive: true})
      else this.write(name, content)
    }
    return this
  }

  context(inputs, variables = {}, purpose) {
    const given = readOptions(name => String(inputs[name] ?? ''), purpose)
    return createContext(given, new Workspace(this.root, DISK), variables)
  }

  /** The pipeline in this process, which is much quicker than starting the bundle. */
  async run(inputs = {}, variables = {}) {
    const result = await run(this.context(inputs, variables), renderReportFiles)
    return {
      ...result,
      codes: result.diagnostics.map(({code}) => code),
      messages: result.diagnostics.map(({message}) => message).join('\n'),
      noticeCodes: result.notices.map(({code}) => code),
      names: result.environments.map(({name}) => name)
    }
  }

  derive(original, inputs) {
    return deriveAll(original, this.context(inputs, {}, {isDerive: true}))
  }

  /** The bundled action, started as a runner starts it. */
  async action(inputs = {}, env = {}) {
    const runner = fs.mkdtempSync(path.join(scratch, 'runner-'))
    const [outputFile, summaryFile] = ['output', 'summary'].map(name => path.join(runner, name))
    for (const file of [outputFile, summaryFile]) fs.writeFileSync(file, '')
    const typed = [...DEFAULT_INPUTS, ...Object.entries(inputs)]
    const finished = await this.start([bundle('index.js')], {
      ...Object.fromEntries(typed.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
      GITHUB_WORKSPACE: this.root,
      GITHUB_OUTPUT: outputFile,
      GITHUB_STEP_SUMMARY: summaryFile,
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_RUN_ID: '7',
      ...env
    })
    const [rawOutputs, summary] = [outputFile, summaryFile].map(file => fs.readFileSync(file, 'utf8'))
    const annotations = readAnnotations(finished.stdout)
    return {
      ...finished,
      summary,
      annotations,
      codes: annotations.flatMap(({severity, title}) => (severity === 'notice' ? [] : [title])),
      noticeCodes: annotations.flatMap(({severity, title}) => (severity === 'notice' ? [title] : [])),
      outputs: readOutputs(rawOutputs),
      everything: finished.stdout + finished.stderr + summary + rawOutputs
    }
  }

  cli(args, env = {}) {
    return this.start([bundle('cli/index.js'), ...args], env)
  }

  start(args, env) {
    const child = spawn(process.execPath, args, {cwd: this.root, env: {...SYSTEM, ...env}})
    const streams = {stdout: '', stderr: ''}
    for (const name of Object.keys(streams)) child[name].setEncoding('utf8').on('data', text => (streams[name] += text))
    return new Promise(resolve => child.on('close', (status, signal) => resolve({status, signal, ...streams})))
  }
}

/** A sandbox with one base and its QA transform. */
export const pair = (base, transform, more) =>
  new Sandbox({'appsettings.json': base, 'appsettings.QA.json': transform, ...more})

export const QA_OUTPUT = 'transformed-settings/QA/appsettings.json'

function readAnnotations(log) {
  return log.split(/\r?\n/).flatMap(line => {
    const [, severity, properties, message] = /^::(error|warning|notice) ?(.*?)::(.*)$/.exec(line) ?? []
    if (!severity) return []
    return [{severity, message, ...Object.fromEntries(properties.split(',').map(property => property.split('=')))}]
  })
}

/** The toolkit writes each output as three lines: name<<delimiter, the value, the delimiter. */
function readOutputs(text) {
  const lines = text.split(/\r?\n/)
  return Object.fromEntries(
    lines.flatMap((line, i) => (i % 3 === 0 && line ? [[line.split('<<')[0], lines[i + 1]]] : []))
  )
}
