import {outputsOf, type Plan} from './build/plan.js'

const MANY_OUTPUTS = 200
/** The last Node that was measured. V8 complains on standard error of a flag that it no longer has. */
const NEWEST_NODE = 24

/**
 * V8 is tuned for servers. On a job of many small files, which ends within a second, it grows its young generation
 * and inlines functions at a cost that never pays back. Neither flag changes what code does.
 */
export async function tuneEngineFor({environments}: Plan): Promise<void> {
  if (outputsOf(environments).length < MANY_OUTPUTS || parseInt(process.versions.node, 10) > NEWEST_NODE) return
  const {setFlagsFromString} = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--no-turbo-inlining')
}
