// Builds the action, the CLI and the library into dist/, or into an empty folder that is given.
// The npm script is not called "build": npm would then install every dev dependency for an install from git.
import fs from 'node:fs'
import path from 'node:path'
import ncc from '@vercel/ncc'
import ts from 'typescript'
import {optimizeForStart, UNUSED_MODULES} from './fast-start.js'
import {HASH_FILE, hashSource} from './source-hash.js'

const root = path.join(import.meta.dirname, '..')
const dist = path.resolve(process.argv[2] ?? path.join(root, 'dist'))

function save(name, content, mode) {
  fs.mkdirSync(path.dirname(path.join(dist, name)), {recursive: true})
  fs.writeFileSync(path.join(dist, name), content, {mode})
}

async function bundle(entry, folder, {esm = true, rewrite = code => code, ...options} = {}) {
  const settings = {cache: false, quiet: true, license: 'licenses.txt', esm, ...options}
  const {code, assets} = await ncc(path.join(root, entry), settings)
  save(`${folder}/index.js`, rewrite(code), code.startsWith('#!') ? 0o755 : undefined)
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

// Node starts CommonJS sooner, and minifying spares it much of the parsing. Functions keep their names for bug reports.
function bundleForStart(entry, folder, hotFunctions, externals) {
  return bundle(entry, folder, {
    esm: false,
    minify: true,
    externals: {...Object.fromEntries(UNUSED_MODULES.map(name => [name, name])), ...externals},
    rewrite: code => optimizeForStart(code, hotFunctions)
  })
}

const hot = JSON.parse(fs.readFileSync(path.join(root, 'scripts/hot-functions.json'), 'utf8'))
await bundleForStart('src/action/index.ts', '.', hot.action, {'@actions/artifact': './artifact/lazy.cjs'})
await bundleForStart('src/cli/index.ts', 'cli', hot.cli)

// The artifact client loads only as an ES module, and takes longer to load than a usual run takes to work.
// So it is a bundle of its own, with its own @actions/core and proxy support.
await bundle('node_modules/@actions/artifact/lib/artifact.js', 'artifact')
fs.copyFileSync(path.join(root, 'scripts/lazy-artifact.cjs'), path.join(dist, 'artifact/lazy.cjs'))

await bundle('src/index.ts', 'library')

// The library's types refer to nothing outside its entry file, so that file's declarations are all there is.
const entry = fs.readFileSync(path.join(root, 'src/index.ts'), 'utf8')
save(
  'library/index.d.ts',
  ts.transpileDeclaration(entry, {compilerOptions: {newLine: ts.NewLineKind.LineFeed}}).outputText
)

save(HASH_FILE, hashSource(root))
