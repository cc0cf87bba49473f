// Times whole processes side by side, and prints the tables of docs/performance.md.
import assert from 'node:assert/strict'
import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {CONTENDERS, hasJq} from './contenders.js'
import {JOBS, writeJob} from './jobs.js'

const PEERS = ['lossy script', 'json-merger', ...(hasJq ? ['jq'] : [])]
const HEATS = [
  {job: 'usual', rounds: 21, names: ['node -e 0', 'action', 'action, **', 'CLI', ...PEERS]},
  {job: 'crowded', rounds: 21, names: ['action, **']},
  {job: 'monorepo', rounds: 9, names: ['action', 'CLI', ...PEERS]},
  {job: 'compared', rounds: 9, names: ['action', 'action, compare-to']},
  {job: 'large', rounds: 9, names: ['action', 'CLI', ...PEERS]},
  {job: 'tenfold', rounds: 3, names: ['action', 'CLI', ...PEERS]}
]

function launch(folder, {command, args, env}, preload = []) {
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

/** An untimed first run warms the caches, gives the memory, and shows that all contenders build the same settings. */
function warmUp(folder, names, sample) {
  const results = new Set()
  const peaks = names.map(name => {
    const contender = CONTENDERS[name]
    const isNode = contender.command === process.execPath
    const {peakKiB} = launch(folder, contender, isNode ? ['-r', path.join(import.meta.dirname, 'peak-memory.cjs')] : [])
    if (!contender.writesNothing) results.add(fs.readFileSync(path.join(folder, sample), 'utf8').trim())
    return isNode ? Math.round(peakKiB / 1024) : undefined
  })
  assert.equal(results.size, 1, 'The contenders disagree.')
  return peaks
}

function runHeat({job, rounds, names}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-bench-'))
  try {
    const peaks = warmUp(folder, names, writeJob(folder, JOBS[job]).at(-1))
    // Taking turns spreads the machine's moods over all contenders.
    const times = Array.from({length: rounds}, () => names.map(name => launch(folder, CONTENDERS[name]).ms))
    const median = index => times.map(round => round[index]).sort((a, b) => a - b)[rounds >> 1]
    return Object.fromEntries(names.map((name, index) => [name, {ms: median(index), mib: peaks[index]}]))
  } finally {
    fs.rmSync(folder, {recursive: true, force: true})
  }
}

const results = Object.fromEntries(HEATS.map(heat => [heat.job, runHeat(heat)]))
const row = cells => console.log(`| ${cells.join(' | ')} |`)
const cell = result => (result ? `${Math.round(result.ms)} ms${result.mib ? `, ${result.mib} MiB` : ''}` : '')

console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`)
const jobs = Object.keys(results)
row(['', ...jobs])
row(['---', ...jobs.map(() => '---')])
for (const name of new Set(HEATS.flatMap(({names}) => names))) row([name, ...jobs.map(job => cell(results[job][name]))])

const {usual, crowded, monorepo, compared, large, tenfold} = results
const ratio = (a, b) => (a && b ? (a.ms / b.ms).toFixed(2) : 'not measured')
console.log()
row(['Ratio', 'Measured', 'Target'])
row(['---', '---', '---'])
row(['usual: action / node -e 0', ratio(usual.action, usual['node -e 0']), 'at most 4.2'])
row(['usual: CLI / node -e 0', ratio(usual.CLI, usual['node -e 0']), 'at most 2.3'])
row(['monorepo: action / lossy script', ratio(monorepo.action, monorepo['lossy script']), 'at most 3.3'])
row(['monorepo: action / json-merger', ratio(monorepo.action, monorepo['json-merger']), 'aim: below 1'])
row(['compared: with compare-to / without', ratio(compared['action, compare-to'], compared.action), 'at most 1.5'])
row(['monorepo: jq / action', ratio(monorepo.jq, monorepo.action), 'at least 10'])
row(['large: action / lossy script', ratio(large.action, large['lossy script']), 'at most 2'])
row(['action: tenfold / large', ratio(tenfold.action, large.action), 'at most 10'])
row(['action, **: crowded / usual', ratio(crowded['action, **'], usual['action, **']), 'at most 1.3'])
row(['tenfold: memory of the action', `${tenfold.action.mib} MiB`, 'under 600 MiB'])
