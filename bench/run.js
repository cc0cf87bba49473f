// Times whole processes side by side, and prints the tables of docs/performance.md.
// It exits with 1 if a ceiling is missed.
import assert from 'node:assert/strict'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {CONTENDERS, hasJq} from './contenders.js'
import {launch} from './launch.js'
import {measureCeilings} from './limits.js'
import {JOBS} from './jobs.js'

const PEERS = ['lossy script', 'json-merger', ...(hasJq ? ['jq'] : [])]
const BENCHMARKS = [
  {job: 'usual', rounds: 21, names: ['node -e 0', 'action', 'action, **', 'CLI', ...PEERS]},
  {job: 'monorepo', rounds: 9, names: ['action', 'CLI', ...PEERS]},
  {job: 'shared', rounds: 9, names: ['action']},
  {job: 'variables', rounds: 9, names: ['action', 'action, 1,000 variables']},
  {job: 'large', rounds: 9, names: ['action', 'CLI', ...PEERS]},
  {job: 'tenfold', rounds: 3, names: ['action', 'CLI', ...PEERS]},
  {job: 'crowded', rounds: 21, names: ['action, **']},
  {job: 'compared', rounds: 9, names: ['action', 'action, compare-to']},
  {job: 'new section', rounds: 5, names: ['dry run', 'dry run, compare-to']},
  {job: '800 sections', rounds: 5, names: ['dry run, compare-to']},
  {job: '8,000 sections', rounds: 5, names: ['dry run, compare-to']},
  {job: '500 tenants', rounds: 5, names: ['dry run']},
  {job: '5,000 tenants', rounds: 5, names: ['dry run']},
  {job: '300 moved', rounds: 5, names: ['dry run, transform-directory']},
  {job: '3,000 moved', rounds: 5, names: ['dry run, transform-directory']}
]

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
  assert.equal(results.size, sample ? 1 : 0, 'The contenders disagree.')
  return peaks
}

function runBenchmark({job, rounds, names}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'settings-transform-bench-'))
  try {
    const peaks = warmUp(folder, names, JOBS[job](folder))
    // Taking turns spreads the machine's changing load over all contenders.
    const times = Array.from({length: rounds}, () => names.map(name => launch(folder, CONTENDERS[name]).ms))
    const median = index => times.map(round => round[index]).sort((a, b) => a - b)[rounds >> 1]
    return Object.fromEntries(names.map((name, index) => [name, {ms: median(index), mib: peaks[index]}]))
  } finally {
    fs.rmSync(folder, {recursive: true, force: true})
  }
}

const results = Object.fromEntries(BENCHMARKS.map(benchmark => [benchmark.job, runBenchmark(benchmark)]))
const row = cells => console.log(`| ${cells.join(' | ')} |`)
const cell = result => (result ? `${Math.round(result.ms)} ms${result.mib ? `, ${result.mib} MiB` : ''}` : '')

console.log(`Node ${process.version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}\n`)
function table(titles, rows) {
  for (const cells of [titles, titles.map(() => '---'), ...rows]) row(cells)
  console.log()
}

const shared = BENCHMARKS.filter(({names}) => names.includes('CLI')).map(({job}) => job)
table(
  ['', ...shared],
  ['node -e 0', 'action', 'CLI', ...PEERS].map(name => [name, ...shared.map(job => cell(results[job][name]))])
)
table(
  ['Job', 'Run', 'Cost'],
  BENCHMARKS.filter(({job}) => !shared.includes(job)).flatMap(({job, names}) =>
    names.map(name => [job, name, cell(results[job][name])])
  )
)

const ceilings = measureCeilings(results)
const toCells = ({title, value, limit}) => [title, Number(value.toFixed(2)), limit, value <= limit ? 'met' : 'missed']
table(['Ceiling', 'Measured', 'At most', ''], ceilings.map(toCells))
if (ceilings.some(({value, limit}) => value > limit)) process.exitCode = 1
