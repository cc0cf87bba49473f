import {asIoProblem, errorCode, ioProblem} from '../../files/io-problem.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import type {RunKind} from '../../options/run-kind.js'
import {allOutputs, type Plan} from '../building/plan.js'

/** A lock that has not been renewed for this long was left by a killed run. */
const STALE_MS = 10_000
const MAX_WAIT_MS = 120_000
/** Windows gives EPERM or EBUSY for a lock that is just being deleted. A read-only folder gives it for good. */
const MAX_REFUSALS = 20

/** Runs `work` while no other run can edit the bases in place, if this run is going to. */
export async function withLocks<T>({environments}: Plan, kind: RunKind, work: () => T): Promise<T> {
  if (kind.target !== 'in-place' || kind.effect !== 'write') return work()
  const files = allOutputs(environments).map(({base}) => base)
  const names = new Map(files.map(file => [file.realPath(), file.name]))
  const releases: (() => Promise<void>)[] = []
  try {
    // Every run locks in the same order, so two cannot wait for each other.
    for (const [file, name] of [...names].sort(([a], [b]) => compareOrdinal(a, b))) {
      releases.push(await acquire(file, name))
    }
    for (const file of files) file.forget()
    return work()
  } finally {
    await Promise.allSettled(releases.map(release => release()))
  }
}

async function acquire(file: string, name: string): Promise<() => Promise<void>> {
  // Loaded late: it installs signal handlers that only in-place runs need.
  const {default: lockfile} = await import('proper-lockfile')
  const deadline = Date.now() + MAX_WAIT_MS
  let refusals = 0
  // The library's retries would also wait for a read-only folder, which never becomes writable.
  while (Date.now() < deadline) {
    try {
      // A lock that is lost does no harm: each file is compared with what was read before it is replaced.
      return await lockfile.lock(file, {stale: STALE_MS, realpath: false, onCompromised: () => undefined})
    } catch (error) {
      const code = errorCode(error)
      const mayPass = code === 'ELOCKED' || ((code === 'EPERM' || code === 'EBUSY') && ++refusals <= MAX_REFUSALS)
      if (!mayPass) throw asIoProblem('lock', name, error)
      await new Promise(resolve => setTimeout(resolve, 20 + Math.random() * 60))
    }
  }
  throw ioProblem(name, `Another run has locked the file for ${MAX_WAIT_MS / 1000} seconds. Run again later.`)
}
