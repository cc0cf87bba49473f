/** What a credential looks like. Every pattern is bounded, so none goes quadratic on a long value. */

/** A key may be a colon path, of which each segment counts. */
const CREDENTIAL_NAMES = [
  /pass(word|wd|phrase|code)|pwd|secret|token|credential|signature|web[-_ ]?hook|conn(ection)?[-_ ]?str|basic[-_ ]?auth/i,
  /(connection|authorization|pass|dsn|sas|salt|pem|pfx|jwt|certificate)(:|$)/i,
  // Whole words: "ApiKey", "SIGNING_KEYS" and "JiraPat", but not "Keycloak" or "Path".
  /([Kk]eys?|KEYS?|Pat|Pw|(?<![A-Za-z])(pat|pw))(?![a-z])|(?<![A-Z])(PAT|PW)(?![A-Za-z])/
]

/** As a section, "Auth" holds addresses and ids; as a value, it is the credential itself. */
const CREDENTIAL_SCALAR = /(Auth|AUTH|(?<![A-Za-z])auth|Cookie|Pin|(?<![A-Z])PIN)$/

/** The two halves of a pair such as Name and Value, ParameterKey and ParameterValue, or RequestHeader and Set. */
const PAIR_NAME = /(name|key|header|param|parameter|var|variable|setting|property|id)$/i
const PAIR_VALUE = /values?$|^(val|set|append|default|data|content|text)$/i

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

export function isCredentialScalar(key: string): boolean {
  return CREDENTIAL_SCALAR.test(key)
}

export function isPairNameKey(key: string): boolean {
  return PAIR_NAME.test(key)
}

export function isPairValueKey(key: string): boolean {
  return PAIR_VALUE.test(key)
}

export function isCredentialText(text: string): boolean {
  return hasUrlWithUser(text) || CREDENTIAL_TEXTS.some(pattern => pattern.test(text))
}

/** Generous, because a careless password holds any character, slashes included. */
function hasUrlWithUser(text: string): boolean {
  const scheme = text.indexOf('://')
  return scheme >= 0 && text.includes('@', scheme)
}
