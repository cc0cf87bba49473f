// Builds the action, the CLI and the library into dist/, or into an empty folder that is given.
// The npm script is not called "build": npm would then install every dev dependency for an install from git.
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import ts from 'typescript'
import {listLicenses} from './licenses.js'
import {HASH_FILE, hashSource} from './source-hash.js'

const root = path.join(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

function save(name, content, mode) {
  fs.mkdirSync(path.dirname(path.join(dist, name)), {recursive: true})
  fs.writeFileSync(path.join(dist, name), content, {mode})
}

/** Returns the files that went into the bundle. */
async function bundle(entry, folder, options) {
  const {code, assets, stats} = await ncc(path.join(root, entry), {cache: false, quiet: true, ...options})
  save(`${folder}/index.js`, code, code.startsWith('#!') ? 0o755 : undefined)
  for (const [name, {source}] of Object.entries(assets)) save(`${folder}/${name}`, source)
  save(`${folder}/package.json`, `{"type": "${options.esm ? 'module' : 'commonjs'}"}\n`)
  return Array.from(stats.compilation.modules, ({resource}) => resource ?? '')
}

// Node would print the line of ncc that threw, which is megabytes long.
process.on('uncaughtException', ({message}) => {
  console.error(message)
  process.exit(1)
})

process.chdir(root)
// A chunk that is no longer made would stay for ever.
if (!process.argv[2]) fs.rmSync(dist, {recursive: true, force: true})

// Node starts CommonJS sooner. ncc's minifier keeps the names of functions, which bug reports need.
const program = {esm: false, minify: true}
const externals = {'@actions/artifact': './artifact/index.js'}
const action = await bundle('src/action/index.ts', '.', {...program, externals})
// The artifact client uses import.meta, so it is an ES module of its own.
const artifact = await bundle('node_modules/@actions/artifact/lib/artifact.js', 'artifact', {esm: true, minify: true})
const cli = await bundle('src/cli/index.ts', 'cli', program)
const library = await bundle('src/index.ts', 'library', {esm: true})

save('licenses.txt', listLicenses([...action, ...artifact]))
save('cli/licenses.txt', listLicenses(cli))
save('library/licenses.txt', listLicenses(library))

// The library's types refer to nothing outside its entry file, so that file's declarations are all there is.
const entry = fs.readFileSync(path.join(root, 'src/index.ts'), 'utf8')
save(
  'library/index.d.ts',
  ts.transpileDeclaration(entry, {compilerOptions: {newLine: ts.NewLineKind.LineFeed}}).outputText
)

save(HASH_FILE, hashSource(root))
