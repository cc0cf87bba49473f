import type * as ChildProcess from 'node:child_process'
import type * as Crypto from 'node:crypto'
import modules from 'node:module'

// Most runs need neither of these, and loading them adds several percent to a usual run of the CLI.
const load = modules.createRequire(process.execPath)

export const childProcess = (): typeof ChildProcess => load('node:child_process') as typeof ChildProcess

export function computeHash(bytes: Buffer, algorithm: string, encoding: 'base64' | 'hex'): string {
  return (load('node:crypto') as typeof Crypto).createHash(algorithm).update(bytes).digest(encoding)
}
