// examples/shop as a repository. Its app prints what it has loaded.
import {describe} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {hasDotnet} from './dotnet.js'
import {PROJECT} from './project.js'
import {bash} from './runners.js'
import {Sandbox} from './sandbox.js'

export const describeWithShop = hasDotnet && process.platform !== 'win32' ? describe : describe.skip

/** The repository has two commits, and its deploy.sh copies the app to `servers`. */
export function shop() {
  const servers = new Sandbox()
  const repository = new Sandbox({'deploy.sh': `#!/bin/sh\ncp -R "$2" "${servers.root}/$1"\n`})
  fs.chmodSync(repository.path('deploy.sh'), 0o755)
  const filter = name => !/[\\/](bin|obj|publish|\.settings)$/.test(name)
  fs.cpSync(path.join(PROJECT, 'examples/shop'), repository.root, {recursive: true, filter})
  return {repository: repository.commit().commit(), servers}
}

export const settingsIn = output =>
  Object.fromEntries(Array.from(output.matchAll(/^(\S+) = (.*)$/gm), line => line.slice(1)))

export const startApp = async (folder, name, app = 'Api') =>
  settingsIn(await bash(`dotnet ${app}.dll`, folder, {DOTNET_ENVIRONMENT: name}))
