/** What a credential looks like. Every pattern is bounded, so none goes quadratic on a long value. */

const CREDENTIAL_NAMES = [
  /pass(word|wd|phrase|code)|pwd|secret|token|credential|signature|webhook|conn(ection)?[-_ ]?str/i,
  /(connection|authorization|pass|dsn|sas|salt|pem|pfx|jwt|certificate)$/i,
  // "ApiKey", "SIGNING_KEYS" and "KeyMaterial", but not "Keycloak".
  /([Kk]eys?|KEYS?)(?![a-z])/
]

const CREDENTIAL_TEXTS = [
  // Connection strings, query strings, headers and embedded JSON.
  /(pass(word|wd)?|pwd|secret|token|key|sig|signature|credentials?)["']? {0,4}[=:]|[?&]code=/i,
  /\b(server|data source|host|endpoint|user id) {0,4}=/i,
  /:[^\s:@]{1,128}@/,
  /-----BEGIN |\beyJ[\w-]{8}|\b(Bearer|Basic) [\w+/=.-]{8}/,
  // Tokens that say who issued them.
  /\b(gh[pousr]_|github_pat_|glpat-|xox[a-z]-|[sr]k_(live|test)_|sk-|AKIA|AIza|SG\.)[\w-]{10}|hooks\.slack\.com|\/webhook/
]

export function isCredentialName(key: string): boolean {
  return CREDENTIAL_NAMES.some(pattern => pattern.test(key))
}

export function isCredentialText(text: string): boolean {
  return hasUrlWithUser(text) || CREDENTIAL_TEXTS.some(pattern => pattern.test(text))
}

/** Generous, because a careless password holds any character, slashes included. */
function hasUrlWithUser(text: string): boolean {
  const scheme = text.indexOf('://')
  return scheme >= 0 && text.includes('@', scheme)
}
