import path from 'node:path'
import {distance} from 'fastest-levenshtein'
import {isJsonName, nameKey, withoutExtension} from '../names.js'
import {isPrivateName, namesDeployment} from '../purpose.js'

// What a file without a role may be, going by its name alone.

/** The extension may be mistyped too. */
const LIKE_A_TRANSFORM = /(?:^|\/)([^./]+)\.([^/]+)\.j[son]{2,3}[c5]?$/i
const OTHER_FORMATS = [
  /^\.env(\..+)?$|^env\.(?![cm]?[jt]s$)[^.]+$|\.env$/i,
  /\.(tfvars|bicepparam)$|parameters.*\.json$/i,
  /^ocelot.*\.json$|^web\..+\.config$/i
]

/** The two parts of a name such as "appsettings.QA.json". Undefined for any other name. */
export function readTransformName(file: string): {stem: string; environment: string} | undefined {
  const [, stem, environment = ''] = LIKE_A_TRANSFORM.exec(file) ?? []
  return stem === undefined ? undefined : {stem, environment}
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
