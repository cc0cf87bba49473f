import {unquote} from '../diagnostics/wording.js'
import {compareOrdinal} from '../json/values/ordinal.js'
import {looksRandom} from './randomness.js'

/** The parts of a connection string that a reviewer may see, and the rest, which is only ever compared. */
export interface ConnectionString {
  readonly server?: string
  readonly database?: string
  readonly rest: string
}

const MAX_LENGTH = 4096
/**
 * A pair, where DbConnectionStringBuilder and every driver agree on its end. Only ODBC reads braces as quotes, so they
 * pass only with no ";" inside.
 */
const PAIR =
  /[ ;]*([a-z][\w .-]*)= *("(?:[^"]|"")*"|'(?:[^']|'')*'|\{[^;{}]*\}|[^;"'{= ](?:[^;]*[^;"' ])?|) *(?:;[ ;]*|$)/giy
const SERVER = /^(server|data ?source|host|address|addr|network address)$/
const DATABASE = /^(database|initial catalog)$/
/** With "=" or "@" in it, a value may hide a login, as in Oracle's "user/password@host". */
const PLAIN_NAME = /^[\w .,:\\/()[\]|#${}-]{1,200}$/

/** Undefined unless the text can be parsed for certain, and names a server or a database. */
export function parseConnectionString(text: string): ConnectionString | undefined {
  if (text.length > MAX_LENGTH || /\p{Cc}|[^\S ]/u.test(text)) return undefined
  const matches = [...text.matchAll(PAIR)]
  if (matches.reduce((length, [pair]) => length + pair.length, 0) < text.length) return undefined
  const pairs = matches.map(([, key = '', value = '']) => ({key: key.trim().toLowerCase(), value: unquote(value)}))
  const [servers = [], databases = []] = [SERVER, DATABASE].map(name => pairs.filter(({key}) => name.test(key)))
  const named = [...servers, ...databases]
  // A second server may be the end of a password that lacks its quotes.
  if (named.length === 0 || servers.length > 1 || databases.length > 1) return undefined
  if (!named.every(({value}) => PLAIN_NAME.test(value) && !looksRandom(value))) return undefined
  const rest = pairs.filter(pair => !named.includes(pair)).sort((a, b) => compareOrdinal(a.key, b.key))
  return {server: servers[0]?.value, database: databases[0]?.value, rest: JSON.stringify(rest)}
}
