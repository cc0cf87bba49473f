import {expect, test} from '@jest/globals'
import {execSync} from 'node:child_process'
import fs from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {PROJECT} from '../support/project.js'
import {freshDist, pair, QA_OUTPUT, Sandbox} from '../support/sandbox.js'

const shell = (command, {root}) => execSync(command, {cwd: root, encoding: 'utf8', stdio: 'pipe'}).trim()

/** What a clone has before anything is installed. */
function checkout() {
  const sandbox = new Sandbox()
  fs.cpSync(freshDist(), sandbox.path('dist'), {recursive: true})
  for (const name of ['package.json', 'transform.schema.json', 'examples', 'scripts']) {
    fs.cpSync(path.join(PROJECT, name), sandbox.path(name), {recursive: true})
  }
  return sandbox
}

const TYPESCRIPT_USER = `import {transform, type TransformResult} from 'settings-transform'
const {text, changes}: TransformResult = transform('{"A": 1}', '{"REPLACE|A": 2}', {strictness: 'strict'})
// @ts-expect-error The types are real ones.
transform('{}', '{}', {strictness: 'harsh'})
console.log(text, changes[0]?.kind)
`

const ORIGINS = {
  'npm pack': source => source.path(shell('npm pack --silent', source)),
  'a git URL'(source) {
    source.commit()
    return `git+${pathToFileURL(source.root)}`
  }
}

test.each(Object.keys(ORIGINS))(
  'the CLI and the typed library work when installed from %s, with nothing to download',
  origin => {
    const user = pair({A: 1}, {'REPLACE|A': 2}, {'package.json': {type: 'module'}, 'user.ts': TYPESCRIPT_USER})
    shell(`npm install --offline --no-audit --allow-git=root "${ORIGINS[origin](checkout())}"`, user)
    shell('npm exec --offline --no -- settings-transform', user)
    expect(user.json(QA_OUTPUT)).toEqual({A: 2})
    shell(`node "${path.join(PROJECT, 'node_modules/typescript/lib/tsc.js')}" --strict --module nodenext user.ts`, user)
    expect(shell('node user.js', user)).toBe('{"A": 2} replaced')
    const {resolve} = createRequire(user.path('user.js'))
    for (const name of ['transform.schema.json', 'package.json', 'dist/cli/index.js', 'dist/library/index.js']) {
      expect(resolve(`settings-transform/${name}`)).toBe(user.path(`node_modules/settings-transform/${name}`))
    }
  }
)

test('npm start needs nothing installed', () => {
  expect(shell('npm start', checkout())).toMatch(
    /Built 6 files[^]*"Url": "https:\/\/catalog\.example\.com"[^]*2 settings change in Production and Staging[^]*no longer overridden/
  )
})
