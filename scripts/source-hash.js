// A hash of all that the bundle is built from. dist/ records it, so that the tests notice a stale bundle at once.
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'

export const HASH_FILE = 'source.sha256'

export function hashSource(root) {
  const names = fs.readdirSync(path.join(root, 'src'), {recursive: true}).map(name => name.replaceAll('\\', '/'))
  const hash = createHash('sha256')
  for (const name of names.filter(one => one.endsWith('.ts')).sort()) {
    hash.update(`${name}\0`).update(fs.readFileSync(path.join(root, 'src', name)))
  }
  return `${hash.digest('hex')}\n`
}
