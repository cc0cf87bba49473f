import {cached} from '../../collections/maps.js'
import {type ParsedContainer, stringValue} from '../../json/tree/node.js'
import {colonPath, quotePath} from '../../json/tree/path.js'
import {listLeaves, type Setting} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import type {BuiltOutput} from '../building/output.js'
import type {Context} from '../context.js'
import {isDeployed} from '../sources/purpose.js'
import {filterInherited} from './inheritance.js'

const HINT = /localhost|127\.0\.0\.1|\[::1\]|\(local|sqlexpress|UseDevelopmentStorage|docker\.internal|= ?\.[;"]/i

const DEVELOPERS_MACHINE = [
  // As a host, and not as a word in a sentence, a file name or a part of another host.
  /(^|\/\/|[=;,@] ?|tcp:|\.)(localhost|127\.0\.0\.1|\[::1\]|host\.docker\.internal)($|[:;,/\\])/i,
  /\(localdb\)|\.\\SQLEXPRESS|UseDevelopmentStorage ?= ?true|\b(server|data source) ?= ?(\(local\)|\.(;|$))/i
]

/** A proxy on the same machine is normal in production. An address in such a list has no scheme. */
const ALLOWED_CALLERS =
  /(known|trusted)[-_ ]?(ip)?(prox|networks)|(allow|white|safe)[-_ ]?list|(allowed|trusted)[-_ ]?(client|remote)?(ip|address|network)/i

const localValues = new WeakMap<ParsedContainer, Setting[]>()

/** `local-value`: an environment inherits a value that points at a developer's machine. */
export function checkLocalValues(output: BuiltOutput, {report}: Context): void {
  const {base} = output.editor
  const inBase = cached(localValues, base, () =>
    HINT.test(base.source.text) ? listLeaves(base).filter(isLocalValue) : []
  )
  const {environment, purpose, editor} = output
  if (inBase.length === 0 || environment === undefined || !isDeployed(purpose)) return
  for (const {path, entry} of filterInherited(inBase, editor)) {
    const message = `${quotePath(path)} points at a developer's machine, and is inherited from the base. Override it.`
    const isInProduction = purpose.stage === 'production'
    report({code: 'local-value', path, message, environment, isInProduction, ...toLocation(entry?.span)})
  }
}

export function isLocalValue({value, path}: Setting): boolean {
  if (value.kind !== 'string' || !DEVELOPERS_MACHINE.some(pattern => pattern.test(stringValue(value)))) return false
  return stringValue(value).includes('//') || !ALLOWED_CALLERS.test(colonPath(path))
}
