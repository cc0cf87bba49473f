// Builds the action, the CLI and the library into dist/, or into an empty folder that is given.
// The npm script is not called "build": npm would then install every dev dependency for an install from git.
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import ts from 'typescript'

const root = path.join(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

function save(name, content, mode) {
  fs.mkdirSync(path.dirname(path.join(dist, name)), {recursive: true})
  fs.writeFileSync(path.join(dist, name), content, {mode})
}

async function bundle(entry, folder, {esm = true, ...options} = {}) {
  const settings = {cache: false, quiet: true, license: 'licenses.txt', esm, ...options}
  const {code, assets} = await ncc(path.join(root, entry), settings)
  save(`${folder}/index.js`, code, code.startsWith('#!') ? 0o755 : undefined)
  for (const [name, {source}] of Object.entries(assets)) save(`${folder}/${name}`, source)
  save(`${folder}/package.json`, `{"type": "${esm ? 'module' : 'commonjs'}"}\n`)
}

// Node would print the line of ncc that threw, which is megabytes long.
process.on('uncaughtException', ({message}) => {
  console.error(message)
  process.exit(1)
})

process.chdir(root)
// A chunk that is no longer made would stay for ever.
if (!process.argv[2]) fs.rmSync(dist, {recursive: true, force: true})

// @actions/core brings undici, which takes longer to load than a usual run takes to work, and serves only proxies.
// So it is a bundle of its own, behind a file that loads it when it is first used.
await bundle('src/action/index.ts', '.', {externals: {undici: './undici/lazy.js'}})
await bundle('node_modules/undici/index.js', 'undici', {esm: false})
fs.copyFileSync(path.join(root, 'scripts/lazy-undici.cjs'), path.join(dist, 'undici/lazy.js'))

// Node starts CommonJS sooner. The action cannot be that: the artifact client then fails to load.
// Minifying spares it much of the parsing, which is a large part of a usual run.
await bundle('src/cli/index.ts', 'cli', {esm: false, minify: true, externals: {undici: '../undici/lazy.js'}})
await bundle('src/index.ts', 'library')

// The library's types refer to nothing outside its entry file, so that file's declarations are all there is.
const entry = fs.readFileSync(path.join(root, 'src/index.ts'), 'utf8')
save(
  'library/index.d.ts',
  ts.transpileDeclaration(entry, {compilerOptions: {newLine: ts.NewLineKind.LineFeed}}).outputText
)
