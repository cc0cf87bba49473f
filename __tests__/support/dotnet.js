import {spawnSync} from 'node:child_process'

export const hasDotnet = spawnSync('dotnet', ['--list-sdks'], {encoding: 'utf8'}).stdout?.trim().length > 0

/** Jest's global setup. It only counts skipped tests, so this says which and why. */
export default function announceSkips() {
  if (!hasDotnet) console.log('\nNo .NET SDK is on the path, so the tests in __tests__/dotnet are skipped.')
}
