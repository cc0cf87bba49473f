import {outputsOf, type Plan} from './build/plan.js'

/** Below this many bytes of output, a run is over before the flags could pay for themselves. */
const SIZEABLE_JOB = 2 ** 19
/** The last Node that was measured. V8 complains on standard error of a flag that it no longer has. */
const NEWEST_NODE = 24

/**
 * V8 is tuned for servers. On a job that ends within seconds, it grows its young generation
 * and inlines functions at a cost that never pays back. Neither flag changes what code does.
 */
export async function tuneEngineFor({environments}: Plan): Promise<void> {
  const size = outputsOf(environments).reduce((sum, {base}) => sum + base.size(), 0)
  if (size < SIZEABLE_JOB || parseInt(process.versions.node, 10) > NEWEST_NODE) return
  const {setFlagsFromString} = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--no-turbo-inlining')
}
