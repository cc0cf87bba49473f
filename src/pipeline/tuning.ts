import {attemptSilently} from '../diagnostics/problem.js'
import {outputsOf, type Plan} from './build/plan.js'

/** Below this many bytes of output, a run is over before the flags could pay for themselves. */
const LARGE_JOB = 2 ** 19
/** The last Node that was measured. V8 complains on standard error about a flag that it no longer has. */
const NEWEST_NODE = 24

/** V8 is tuned for servers. A job of a second never wins back a larger young generation, or the cost of inlining. */
export async function tuneEngineFor({environments}: Plan): Promise<void> {
  const size = outputsOf(environments).reduce(
    (sum, {base}) => sum + (attemptSilently(() => base.bytes().length) ?? 0),
    0
  )
  if (size < LARGE_JOB || parseInt(process.versions.node, 10) > NEWEST_NODE) return
  const {setFlagsFromString} = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--no-turbo-inlining')
  // Otherwise nearly every output gets a block of memory of its own.
  Buffer.poolSize = 2 ** 20
}
