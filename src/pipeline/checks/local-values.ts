import {quote} from '../../diagnostics/wording.js'
import {stringOf, type Node, type ParsedContainer} from '../../json/tree/node.js'
import {colonPath, quotePath} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {leavesOf, type Spot} from '../../json/tree/spot.js'
import {isFilling} from '../../transform/editing/change.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {BuiltOutput} from '../build/build.js'
import {isDevelopersEnvironment} from '../sources/environment-names.js'
import type {Inspection} from './checks.js'

const HINT = /localhost|127\.0\.0\.1|\[::1\]|\(local|sqlexpress|UseDevelopmentStorage|docker\.internal|= ?\.[;"]/i

const DEVELOPERS_MACHINE = [
  // As a host, and not as a word in a sentence, a file name or a part of another host.
  /(^|\/\/|[=;,@] ?|tcp:|\.)(localhost|127\.0\.0\.1|\[::1\]|host\.docker\.internal)($|[:;,/\\])/i,
  /\(localdb\)|\.\\SQLEXPRESS|UseDevelopmentStorage ?= ?true|\b(server|data source) ?= ?(\(local\)|\.(;|$))/i
]

/** A proxy on the same machine is normal in production. An address in such a list has no scheme. */
const ALLOWED_CALLERS =
  /(known|trusted)[-_ ]?(ip)?(prox|networks)|(allow|white|safe)[-_ ]?list|(allowed|trusted)[-_ ]?(client|remote)?(ip|address|network)/i

/** `local-value`: an environment inherits a value that points at a developer's machine. */
export function checkLocalValues({environments, report}: Inspection<BuiltOutput>): void {
  const localValues = new Map<ParsedContainer, Spot[]>()
  for (const {name, outputs} of environments.filter(one => one.name !== '' && !isDevelopersEnvironment(one.name))) {
    for (const {editor} of outputs) {
      const suspects = localValues.get(editor.base) ?? findLocalValues(editor.base)
      localValues.set(editor.base, suspects)
      for (const {path, entry} of inheritedOf(suspects, editor)) {
        const problem = `${quotePath(path)} points at a developer's machine, and is inherited from the base.`
        const cure = `Override it, or allow it with the rule ${quote(`local-value@${colonPath(path)}=off`)}.`
        report({
          code: 'local-value',
          path,
          message: `${problem} ${cure}`,
          environment: name,
          ...locationOf(entry?.place)
        })
      }
    }
  }
}

function findLocalValues(base: ParsedContainer): Spot[] {
  if (!HINT.test(base.source.text)) return []
  return leavesOf(base).filter(isLocalValue)
}

export function isLocalValue({node, path}: Spot): boolean {
  if (node.kind !== 'string' || !DEVELOPERS_MACHINE.some(pattern => pattern.test(stringOf(node)))) return false
  return stringOf(node).includes('//') || !ALLOWED_CALLERS.test(colonPath(path))
}

function inheritedOf(spots: readonly Spot[], {history}: Editor): readonly Spot[] {
  if (spots.length === 0) return spots
  const overrides = history.filter(edit => edit.kind !== 'renamed' && !isFilling(edit))
  const overridden = new Set<Node | undefined>(overrides.map(({slot}) => slot.original?.value))
  const isOverridden = ({node, outer}: Spot): boolean =>
    overridden.has(node) || (outer !== undefined && isOverridden(outer))
  return spots.filter(spot => !isOverridden(spot))
}
