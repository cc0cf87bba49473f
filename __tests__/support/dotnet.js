import {execFileSync, spawnSync} from 'node:child_process'

export const hasDotnet = spawnSync('dotnet', ['--list-sdks'], {encoding: 'utf8'}).stdout?.trim().length > 0

export const hasZip = ['zip', 'unzip'].every(program => spawnSync(program, ['-v']).status === 0)

/** No build server may outlive the tests. */
export const DOTNET_ENVIRONMENT = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_NOLOGO: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  MSBUILDDISABLENODEREUSE: '1',
  UseSharedCompilation: 'false'
}

export const dotnet = (args, cwd, env) =>
  execFileSync('dotnet', args, {
    cwd,
    env: {...DOTNET_ENVIRONMENT, ...env},
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity
  })

/** Jest's global setup. It only counts skipped tests, so this says which and why. */
export default function announceSkips() {
  if (!hasDotnet) console.log('\nNo .NET SDK is on the path, so the tests in __tests__/dotnet are skipped.')
  else if (!hasZip) {
    console.log('\nzip or unzip is not on the path, so the tests of the recipe for a zip file are skipped.')
  }
}
