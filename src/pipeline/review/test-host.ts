import {quote, wordsOf} from '../../diagnostics/wording.js'
import {stringOf} from '../../json/tree/node.js'
import {colonPath, quotePath, settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {splitBySetting} from '../../redaction/changes.js'
import {parseConnectionString} from '../../redaction/connection-string.js'
import type {Redactor} from '../../redaction/redactor.js'
import {isLocalValue} from '../checks/local-values.js'
import type {Context} from '../context.js'
import {isProduction, type Story} from './stories.js'

const TEST_WORD = /\b(dev|test|qa|uat|staging|sandbox)\b/i
const HINT = /dev|test|qa|uat|staging|sandbox/i
const IN_URL = /:\/\/(?:[^\s/@]{0,256}@)?(?:\*\.)?([\w.-]{1,253})/g
const BARE_HOST = /^(?:tcp:)?(?:\*?\.)?([\w.-]{1,253})(?::\d+|\\\w+|(?<=\.\w+)\/\S*)?$/i
/** Without a scheme, "Shop.Test.Handlers" or "test.db" is a host only if its key or its ending says so. */
const HOST_KEY = /(host(name)?|server|domain|endpoint|address|authority|broker|origin|url|uri)s?(:\d+)?$/i
const HOST_ENDING = /\.(com|net|org|io|cloud|internal|local|gov|edu|uk|de|eu|nl|au)$/

/** `test-host`: a setting of production now points at a host for tests. */
export function checkTestHosts(story: Story, redactor: Redactor, {options, report}: Context): void {
  const {environment, after: output, secrets} = story
  if (!output || !isProduction(story) || story.status === 'removed') return
  const changes = story.news.flatMap(change => splitBySetting(change))
  const listOfItem = ({path}: Setting): string => settingName(path).replace(/:\d+(?=:|$)/g, ':')
  // An item that moves within its list is removed and added.
  const earlier = new Set(
    changes.flatMap(({before}) => (before ? testHostsIn(before).map(host => `${listOfItem(before)} ${host}`) : []))
  )
  for (const {path, before, after, location} of changes) {
    const host = after && testHostsIn(after).find(one => !earlier.has(`${listOfItem(after)} ${one}`))
    if (!host || (before && testHostsIn(before).length > 0)) continue
    // A base with a default for developers is overridden somewhere that we cannot see.
    if (output.transforms.length === 0 && !(before && hasRealValue(before))) continue
    // `set` replaces the whole value, but a token leaves the host as it is.
    if (secrets.some(one => one.covers(path)) && !options['token-pattern'].mayBeInValue(after.value)) continue
    const shown = redactor.showToReviewer(after, secrets, options['token-pattern'], before)
    const problem = `${quotePath(path)} now points at ${shown.text.includes(host) ? quote(host) : 'another host'}, whose name suggests a test system.`
    report({code: 'test-host', path, environment, message: `${problem} Give production its own host.`, ...location})
  }
}

function hasRealValue(setting: Setting): boolean {
  return setting.value.kind === 'string' && stringOf(setting.value).trim() !== '' && !isLocalValue(setting)
}

function testHostsIn({value, path}: Setting): string[] {
  const text = value.kind === 'string' ? stringOf(value) : ''
  if (!HINT.test(text)) return []
  const server = parseConnectionString(text)?.server
  const isNamedHost = server !== undefined || HOST_KEY.test(colonPath(path))
  const bare = (server ?? text).split(/[,;]/).flatMap(part => BARE_HOST.exec(part.trim())?.[1] ?? [])
  return [
    ...Array.from(text.matchAll(IN_URL), ([, host = '']) => host),
    ...bare.filter(host => isNamedHost || HOST_ENDING.test(host))
  ].filter(isTestHost)
}

function isTestHost(host: string): boolean {
  const name = host.replace(/\.[^.]+\.?$/, '')
  return TEST_WORD.test(wordsOf(name).join(' ')) && !/(^|\.)dev\.azure\.com$/i.test(host)
}
