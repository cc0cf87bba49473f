import {attemptSilently, type Problem} from '../../diagnostics/problem.js'
import {listOf} from '../../diagnostics/wording.js'
import {quotePath} from '../../json/tree/path.js'
import {findDifferences} from '../../json/values/differences.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import {outputsOf} from '../build/plan.js'
import type {Context} from '../context.js'
import {parseBytes} from '../files/read-file.js'
import {statusOf, type FileWrite} from '../writing/destinations.js'
import type {Placement} from '../writing/placement.js'

const CURE = 'Run without check, and commit the result.'

/** `out-of-date`: with `check`, the disk is not as the run would leave it. */
export function checkUpToDate({environments, pruned, workspace, report}: Placement & Context): void {
  for (const {write, editor} of outputsOf(environments)) {
    if (statusOf(write) !== 'unchanged') report(describeStaleness(write, editor.secrets))
  }
  for (const file of pruned.map(absolute => workspace.display(absolute))) {
    report({code: 'out-of-date', file, message: `${file} would be deleted by prune. ${CURE}`})
  }
}

/** Says how the file on disk differs from what the run would write. It names settings, never values. */
function describeStaleness({name, bytes, existing}: FileWrite, secrets: SecretPaths): Problem {
  const message = `${name} ${existing ? describeDifference(name, existing.bytes, bytes, secrets) : 'is missing'}.`
  return {code: 'out-of-date', file: name, message: `${message} ${CURE}`}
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
