import {distance} from 'fastest-levenshtein'
import {splitWords} from '../../diagnostics/wording.js'
import {nameKey} from '../../files/name-key.js'
import {hasOnlyLetters} from './names.js'

/** What an environment is for, as far as its name tells. No other code reads meaning into such a name. */
export interface Purpose {
  /** `test` is all that is deployed and is not production, such as Staging. */
  readonly stage: 'developer' | 'test' | 'production'
  /** How clearly the name shows an environment: "aks_dev" is `strong`, "Live" is `weak`, and "LiveChat" is `none`. */
  readonly evidence: 'strong' | 'weak' | 'none'
  /** True for Development and the layers on top of it. .NET loads its plain files on a developer's machine. */
  readonly isDevelopment: boolean
}

/** A strong word means an environment wherever it is in a name. A weak one may be part of something else. */
const STRONG_WORD = /^(dev|develop|development|qa|uat|staging|stg|preprod|preproduction|prd|prod|production)\d*$/i
const WEAK_WORD =
  /^(local|localhost|debug|docker|compose|tests?|testing|ci|sit|stage|acceptance|integration|sandbox|demo|live|release)\d*$/i
const SAMPLE_WORD = /^(schema|example|sample|template)$/i
const PRIVATE_WORD = /^(secrets|overrides)$/i

const DEVELOPERS_WORD = /^(development|develop|dev|local|localhost|debug|docker|compose|test|tests|testing|ci)$/i
const DEPLOYED_WORD = /^(production|prod|prd|live|release)$/i

/** The usual spellings of one environment. Unlike a guess at a typo, these are sure enough to fail a run. */
const SYNONYMS = [
  ['PRODUCTION', 'PROD', 'PRD', 'LIVE'],
  ['PREPRODUCTION', 'PREPROD'],
  ['STAGING', 'STAGE', 'STG', 'STAG'],
  ['ACCEPTANCE', 'ACC'],
  ['INTEGRATION', 'INT'],
  ['SANDBOX', 'SBX'],
  ['TESTING', 'TEST', 'TST'],
  ['DEVELOPMENT', 'DEVELOP', 'DEV']
]

/** The same text for names that differ only by synonyms, such as "aks_prod" and "aks_Production". */
export function standardName(name: string): string {
  return nameKey(name).replace(/[A-Z]+/g, word => SYNONYMS.find(words => words.includes(word))?.[0] ?? word)
}

/** Whether the word is Production, Staging or the like, and so is not the name of a component. */
export function isEnvironmentWord(word: string): boolean {
  return STRONG_WORD.test(word)
}

export function guessPurpose(name: string): Purpose {
  const isStrong = name.split(/[._-]/).some(part => STRONG_WORD.test(part))
  return {
    stage: guessStage(name),
    evidence: isStrong ? 'strong' : WEAK_WORD.test(name) ? 'weak' : 'none',
    isDevelopment: /^development(\.|$)/i.test(name)
  }
}

/** "aks_prod" and "ProdEU" are production, but "pre-production", "LocalProd" and "LiveChat" are not. */
function guessStage(name: string): Purpose['stage'] {
  const words = splitWords(name)
  if (words.some(word => DEVELOPERS_WORD.test(word))) {
    return words.some(word => DEPLOYED_WORD.test(word)) ? 'test' : 'developer'
  }
  const isProduction =
    /(?<!\b(pre|non) )\b(production|prod|prd)\b/i.test(words.join(' ')) ||
    /(^|(?<!pre|non)[._-])live\d*($|[._-])/i.test(name)
  return isProduction ? 'production' : 'test'
}

/** Whether the environment is Production, Staging, QA or the like, which no test or tool has. */
export function isDeployedStage({stage, evidence}: Purpose): boolean {
  return stage === 'production' || (stage === 'test' && evidence === 'strong')
}

/**
 * Whether `typed` is probably another way to write `name`: "PROD" or "Prodution" for "Production", but not "PreProd".
 */
export function meansTheSame(typed: string, name: string): boolean {
  const [short = '', long = ''] = [nameKey(typed), nameKey(name)].sort((a, b) => a.length - b.length)
  if (short.length < 3 || !hasOnlyLetters(short + long)) return false
  const own = guessPurpose(typed)
  const other = guessPurpose(name)
  if (own.evidence === 'none' && own.stage === 'test' && short.length >= 5 && distance(short, long) <= 2) return true
  if (own.stage !== other.stage) return false
  if (own.stage === 'production' && own.evidence !== 'none' && other.evidence !== 'none') return true
  // The short name is the long one with letters left out, as "Stg" is "Staging".
  let at = -1
  return long.startsWith(short.charAt(0)) && Array.from(short).every(letter => (at = long.indexOf(letter, at + 1)) >= 0)
}

/** Whether a dotted part of the name is Dev, Test, Prod or the like. Such a file is never taken for a component. */
export function hasUsualLayer(name: string): boolean {
  return name.split('.').some(part => STRONG_WORD.test(part) || /^test$/i.test(part))
}

/** Whether the name is that of a schema, a sample or a developer's private file. */
export function isOtherName(name: string): boolean {
  return name.split('.').some(part => SAMPLE_WORD.test(part) || PRIVATE_WORD.test(part))
}

/** Whether the name is that of a file with secrets or overrides, which an app may load, and not of a sample of one. */
export function isPrivateName(name: string): boolean {
  const parts = name.split('.')
  return parts.some(part => PRIVATE_WORD.test(part)) && !parts.some(part => SAMPLE_WORD.test(part))
}

/** "Staging" for "Staging.secrets". */
export function withoutPrivateWords(name: string): string {
  return name
    .split('.')
    .filter(part => !PRIVATE_WORD.test(part))
    .join('.')
}

/** Whether a path has the name of a deployed environment as a word. */
export function namesDeployment(path: string): boolean {
  return splitWords(path).some(word => /^(prod|production|prd|live|preprod|staging|stage|uat|qa)$/i.test(word))
}
