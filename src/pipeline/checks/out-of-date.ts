import {attemptSilently} from '../../diagnostics/problem.js'
import {formatList} from '../../diagnostics/wording.js'
import type {DiskPath} from '../../files/disk-path.js'
import type {ExtraWrite} from '../../files/file-write.js'
import {isFunctionsFile} from '../../hosts/azure-functions.js'
import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {decode, parseBytes} from '../../json/reading/decode.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Path} from '../../json/tree/path.js'
import {findDifferences} from '../../json/values/differences.js'
import type {Options} from '../../options/run-kind.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'
import type {Output} from '../building/output.js'
import type {Context} from '../context.js'

const FIX = 'Run without check, and commit the result.'

/** `out-of-date`: the disk is not as the run would leave it. It names settings, never values. */
export function checkUpToDate(
  outputs: readonly Output[],
  extraWrites: readonly ExtraWrite[],
  pruned: readonly DiskPath[],
  {options, workspace, report}: Context
): void {
  const fail = (file: string, state: string): void =>
    report({code: 'out-of-date', file, message: `The file ${state}. ${FIX}`})
  for (const {write, editor} of outputs) {
    const {name, bytes, existing} = write
    if (!existing) fail(name, 'is missing')
    if (!existing || existing.bytes.equals(bytes)) continue
    const paths = attemptSilently(() => differingPaths(existing.bytes, bytes, editor.base, options))
    fail(name, describeDifference(paths, editor.secrets))
  }
  for (const {name, action} of extraWrites) fail(name, `would be ${action}`)
  for (const file of pruned) fail(workspace.display(file), 'would be deleted by prune')
}

function describeDifference(paths: readonly Path[] | undefined, secrets: SecretPaths): string {
  if (!paths) return 'differs, and is not valid JSON settings'
  const settings = new Set(paths.map(path => secrets.quote(path)))
  if (settings.size > 0) return `differs in ${formatList([...settings], 20)}`
  return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding'
}

function differingPaths(onDisk: Buffer, wanted: Buffer, base: ParsedContainer, {format}: Options): Path[] | undefined {
  const host = VARIABLE_HOSTS.get(format)
  if (!host) {
    const actual = parseBytes(onDisk, '')
    const expected = parseBytes(wanted, '')
    return actual && expected && findDifferences(actual, expected, 'sensitive').map(({path}) => path)
  }
  const actual = host.read(decode('', onDisk).text)
  const expected = host.read(wanted.toString())
  const section = (name: string): string[] =>
    isFunctionsFile(base) && !/^ConnectionStrings__/i.test(name) ? ['Values'] : []
  return [...new Set([...expected.keys(), ...actual.keys()])]
    .filter(name => actual.get(name) !== expected.get(name))
    .map(name => [...section(name), ...name.split('__')])
}
