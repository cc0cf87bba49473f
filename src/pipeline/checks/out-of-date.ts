import {attemptSilently, type Problem} from '../../diagnostics/problem.js'
import {listOf} from '../../diagnostics/wording.js'
import {quotePath} from '../../json/tree/path.js'
import {findDifferences} from '../../json/values/differences.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import {outputsOf} from '../build/plan.js'
import {parseBytes} from '../files/read-file.js'
import {statusOf, type FileWrite} from '../writing/destinations.js'
import type {PlacedOutput} from '../writing/placement.js'
import type {Inspection} from './checks.js'

export function checkUpToDate({environments, report}: Inspection<PlacedOutput>): void {
  for (const {write, editor} of outputsOf(environments)) {
    if (statusOf(write) !== 'unchanged') report(describeStaleness(write, editor.secrets))
  }
}

/** Says how the file on disk differs from what the run would write. It names settings, never values. */
function describeStaleness({name, bytes, existing}: FileWrite, secrets: SecretPaths): Problem {
  const message = `${name} ${existing ? describeDifference(name, existing.bytes, bytes, secrets) : 'is missing'}.`
  return {code: 'out-of-date', file: name, message: `${message} Run without check, and commit the result.`}
}

function describeDifference(name: string, onDisk: Buffer, wanted: Buffer, secrets: SecretPaths): string {
  const [actual, expected] = [onDisk, wanted].map(bytes => attemptSilently(() => parseBytes(bytes, name)))
  if (!actual || !expected) return 'differs, and is not valid JSON settings'
  const settings = new Set(
    findDifferences(actual, expected, 'sensitive').map(({path}) => quotePath(secrets.clip(path)))
  )
  if (settings.size > 0) return `differs in ${listOf([...settings], 20)}`
  return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding'
}
