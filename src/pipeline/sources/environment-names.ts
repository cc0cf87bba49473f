const VALID_NAME = /^[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u

/** A strong word means an environment wherever it is in a name. A weak one may be part of something else. */
const STRONG_WORD = /^(dev|develop|development|qa|uat|staging|stg|preprod|preproduction|prd|prod|production)\d*$/i
const WEAK_WORD =
  /^(local|localhost|debug|docker|compose|tests?|testing|ci|sit|stage|acceptance|integration|sandbox|demo|live|release)\d*$/i
const OTHER_WORD = /^(schema|example|sample|template|secrets|overrides)$/i

const DEVELOPERS_WORD = /^(development|develop|dev|local|localhost|debug|docker|compose|test|tests|testing|ci)$/i
const DEPLOYED_WORD = /^(production|prod|prd|live|release)$/i

export function isValidEnvironment(name: string): boolean {
  return VALID_NAME.test(name)
}

/** Whether the name alone shows an environment: "Live" and "aks_dev" do, "LiveChat" and "release-notes" do not. */
export function isCertainName(name: string): boolean {
  return WEAK_WORD.test(name) || name.split(/[._-]/).some(part => STRONG_WORD.test(part))
}

/** Whether it has a layer that is never taken for a component. */
export function hasUsualLayer(name: string): boolean {
  return name.split('.').some(part => STRONG_WORD.test(part) || /^test$/i.test(part))
}

/** Whether it is the name of a schema, a sample or a developer's private file. */
export function isOtherName(name: string): boolean {
  return name.split('.').some(part => OTHER_WORD.test(part))
}

/** The environment whose plain files .NET loads on a developer's machine. */
export function isDevelopment(name: string): boolean {
  return /^development$/i.test(name)
}

/** "Production", "aks_prod" and "ProdEU" are, but "pre-production", "NonProd" and "LiveChat" are not. */
export function isProduction(name: string): boolean {
  const words = wordsOf(name).join(' ')
  return (
    /(?<!\b(pre|non) )\b(production|prod|prd)\b/i.test(words) || /(^|(?<!pre|non)[._-])live\d*($|[._-])/i.test(name)
  )
}

/** Whether it is meant to run on a developer's machine or in a test. */
export function isDevelopersEnvironment(name: string): boolean {
  const words = wordsOf(name)
  return words.some(word => DEVELOPERS_WORD.test(word)) && !words.some(word => DEPLOYED_WORD.test(word))
}

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
}
