import fs from 'node:fs'
import path from 'node:path'
import {dotnet} from './dotnet.js'
import {PROJECT} from './project.js'
import {Sandbox} from './sandbox.js'

/** Publishes __tests__/dotnet/app, with `files` added to the project. It returns the folder that has publish/ in it. */
export function publishJudge(files = {}) {
  const repository = new Sandbox(files)
  fs.cpSync(path.join(PROJECT, '__tests__/dotnet/app'), repository.path('src/Api'), {recursive: true})
  dotnet(['publish', 'src/Api', '--output', 'publish', '--disable-build-servers'], repository.root)
  return repository
}
