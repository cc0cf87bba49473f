import {distance} from 'fastest-levenshtein'
import {splitWords} from '../../diagnostics/wording.js'
import {nameKey} from '../../files/name-key.js'
import {type EnvironmentWord, findEnvironmentWord, type Stage} from './environment-words.js'
import {hasOnlyLetters} from './names.js'

/** What an environment is for, as far as its name tells. No other code reads meaning into such a name. */
export interface Purpose {
  readonly stage: Stage
  /** How clearly the name shows an environment: "aks_dev" is `strong`, "Live" is `weak`, and "LiveChat" is `none`. */
  readonly evidence: EnvironmentWord['evidence']
  /** Whether it is Production, Staging, QA, Dev or the like, in any spelling. Such a name means the same in every project. */
  readonly isWellKnown: boolean
  /** True for Development and the layers on top of it. .NET loads its plain files on a developer's machine. */
  readonly isDevelopment: boolean
}

const SHARED_WORD = /^(shared|common)$/i
const SAMPLE_WORD = /^(schema|example|sample|template)$/i
const PRIVATE_WORD = /^(secrets|overrides)$/i

/** The same text for names that differ only by synonyms, such as "aks_prod" and "aks_Production". */
export function standardName(name: string): string {
  return nameKey(name).replace(/[A-Z]+/g, word => findEnvironmentWord(word)?.standard.toUpperCase() ?? word)
}

/** Whether the word is Production, Staging or the like, and so is not the name of a component. */
export function isEnvironmentWord(word: string): boolean {
  return findNumberedWord(word)?.evidence === 'strong'
}

/** Without a name, nothing is known. */
export function guessPurpose(name = ''): Purpose {
  const stage = guessStage(name)
  const parts = name.split(/[._-]/).flatMap(part => findNumberedWord(part) ?? [])
  return {
    stage,
    evidence: parts.some(({evidence}) => evidence === 'strong')
      ? 'strong'
      : (findNumberedWord(name)?.evidence ?? 'none'),
    isWellKnown: stage === 'production' || parts.some(({isWellKnown}) => isWellKnown),
    isDevelopment: /^development(\.|$)/i.test(name)
  }
}

/** "QA2" is a QA. */
function findNumberedWord(text: string): EnvironmentWord | undefined {
  return findEnvironmentWord(text.replace(/\d+$/, ''))
}

/** "aks_prod" and "ProdEU" are production, but "pre-production", "LocalProd" and "LiveChat" are not. */
function guessStage(name: string): Stage {
  const known = splitWords(name).flatMap(word => findEnvironmentWord(word) ?? [])
  if (known.some(({stage}) => stage === 'developer')) {
    return known.some(({outweighsDeveloper}) => outweighsDeveloper) ? 'test' : 'developer'
  }
  const hasProductionWord = (words: readonly string[], evidence: Purpose['evidence']): boolean =>
    words.some((text, index) => {
      const word = findNumberedWord(text)
      return word?.stage === 'production' && word.evidence === evidence && !/^(pre|non)$/i.test(words[index - 1] ?? '')
    })
  return hasProductionWord(splitWords(name), 'strong') || hasProductionWord(name.split(/[._-]/), 'weak')
    ? 'production'
    : 'test'
}

/** Whether the environment runs anywhere but on a developer's machine or in a test run. */
export function isDeployed({stage}: Pick<Purpose, 'stage'>): boolean {
  return stage !== 'developer'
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
  return name.split('.').some(part => isEnvironmentWord(part) || findEnvironmentWord(part)?.mayBeComponent === false)
}

/** Whether a file that others extend is an environment too: "Production" and "Tst" are, and "Production.shared" is not. */
export function isUsualName(name: string): boolean {
  return guessPurpose(standardName(name)).evidence !== 'none' && !splitWords(name).some(word => SHARED_WORD.test(word))
}

/** Whether the name is that of a schema, a sample or a developer's private file. */
export function isOtherName(name: string): boolean {
  return name.split('.').some(part => SAMPLE_WORD.test(part) || PRIVATE_WORD.test(part))
}

export function isSampleName(name: string): boolean {
  return name.split(/[._-]/).some(part => SAMPLE_WORD.test(part))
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

/** Whether a path has a well-known deployed environment as a word. "demo" or "release" may mean anything there. */
export function namesDeployment(path: string): boolean {
  return listDeployedWords(path).length > 0
}

/** Those words, each in its standard spelling. */
export function listDeployedWords(path: string): string[] {
  const words = splitWords(path).flatMap(word => findEnvironmentWord(word) ?? [])
  return words.filter(word => word.isWellKnown && isDeployed(word)).map(({standard}) => standard)
}

/** Whether a host name has a word such as "staging". */
export function namesTestSystem(host: string): boolean {
  return splitWords(host).some(word => findEnvironmentWord(word)?.marksTestHost)
}
