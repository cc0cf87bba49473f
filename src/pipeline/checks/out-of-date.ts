import {attemptSilently, type Problem} from '../../diagnostics/problem.js'
import {listOf} from '../../diagnostics/wording.js'
import {FORMATS, type Format} from '../../json/printing/formats.js'
import {decode} from '../../json/reading/decode.js'
import {quotePath, type Path} from '../../json/tree/path.js'
import {findDifferences} from '../../json/values/differences.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import {outputsOf} from '../build/plan.js'
import type {Context} from '../context.js'
import {parseBytes} from '../files/read-file.js'
import {statusOf, type FileWrite} from '../writing/destinations.js'
import type {Placement} from '../writing/placement.js'

const CURE = 'Run without check, and commit the result.'

/** `out-of-date`: with `check`, the disk is not as the run would leave it. */
export function checkUpToDate({environments, pruned, copies, options, workspace, report}: Placement & Context): void {
  for (const {write, editor} of outputsOf(environments)) {
    if (statusOf(write) !== 'unchanged') report(describeStaleness(write, FORMATS[options.format], editor.secrets))
  }
  for (const {name} of copies)
    report({code: 'out-of-date', file: name, message: `The compressed copy differs from its file. ${CURE}`})
  for (const file of pruned.map(absolute => workspace.display(absolute))) {
    report({code: 'out-of-date', file, message: `${file} would be deleted by prune. ${CURE}`})
  }
}

/** Says how the file on disk differs from what the run would write. It names settings, never values. */
function describeStaleness({name, bytes, existing}: FileWrite, format: Format, secrets: SecretPaths): Problem {
  const paths = existing && attemptSilently(() => differingPaths(name, existing.bytes, bytes, format))
  const state = existing ? describeDifference(paths, secrets) : 'is missing'
  return {code: 'out-of-date', file: name, message: `${name} ${state}. ${CURE}`}
}

function describeDifference(paths: readonly Path[] | undefined, secrets: SecretPaths): string {
  if (!paths) return 'differs, and is not valid JSON settings'
  const settings = new Set(paths.map(path => quotePath(secrets.clip(path))))
  if (settings.size > 0) return `differs in ${listOf([...settings], 20)}`
  return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding'
}

function differingPaths(name: string, onDisk: Buffer, wanted: Buffer, {variables}: Format): Path[] | undefined {
  if (!variables) {
    const [actual, expected] = [onDisk, wanted].map(bytes => parseBytes(bytes, name))
    return actual && expected && findDifferences(actual, expected, 'sensitive').map(({path}) => path)
  }
  const [actual, expected] = [onDisk, wanted].map(
    bytes => new Map(bytes.length > 0 ? variables.read(decode(name, bytes).text) : [])
  )
  return [...new Set([...(expected?.keys() ?? []), ...(actual?.keys() ?? [])])]
    .filter(variable => actual?.get(variable) !== expected?.get(variable))
    .map(variable => variable.split('__'))
}
