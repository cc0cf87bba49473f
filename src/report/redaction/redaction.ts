import {printStrict} from '../../json/printing/strict.js'
import {isContainer, stringOf, textOf, type Container, type Node} from '../../json/tree/node.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import type {Options} from '../../pipeline/options/table.js'
import type {FileResult} from '../../pipeline/result.js'
import type {Change} from '../../transform/editing/change.js'
import {isCredentialName, isCredentialText} from './credentials.js'

export type ShowValues = Options['show-values']

export const MASK = '***'

/** A value that is fit to show. No other module of report/ turns a value into text. */
export interface Shown {
  /** JSON on one line, with `MASK` for each part that is hidden. */
  readonly text: string
  readonly isWhole: boolean
}

export const HIDDEN: Shown = {text: MASK, isWhole: false}

export interface ShownChange {
  readonly kind: Change['kind']
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
  /** The transform line that made it, or else the option. */
  readonly file?: string
  readonly line?: number
  readonly input?: string
}

export function showChange(change: Change, {secrets}: FileResult, mode: ShowValues): ShownChange {
  const {kind, path, cause, before, after} = change
  const origin = 'input' in cause ? {input: cause.input} : locationOf(cause)
  const shown = {kind, path: colonPath(path), ...origin}
  if (kind === 'renamed') {
    // Its values are names, and names are always shown.
    const names = {
      before: {text: JSON.stringify(path.at(-1)), isWhole: true},
      after: after && showValue(after, [], 'all')
    }
    return {...shown, ...names}
  }
  // Where a secret goes, what stood there may be the same secret or the last one, written by an earlier run.
  const hidesBefore = secrets.touches(path)
  const hidesAfter = secrets.covers(path)
  return {
    ...shown,
    before: before && (hidesBefore ? HIDDEN : showValue(before, path, mode)),
    after: after && (hidesAfter ? HIDDEN : showValue(after, path, mode))
  }
}

export function showValue(node: Node, path: Path, mode: ShowValues): Shown {
  if (mode === 'none') return HIDDEN
  if (mode === 'all') return {text: printStrict(node), isWhole: true}
  const isSensitive = path.some(step => typeof step === 'string' && isSensitiveKey(step))
  return redact(node, isSensitive)
}

function isSensitiveKey(key: string): boolean {
  return key.includes(':') ? key.split(':').some(isCredentialName) : isCredentialName(key)
}

function redact(node: Node, isSensitive: boolean): Shown {
  // A switch is no secret, and one like ValidateIssuerSigningKey is just what a reviewer should see.
  if (node.kind === 'boolean' || node.kind === 'null') return {text: textOf(node), isWhole: true}
  if (isSensitive) return HIDDEN
  if (!isContainer(node)) {
    return node.kind === 'string' && isCredentialText(stringOf(node)) ? HIDDEN : {text: textOf(node), isWhole: true}
  }
  if (node.entries.some(({key}) => isCredentialText(key))) return HIDDEN

  const isObject = node.kind === 'object'
  const hidesValue = isObject && namesCredential(node)
  const parts = node.entries.map(({key, keyText, value}) => {
    const {text, isWhole} = redact(value, isSensitiveKey(key) || (hidesValue && /^value$/i.test(key)))
    return {text: isObject ? `${keyText}:${text}` : text, isWhole}
  })
  const body = parts.map(part => part.text).join()
  return {text: isObject ? `{${body}}` : `[${body}]`, isWhole: parts.every(part => part.isWhole)}
}

/** {"Name": "DB_PASSWORD", "Value": …} */
function namesCredential({entries}: Container): boolean {
  return entries.some(
    ({key, value}) => /^(name|key)$/i.test(key) && value.kind === 'string' && isCredentialName(stringOf(value))
  )
}
