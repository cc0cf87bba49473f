import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

/** Runs a contender once in a job's folder, with no outputs from an earlier run there. */
export function launch(folder, {command, args, env}, preload = []) {
  fs.rmSync(path.join(folder, 'out'), {recursive: true, force: true})
  for (const file of ['step-output', 'step-summary']) {
    fs.rmSync(path.join(folder, file), {force: true})
    fs.writeFileSync(path.join(folder, file), '')
  }
  const stdio = ['ignore', 'pipe', 'pipe', 'pipe']
  const started = performance.now()
  const child = spawnSync(command, [...preload, ...args], {cwd: folder, env, stdio, maxBuffer: Infinity})
  const ms = performance.now() - started
  assert.equal(child.status, 0, `${child.stdout}${child.stderr}`)
  return {ms, peakKiB: Number(String(child.output[3]))}
}
