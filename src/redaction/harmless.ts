import {splitWords} from '../diagnostics/wording.js'
import {stringValue} from '../json/tree/node.js'
import {colonPath, type Path} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import type {TokenPattern} from '../transform/editing/token-pattern.js'
import {type ConnectionString, parseConnectionString} from './connection-string.js'
import {isCredentialName, isCredentialText, isPairValueKey} from './credentials.js'
import {looksRandom} from './randomness.js'

const LOG_LEVEL = /^(trace|verbose|debug|info|information|warn|warning|error|critical|fatal|none|off)$/i
const MEASURE =
  /^(ms|milliseconds|secs?|seconds|mins?|minutes|hours|days|weeks|months|years|bytes|bits|count|length|size|limit|attempts|retries|iterations|threshold|timeout|lifetime|lifespan|interval|duration|period|expiry|expiration|age|ttl)$/i
/** With no user, query or fragment. */
const PLAIN_URL = /^[a-z][a-z\d+.-]*:\/\/[\w.-]+(:\d+)?(\/[\w./~-]*)?$/i

export function isLogLevel(path: Path): boolean {
  return /(^|:)(LogLevel|MinimumLevel)(:|$)/i.test(colonPath(path))
}

/**
 * Whether a reviewer may see the value although a key on its path suggests a credential. `keys` are all the names that
 * the setting has in this run, and `keysOnPath` also those of the sections around it.
 */
export function isHarmless(
  {value, path}: Setting,
  keys: readonly string[],
  keysOnPath: readonly string[],
  pattern: TokenPattern
): boolean {
  const endIn = (word: RegExp): boolean => keys.every(key => word.test(splitWords(key).at(-1) ?? ''))
  if (value.kind !== 'string') return value.kind === 'number' && endIn(MEASURE)
  const text = stringValue(value)
  if (text === '' || (pattern.asToken(value) && /^[^=;]{1,200}$/.test(text) && !looksRandom(text))) return true
  if (LOG_LEVEL.test(text)) return isLogLevel(path) || endIn(/^level$/i)
  // Such a URL is the credential itself, however plain it looks.
  if (keysOnPath.some(key => /web[-_ ]?hook|secret/i.test(key))) return false
  // Besides its signing key, a Jwt section has addresses: Issuer, Audience, Authority.
  const isInJwt = /jwt$/i.test(String(path.at(-2))) && !keys.some(key => isCredentialName(key) || isPairValueKey(key))
  return (isInJwt || endIn(/^(url|uri|endpoint)$/i)) && isPlainUrl(text)
}

/** The path of a webhook is often its only secret, and may be short. */
function isPlainUrl(text: string): boolean {
  if (text.length > 2000 || !PLAIN_URL.test(text) || isCredentialText(text) || looksRandom(text)) return false
  const parts = text
    .split('/')
    .slice(3)
    .join('/')
    .split(/[/._~-]/)
  return !parts.some(part => part.length >= 8 && /\d.*\D|\d{8}/.test(part))
}

/** The value as a connection string, unless its key says that all of it is a secret. */
export function asConnectionString({value, path}: Setting, keys: readonly string[]): ConnectionString | undefined {
  const isNamedSo = /conn(ection|[-_ ]?str)/i.test(colonPath(path))
  return value.kind === 'string' && (isNamedSo || !keys.some(isCredentialName))
    ? parseConnectionString(stringValue(value))
    : undefined
}
