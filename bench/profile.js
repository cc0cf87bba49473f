// Records which functions of dist/ the usual job calls. The next bundle has Node compile those at once.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {CONTENDERS} from './contenders.js'
import {JOBS} from './jobs.js'
import {launch} from './launch.js'

const PROFILE = path.join(import.meta.dirname, '../scripts/hot-functions.json')

function listCalledFunctions(contender) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-profile-'))
  try {
    JOBS.usual(folder)
    const coverage = path.join(folder, 'coverage')
    launch(folder, {...contender, env: {...contender.env, NODE_V8_COVERAGE: coverage}})
    const {result} = JSON.parse(fs.readFileSync(path.join(coverage, fs.readdirSync(coverage)[0]), 'utf8'))

    const [bundle] = contender.args
    const code = fs.readFileSync(bundle, 'utf8')
    const {functions} = result.find(({url}) => url === pathToFileURL(bundle).href)
    const isCalledDeclaration = ({functionName, ranges: [{count}]}) =>
      count > 0 && functionName !== '' && code.includes(`function ${functionName}(`)
    return [...new Set(functions.filter(isCalledDeclaration).map(({functionName}) => functionName))].sort()
  } finally {
    fs.rmSync(folder, {recursive: true, force: true})
  }
}

const profile = {action: listCalledFunctions(CONTENDERS.action), cli: listCalledFunctions(CONTENDERS.CLI)}
fs.writeFileSync(PROFILE, `${JSON.stringify(profile, undefined, 2)}\n`)
console.log(`The action calls ${profile.action.length} functions, and the CLI ${profile.cli.length}.`)
console.log('Run "npm run bundle" to use them.')
