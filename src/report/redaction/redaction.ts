import {printStrict} from '../../json/printing/strict.js'
import {Draft, Slot} from '../../json/tree/draft.js'
import {isContainer, stringOf, textOf, type Entry, type Node} from '../../json/tree/node.js'
import {directivePath} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {spotAt, topSpot, type Spot} from '../../json/tree/spot.js'
import type {SettingChange} from '../../pipeline/compare/setting-changes.js'
import type {Options} from '../../pipeline/options/table.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import type {Edit} from '../../transform/editing/change.js'
import {holdsNamedValue, isCredentialName, isCredentialScalar, isCredentialText, namesValue} from './credentials.js'
import {looksRandom} from './randomness.js'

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
  readonly kind: Edit['kind']
  readonly path: string
  readonly before?: Shown
  readonly after?: Shown
  /** The transform line that made it, or else the option. */
  readonly file?: string
  readonly line?: number
  readonly input?: string
}

export function showChange(edit: Edit, secrets: SecretPaths, mode: ShowValues): ShownChange {
  const {kind, path, cause, before, after} = edit
  const {file, line} = 'input' in cause ? locationOf(undefined) : locationOf(cause)
  const shown = {
    kind,
    path: directivePath(secrets.clip(path)),
    file,
    line,
    input: 'input' in cause ? cause.input : undefined
  }
  if (kind === 'renamed') {
    // Its values are names, and names are always shown.
    return {
      ...shown,
      before: {text: JSON.stringify(path.at(-1)), isWhole: true},
      after: after && showValue(topSpot(after), 'all')
    }
  }
  const spot = spotAt(edit)
  const show = (node: Node | undefined, isSecret: boolean): Shown | undefined =>
    node && (isSecret ? HIDDEN : showValue({...spot, node}, mode))
  // Where a secret goes, what stood there may be the same secret or the last one, written by an earlier run.
  return {...shown, before: show(before, secrets.touches(path)), after: show(after, secrets.covers(path))}
}

/** Two values of one setting. What the surroundings of one say about it holds for the other too. */
export function showPair({before, after, isSecret}: SettingChange, mode: ShowValues): {before?: Shown; after?: Shown} {
  const isCredential = [before, after].some(spot => spot && isSensitive(spot))
  const show = (spot: Spot | undefined): Shown | undefined =>
    spot && (isSecret ? HIDDEN : showValue(spot, mode, isCredential))
  return {before: show(before), after: show(after)}
}

export function showValue(spot: Spot, mode: ShowValues, isCredential?: boolean): Shown {
  if (mode === 'none') return HIDDEN
  if (mode === 'all') return {text: printStrict(spot.node), isWhole: true}
  return redact(spot.node, String(spot.path.at(-1) ?? ''), isCredential ?? isSensitive(spot))
}

/** Whether anything on the way to it says that it is a credential. */
function isSensitive({path, entry, outer}: Spot): boolean {
  const key = path.at(-1)
  if (!outer) return false
  if (hadCredentialName(entry)) return true
  return (typeof key === 'string' && isSensitiveMember(key, outer.node)) || isSensitive(outer)
}

/** A rename does not make a password harmless. */
function hadCredentialName(entry: Entry | undefined): boolean {
  return entry instanceof Slot && entry.newKeyText !== undefined && isCredentialName(entry.original?.key ?? '')
}

/** By its own name, or by a sibling's value, as in {"Name": "DB_PASSWORD", "Value": …}. */
function isSensitiveMember(key: string, object: Node): boolean {
  if (isCredentialName(key)) return true
  if (!isContainer(object) || !holdsNamedValue(key)) return false
  // An edit may have changed the name too.
  const siblings = object instanceof Draft ? [...object.entries, ...object.original.entries] : object.entries
  return siblings.some(
    ({key: label, value}) =>
      value.kind === 'string' &&
      namesValue(label) &&
      [isCredentialName, isCredentialScalar].some(test => test(stringOf(value)))
  )
}

function redact(node: Node, key: string, isHidden: boolean): Shown {
  // A switch is no secret, and one like ValidateIssuerSigningKey is just what a reviewer should see.
  if (node.kind === 'boolean' || node.kind === 'null') return {text: textOf(node), isWhole: true}
  if (isHidden) return HIDDEN
  if (!isContainer(node)) {
    const isCredential =
      isCredentialScalar(key) ||
      (node.kind === 'string' && (isCredentialText(stringOf(node)) || looksRandom(stringOf(node))))
    return isCredential ? HIDDEN : {text: textOf(node), isWhole: true}
  }
  if (node.entries.some(entry => isCredentialText(entry.key))) return HIDDEN

  const isObject = node.kind === 'object'
  const parts = node.entries.map(entry => {
    const {text, isWhole} = redact(
      entry.value,
      entry.key,
      isObject && (isSensitiveMember(entry.key, node) || hadCredentialName(entry))
    )
    return {text: isObject ? `${entry.keyText}:${text}` : text, isWhole}
  })
  const body = parts.map(part => part.text).join()
  return {text: isObject ? `{${body}}` : `[${body}]`, isWhole: parts.every(part => part.isWhole)}
}
