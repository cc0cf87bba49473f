import {attemptSilently, type Problem} from '../../diagnostics/problem.js'
import {listOf} from '../../diagnostics/wording.js'
import {decode} from '../../json/reading/decode.js'
import {findDifferences} from '../../json/values/differences.js'
import {parseDocument} from '../../json/reading/parse.js'
import {quotePath} from '../../json/tree/path.js'
import type {SecretPaths} from '../../transform/editing/secret-paths.js'
import type {FileWrite} from '../writing/destinations.js'

/** For `check`: says how the file on disk differs from what the run would write. It names settings, never values. */
export function describeStaleness({name, bytes, existing}: FileWrite, secrets: SecretPaths): Problem {
  const message = `${name} ${existing ? describeDifference(name, existing.bytes, bytes, secrets) : 'is missing'}.`
  return {code: 'out-of-date', file: name, message: `${message} Run without check, and commit the result.`}
}

function describeDifference(name: string, onDisk: Buffer, wanted: Buffer, secrets: SecretPaths): string {
  const [actual, expected] = [onDisk, wanted].map(bytes => attemptSilently(() => parseDocument(decode(name, bytes))))
  if (!actual) return 'differs, and is not valid JSON settings'
  const settings = new Set(findDifferences(actual, expected).map(path => quotePath(secrets.clip(path))))
  if (settings.size > 0) return `differs in ${listOf([...settings], 20)}`
  return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding'
}
