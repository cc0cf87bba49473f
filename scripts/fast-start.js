// Rewrites a CommonJS bundle so that Node starts it sooner. CONTRIBUTING.md has the gain of each step.
import {addCompileHints} from './compile-hints.js'

/**
 * @actions/core loads these, and with them http, https and tls, for features that we never use. They are not bundled.
 */
export const UNUSED_MODULES = ['./oidc-utils.js', '@actions/exec']

/** Most runs start no git, compute no hash and compress nothing. */
const RARELY_USED_MODULES = ['node:child_process', 'node:crypto', 'node:zlib']

/** `code` must be minified. `hotFunctions` are the names of the functions that a usual run calls. */
export function optimizeForStart(code, hotFunctions) {
  const hinted = addCompileHints(code, hotFunctions)
  return useWebCrypto(requireLazily(hinted, [...UNUSED_MODULES, ...RARELY_USED_MODULES]))
}

/** Each module is then loaded when one of its exports is first read. A default import reads one at once. */
function requireLazily(code, modules) {
  return code.replace(/require\("([^"]+)"\)/g, (call, name) =>
    modules.includes(name) ? `new Proxy({},{get:(_,key)=>${call}[key]})` : call
  )
}

/** The parts of the toolkit that we use need only randomUUID. Web Crypto has the same function, and less to load. */
function useWebCrypto(code) {
  return code.replaceAll('require("crypto")', 'globalThis.crypto')
}
