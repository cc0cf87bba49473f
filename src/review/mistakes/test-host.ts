import type {Problem} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {stringValue} from '../../json/tree/node.js'
import {colonPath, nameWithoutIndexes, quotePath} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {isLocalValue} from '../../pipeline/checks/local-values.js'
import {namesTestSystem} from '../../pipeline/sources/purpose.js'
import {splitBySetting} from '../../redaction/changes.js'
import {parseConnectionString} from '../../redaction/connection-string.js'
import {isOverwrittenByPipeline} from '../../redaction/pipeline-values.js'
import type {Redactor} from '../../redaction/redactor.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import {isProduction, type ProjectChange} from '../project-changes.js'

const IN_URL = /:\/\/(?:[^\s/@]{0,256}@)?(?:\*\.)?([\w.-]{1,253})/g
const BARE_HOST = /^(?:tcp:)?(?:\*?\.)?([\w.-]{1,253})(?::\d+|\\\w+|(?<=\.\w+)\/\S*)?$/i
/** Without a scheme, "Shop.Test.Handlers" or "test.db" is a host only if its key or its ending says so. */
const HOST_KEY = /(host(name)?|server|domain|endpoint|address|authority|broker|origin|url|uri)s?(:\d+)?$/i
const HOST_ENDING = /\.(com|net|org|io|cloud|internal|local|gov|edu|uk|de|eu|nl|au)$/

/** `test-host`: a setting of production now points at a host for tests. */
export function findTestHosts(change: ProjectChange, redactor: Redactor, pattern: TokenPattern): Problem[] {
  const {environment, after: output, secrets} = change
  if (!output || !isProduction(change) || change.status === 'removed') return []
  const changes = change.changedSettings.flatMap(one => splitBySetting(one))
  // An item that moves within its list is removed and added.
  const identify = ({path}: Setting, host: string): string => `${nameWithoutIndexes(path)} ${host}`
  const known = new Set(
    changes.flatMap(({before}) => (before ? testHostsIn(before).map(host => identify(before, host)) : []))
  )
  return changes.flatMap(({path, before, after, location}): Problem | [] => {
    const host = after && testHostsIn(after).find(one => !known.has(identify(after, one)))
    if (!host || (before && testHostsIn(before).length > 0) || isOverwrittenByPipeline(path, secrets)) return []
    // A base with a default for developers is overridden somewhere that we cannot see.
    if (output.layers.length === 0 && !(before && hasRealValue(before))) return []
    const shown = redactor.showToReviewer(after, secrets, pattern, before)
    const problem = `${quotePath(path)} now points at ${shown.text.includes(host) ? quote(host) : 'another host'}, whose name suggests a test system.`
    return {code: 'test-host', path, environment, message: `${problem} Give production its own host.`, ...location}
  })
}

function hasRealValue(setting: Setting): boolean {
  return setting.value.kind === 'string' && stringValue(setting.value).trim() !== '' && !isLocalValue(setting)
}

function testHostsIn({value, path}: Setting): string[] {
  const text = value.kind === 'string' ? stringValue(value) : ''
  if (!namesTestSystem(text)) return []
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
  return namesTestSystem(name) && !/(^|\.)dev\.azure\.com$/i.test(host)
}
