import fs from 'node:fs'
import path from 'node:path'
import {type DiskPath, inside, parentFolder} from '../../files/disk-path.js'
import type {FileWrite} from '../../files/file-write.js'
import {asIoProblem, errorCode, ioProblem} from '../../files/io-problem.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {allOutputs, type Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import type {ManifestFile} from './manifest-file.js'

/** A lock that has not been renewed for this long was left by a killed run. */
const STALE_MS = 10_000
const MAX_WAIT_MS = 120_000
/** Windows gives EPERM or EBUSY for a lock that is just being deleted. A read-only folder gives it for good. */
const MAX_REFUSALS = 20

/** A cancelled job ends as soon as the event loop turns, so a lock must be gone before that. */
const RELEASING_AT_ONCE = {
  ...fs,
  rmdir(lock: string, done: (error?: unknown) => void): void {
    try {
      fs.rmdirSync(lock)
    } catch (error) {
      return done(error)
    }
    done()
  }
}

/** Throws if one of the writes is to a file whose lock was refused. */
export type RequireLocks = (writes: readonly FileWrite[]) => void

/** Runs `work` while no other run can edit the files that this run reads and then rewrites: bases in place, and manifests. */
export async function withLocks<T>(
  {environments}: Plan,
  manifests: readonly ManifestFile[],
  {options: {kind}, workspace}: Context,
  work: (requireLocks: RequireLocks) => T
): Promise<T> {
  if (kind.effect !== 'write') return work(() => undefined)
  const bases = kind.target === 'in-place' ? allOutputs(environments).map(({base}) => base) : []
  const required = new Map(bases.map(file => [file.realPath(), file.name]))
  // A manifest may turn out to list none of our files, and may be in a folder that is not ours to write.
  const optional = manifests.map(
    ({absolute, name}) =>
      [inside(workspace.files.realPath(parentFolder(absolute)), path.basename(absolute)), name] as const
  )
  const refusals = new Map<DiskPath, unknown>()
  const releases: (() => Promise<void>)[] = []
  try {
    // Every run locks in the same order, so two cannot wait for each other.
    for (const [file, name] of [...new Map([...optional, ...required])].sort(([a], [b]) => compareOrdinal(a, b))) {
      try {
        releases.push(await acquire(file, name))
      } catch (error) {
        if (required.has(file)) throw error
        refusals.set(file, error)
      }
    }
    for (const file of bases) file.forget()
    return work(writes => {
      for (const {realPath} of writes) if (refusals.has(realPath)) throw refusals.get(realPath)
    })
  } finally {
    await Promise.allSettled(releases.map(release => release()))
  }
}

async function acquire(file: string, name: string): Promise<() => Promise<void>> {
  // Loaded late: it installs signal handlers that most runs do not need.
  const {default: lockfile} = await import('proper-lockfile')
  const deadline = Date.now() + MAX_WAIT_MS
  let refusals = 0
  // The library's retries would also wait for a read-only folder, which never becomes writable.
  while (Date.now() < deadline) {
    try {
      // A lock that is lost does no harm: each file is compared with what was read before it is replaced.
      return await lockfile.lock(file, {
        stale: STALE_MS,
        realpath: false,
        fs: RELEASING_AT_ONCE,
        onCompromised: () => undefined
      })
    } catch (error) {
      const code = errorCode(error)
      const mayPass = code === 'ELOCKED' || ((code === 'EPERM' || code === 'EBUSY') && ++refusals <= MAX_REFUSALS)
      if (!mayPass) throw asIoProblem('lock', name, error)
      await new Promise(resolve => setTimeout(resolve, 20 + Math.random() * 60))
    }
  }
  throw ioProblem(name, `Another run has locked the file for ${MAX_WAIT_MS / 1000} seconds. Run again later.`)
}
