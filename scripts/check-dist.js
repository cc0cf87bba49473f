// Fails unless dist/ is exactly what the sources build to.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

function readFolder(folder) {
  const files = fs.readdirSync(folder, {recursive: true}).filter(name => fs.statSync(path.join(folder, name)).isFile())
  return new Map(files.map(name => [name, fs.readFileSync(path.join(folder, name), 'latin1')]))
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-dist-'))
try {
  execFileSync(process.execPath, [path.join(import.meta.dirname, 'bundle.js'), scratch], {stdio: 'inherit'})
  const [committed, fresh] = [path.join(import.meta.dirname, '../dist'), scratch].map(readFolder)
  const stale = [...new Set([...committed.keys(), ...fresh.keys()])].filter(
    name => committed.get(name) !== fresh.get(name)
  )
  if (stale.length > 0) {
    console.error(
      `dist/ differs from a fresh build in ${stale.join(', ')}. Run "npm run bundle", and commit the result.`
    )
    process.exitCode = 1
  } else {
    console.log('dist/ equals a fresh build.')
  }
} finally {
  fs.rmSync(scratch, {recursive: true, force: true})
}
