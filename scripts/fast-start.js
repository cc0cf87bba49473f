// Rewrites a CommonJS bundle so that Node starts it sooner. CONTRIBUTING.md has the gain of each step.

/** @actions/core loads these, and with them http, https and tls, for features that we never use. They are not bundled. */
export const UNUSED_MODULES = ['./oidc-utils.js', '@actions/exec']

/** Most runs start no git, compute no hash and compress nothing. */
const RARELY_USED_MODULES = ['node:child_process', 'node:crypto', 'node:zlib']

export function optimizeForStart(code) {
  return escapeNonAscii(requireLazily(code, [...UNUSED_MODULES, ...RARELY_USED_MODULES]))
}

/** Each module is then loaded when one of its exports is first read. A default import reads one at once. */
function requireLazily(code, modules) {
  return code.replace(/require\("([^"]+)"\)/g, (call, name) =>
    modules.includes(name) ? `new Proxy({},{get:(_,key)=>${call}[key]})` : call
  )
}

/** Node need not decode an ASCII file, and keeps it in half the memory. */
function escapeNonAscii(code) {
  return code.replace(/[^\0-\x7f]/g, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
