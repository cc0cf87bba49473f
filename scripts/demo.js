// Runs the bundled action as a runner would: on examples/, and then on a change to them. It needs only Node and git.
import {execFileSync, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const results = path.join(root, 'transformed-settings')

function runAction(workspace, summary, inputs) {
  const files = {
    GITHUB_STEP_SUMMARY: path.join(results, summary),
    GITHUB_OUTPUT: path.join(results, 'step-outputs.txt')
  }
  for (const file of Object.values(files)) fs.writeFileSync(file, '')
  const env = {...process.env, ...files, GITHUB_WORKSPACE: workspace, ...inputs}
  const {status, stdout} = spawnSync(process.execPath, [path.join(root, 'dist/index.js')], {env, encoding: 'utf8'})
  // A runner would turn these lines into annotations.
  const log = stdout.replace(/^::(\w+) title=([\w-]+).*?::/gm, '$1 $2: ')
  if (status === 0) return log
  console.error(log)
  process.exit(1)
}

function edit(file, from, to) {
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to))
}

fs.mkdirSync(results, {recursive: true})
console.log(`1. Building examples/\n\n${runAction(root, 'job-summary.md', {'INPUT_SOURCE-DIRECTORY': 'examples'})}`)
console.log(
  `transformed-settings/Production/appsettings.json:\n${fs.readFileSync(path.join(results, 'Production/appsettings.json'), 'utf8')}`
)

const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-demo-'))
try {
  fs.cpSync(path.join(root, 'examples'), copy, {recursive: true})
  const identity = ['-c', 'user.name=demo', '-c', 'user.email=demo@example.com', '-c', 'commit.gpgSign=false']
  for (const args of [['init'], ['add', '.'], ['commit', '--message=before']]) {
    execFileSync('git', [...identity, ...args], {cwd: copy, stdio: 'pipe'})
  }
  edit(path.join(copy, 'appsettings.json'), '"TimeoutSeconds": 30', '"TimeoutSeconds": 300')
  edit(path.join(copy, 'appsettings.Production.json'), /.*"REPLACE\|Url".*\n/, '')
  const log = runAction(copy, 'comparison.md', {
    'INPUT_COMPARE-TO': 'HEAD',
    'INPUT_DRY-RUN': 'true'
  })
  console.log("2. A pull request raises a timeout in the base, and loses a line of Production's transform\n")
  console.log(log.replace(/^transformed-settings.*\n/gm, ''))
} finally {
  fs.rmSync(copy, {recursive: true, force: true})
}
console.log('The two job summaries are job-summary.md and comparison.md in transformed-settings/.')
