import {test} from '@jest/globals'
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))

export const readProjectFile = name => fs.readFileSync(path.join(PROJECT, name), 'utf8')

export function projectFiles(folder, extension) {
  const names = fs.readdirSync(path.join(PROJECT, folder), {recursive: true})
  return names.filter(name => name.endsWith(extension)).map(name => `${folder}/${name.replaceAll('\\', '/')}`)
}

/** For a test outside end-to-end/ that starts the bundle. `npm run test:unit` skips it. */
export const bundleTest = globalThis.IS_SOURCE_ONLY ? test.skip : test

/** For an input at one of the limits, which takes a second or more. `npm run test:unit` skips it too. */
export const largeInputTest = globalThis.IS_SOURCE_ONLY ? test.skip : test

/** For links, permission bits and signals. */
export const posixTest = process.platform === 'win32' ? test.skip : test

export const posixBundleTest = globalThis.IS_SOURCE_ONLY ? test.skip : posixTest

/** For names that differ only in case. */
export const linuxTest = process.platform === 'linux' ? test : test.skip
