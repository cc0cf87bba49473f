const VALID_NAME = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u
const USUAL = /^(development|dev|test|qa|uat|staging|production|prod)$/i

const DEVELOPERS_WORD = /^(development|develop|dev|local|localhost|debug|docker|compose|test|tests|testing|ci)$/i
const LIVE_WORD = /^(production|prod|prd|live|release)$/i
const STAGE_WORD = /^(qa|uat|sit|staging|stage|stg|preprod|preproduction|acceptance|integration|sandbox|demo)$/i

export function isValidEnvironment(name: string): boolean {
  // Compiling the classes of all scripts takes a millisecond, which most runs can do without.
  return /^[\w-]+(\.[\w-]+)*$/.test(name) || VALID_NAME.test(name)
}

/** Whether a layer of it has one of the names that are never guessed to be a component. */
export function hasUsualName(name: string): boolean {
  return name.split('.').some(part => USUAL.test(part))
}

/** More generous than `hasUsualName`: "PreProd" and "aks_dev" count too. */
export function soundsLikeEnvironment(name: string): boolean {
  return wordsOf(name).some(word => [DEVELOPERS_WORD, LIVE_WORD, STAGE_WORD].some(kind => kind.test(word)))
}

/** Whether it is meant to run on a developer's machine or in a test. */
export function isDevelopersEnvironment(name: string): boolean {
  const words = wordsOf(name)
  return words.some(word => DEVELOPERS_WORD.test(word)) && !words.some(word => LIVE_WORD.test(word))
}

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
}
