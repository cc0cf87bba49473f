// A hash of our own files that the bundle is built from. dist/ records it, so that the tests notice a stale bundle at
// once. The lockfile is left out, because each version of npm writes it differently; bundle:check covers dependencies.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const HASH_FILE = 'source.sha256'

const BUILD_FILES = ['tsconfig.json', 'scripts/bundle.js', 'scripts/licenses.js']

export function hashSource(root) {
  const sources = fs
    .readdirSync(path.join(root, 'src'), {recursive: true})
    .filter(name => name.endsWith('.ts'))
    .map(name => `src/${name.replaceAll('\\', '/')}`)
  const hash = createHash('sha256')
  for (const name of [...sources.sort(), ...BUILD_FILES]) {
    hash.update(`${name}\0`).update(fs.readFileSync(path.join(root, name)))
  }
  return `${hash.digest('hex')}\n`
}
