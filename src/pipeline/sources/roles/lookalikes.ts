import path from 'node:path'
import {distance} from 'fastest-levenshtein'
import {nameKey} from '../../../files/name-key.js'
import type {NamedFile} from '../family.js'
import {isJsonName, withoutExtension} from '../names.js'
import {isOtherName, isPrivateName, namesDeployment} from '../purpose.js'
import type {SettingsFile} from '../settings-file.js'

// What a file without a role may be, going by its name alone.

/** The extension may be mistyped too. */
const LIKE_A_TRANSFORM = /(?:^|\/)([^./]+)\.([^/]+)\.j[son]{2,3}[c5]?$/i
const OTHER_FORMATS = [
  /^\.env(\..+)?$|^env\.(?![cm]?[jt]s$)[^.]+$|\.env$/i,
  /\.(tfvars|bicepparam)$|parameters.*\.json$/i,
  /^ocelot.*\.json$|^web\..+\.config$/i
]

/** The two parts of a name such as "appsettings.QA.json". Undefined for any other name, a sample's included. */
export function readTransformName(file: string): {stem: string; environment: string} | undefined {
  const [, stem, environment = ''] = LIKE_A_TRANSFORM.exec(file) ?? []
  return stem === undefined || isOtherName(environment) ? undefined : {stem, environment}
}

/** True for appsettings-QA.json, but not for test.json, which may be anything. */
export function looksLikeMisnamedTransform({file, base, purpose}: NamedFile & {base: SettingsFile}): boolean {
  return file.key.includes(base.key) && purpose.evidence !== 'none'
}

export function isSpelledLikeBase(stem: string, baseFileName: string): boolean {
  return distance(nameKey(stem), nameKey(withoutExtension(baseFileName))) <= Math.min(2, stem.length / 5)
}

/** Whether a file has settings for a deployed environment that we do not build, as .env.prod has. */
export function isOtherSettings(file: string): boolean {
  const fileName = path.posix.basename(file)
  const isInDotFolder = /(^|\/)\.[^/]*\//.test(file)
  const isYaml = /\.ya?ml$/i.test(file) && !isInDotFolder
  const isPrivateJson = isJsonName(fileName) && isPrivateName(fileName)
  return (isYaml || isPrivateJson || OTHER_FORMATS.some(format => format.test(fileName))) && namesDeployment(file)
}

/** The environment that a file with another naming habit may be for: "QA" for QA.json and for appsettings-QA.json. */
export function intendedEnvironment({stem}: SettingsFile, base: SettingsFile): string {
  const at = nameKey(stem).indexOf(base.key)
  if (at < 0) return /[._-]/.test(stem) ? '' : stem
  return (stem.slice(0, at) + stem.slice(at + base.key.length)).replace(/^[._ -]|[._ -]$/g, '')
}
