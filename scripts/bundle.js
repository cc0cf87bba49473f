// Builds the action, the CLI and the library into dist/, or into an empty folder that is given.
// The npm script is not called "build": npm would then install every dev dependency for an install from git.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const root = path.join(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))
const ncc = path.join(root, 'node_modules/@vercel/ncc/dist/ncc/cli.js')

// ncc never empties its folder, so a chunk that is no longer made would stay for ever.
if (!process.argv[2]) fs.rmSync(dist, {recursive: true, force: true})
for (const [entry, folder] of [
  ['src/action/index.ts', dist],
  ['src/cli/index.ts', path.join(dist, 'cli')],
  ['src/index.ts', path.join(dist, 'library')]
]) {
  const args = [ncc, 'build', entry, '--out', folder, '--license', 'licenses.txt', '--no-cache', '--quiet']
  execFileSync(process.execPath, args, {cwd: root, stdio: 'inherit'})
}

// The library's types refer to nothing outside its entry file, so that file's declarations are all there is.
const entry = fs.readFileSync(path.join(root, 'src/index.ts'), 'utf8')
const {outputText} = ts.transpileDeclaration(entry, {compilerOptions: {newLine: ts.NewLineKind.LineFeed}})
fs.writeFileSync(path.join(dist, 'library/index.d.ts'), outputText)
