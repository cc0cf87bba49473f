import path from 'node:path'
import {distance} from 'fastest-levenshtein'
import {quote} from '../../../diagnostics/wording.js'
import {nameKey} from '../../../files/name-key.js'
import type {Options} from '../../../options/run-kind.js'
import {isExcluded} from '../excluded-environments.js'
import {isJsonName, isLayerOf, isValidEnvironment, withoutExtension} from '../names.js'
import {
  guessPurpose,
  isDeployed,
  isPrivateName,
  isSampleName,
  listDeployedWords,
  namesDeployment,
  standardName
} from '../purpose.js'
import type {SettingsFile} from '../settings-file.js'

// One rule for the files that a run does not build: one that may hold a deployed environment's settings is named.

const OTHER_FORMATS = [
  /^\.env(\..+)?$|^env\.(?![cm]?[jt]s$)[^.]+$|\.env$/i,
  /\.(tfvars|bicepparam)$|parameters.*\.json$/i,
  /^ocelot.*\.json$|^web\..+\.config$/i
]
/** The extension may be mistyped too. */
const LIKE_JSON = /\.j[son]{2,3}[c5]?$/i
const OF_TOOLS = /^(tsconfig|launchSettings)\.|(^|\/)(\.[^/.][^/]*|bin|obj|node_modules)\//i

/** A file that no output uses. */
export interface Lookalike {
  /** From the top of the repository, with forward slashes. For a file beside a base, its name is enough. */
  readonly path: string
  /** Set if its role gives it one. */
  readonly environment?: string
  readonly hasDirective: () => boolean
}

/** `baseNames` are the file names of the bases that the run looks for. */
export function mayHoldSettings(file: Lookalike, baseNames: readonly string[], options: Options): boolean {
  if (isOtherFormat(file.path)) return true
  const fileName = path.posix.basename(file.path)
  if (!LIKE_JSON.test(fileName) || [fileName, file.path].some(name => OF_TOOLS.test(name))) return false
  const stem = fileName.replace(LIKE_JSON, '')
  const suffix = findSuffix(stem, baseNames)
  if (isSampleName(suffix ?? stem) || !isWanted(file.environment, suffix ?? stem, options)) return false
  return suffix !== undefined || namesDeployment(stem) || file.hasDirective()
}

/** Whether the file has settings for a deployed environment in a format that we do not build, as .env.prod has. */
export function isOtherFormat(file: string): boolean {
  const fileName = path.posix.basename(file)
  const isInDotFolder = /(^|\/)\.[^/]*\//.test(file)
  const isYaml = /\.ya?ml$/i.test(file) && !isInDotFolder
  const isPrivateJson = isJsonName(fileName) && isPrivateName(fileName)
  return (isYaml || isPrivateJson || OTHER_FORMATS.some(format => format.test(fileName))) && namesDeployment(file)
}

/** "QA" for "appsettings-QA" and for "appsetting.QA". Undefined unless the name starts with a base's and a separator. */
export function findSuffix(stem: string, baseNames: readonly string[]): string | undefined {
  const separator = [...stem.matchAll(/[._ -]/g)].find(({index}) =>
    baseNames.some(base => isSpelledLike(stem.slice(0, index), base))
  )
  return separator && stem.slice(separator.index + 1)
}

export function isSpelledLike(stem: string, baseName: string): boolean {
  return distance(nameKey(stem), nameKey(withoutExtension(baseName))) <= Math.min(2, stem.length / 5)
}

/** False for a developer's environment, and for one that the options leave out. */
function isWanted(environment: string | undefined, name: string, options: Options): boolean {
  const {environments, 'exclude-environments': excluded} = options
  if (!isDeployed(guessPurpose(environment ?? name)) || isExcluded(environment ?? name, options)) return false
  if (environment !== undefined) {
    return environments.length === 0 || !isValidEnvironment(environment) || isLayerOf(environment, environments)
  }
  // Without a role, only the words of the name tell, and "prod" may be meant for Production.
  const own = listDeployedWords(name)
  const isMeant = (other: string): boolean => listDeployedWords(other).some(word => own.includes(word))
  const isExcludedByWord = excluded.some(other => own.includes(standardName(other).toLowerCase()))
  return !isExcludedByWord && (own.length === 0 || environments.length === 0 || environments.some(isMeant))
}

/** The environment that a file with another naming habit may be for: "QA" for QA.json and for appsettings-QA.json. */
export function intendedEnvironment({stem}: SettingsFile, base: SettingsFile): string {
  const at = nameKey(stem).indexOf(base.key)
  // "appsettings.QA" is not a file of the base "settings".
  const isInsideWord = /[^._ -]/.test(stem.charAt(at - 1)) && at + base.key.length < stem.length
  if (at < 0 || isInsideWord) return /[._-]/.test(stem) ? '' : stem
  return (stem.slice(0, at) + stem.slice(at + base.key.length)).replace(/^[._ -]|[._ -]$/g, '')
}

/** node-config merges default.json and production.json by itself, by other rules than ours. */
export const NODE_CONFIG_BASE = 'default.json'

export function explainNodeConfig(file: string): string {
  return `${quote(file)} seems to be a file of node-config, which merges it with default.json by itself, so this tool does not build it.`
}
