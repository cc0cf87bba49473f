import {isSecret} from '../json/tree/draft.js'
import {isContainer, type Node, plainTextOf, stringOf, textOf} from '../json/tree/node.js'
import type {Path} from '../json/tree/path.js'
import {type Setting, settingsIn} from '../json/tree/setting.js'
import type {Difference} from '../json/values/differences.js'
import {addTo} from '../json/values/grouping.js'
import {foldCase} from '../json/values/ordinal.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import type {Change} from '../transform/editing/change.js'
import type {TokenPattern} from '../transform/editing/token-pattern.js'
import {holdsNamedValue, isCredentialName, isCredentialScalar, isCredentialText, namesValue} from './credentials.js'
import {connectionStringOf, isHarmless} from './harmless.js'
import {looksRandom} from './randomness.js'

export const SHOW_VALUES = ['redacted', 'none', 'all'] as const
export type ShowValues = (typeof SHOW_VALUES)[number]

export const MASK = '***'

/** A value that is fit to show. */
export interface Shown {
  /** JSON on one line, with `MASK` for each part that is hidden. */
  readonly text: string
  readonly isWhole: boolean
  /** Of a connection string that has a counterpart: whether the parts that are hidden differ. */
  readonly differsElsewhere?: boolean
}

const HIDDEN: Shown = {text: MASK, isWhole: false}

/** A shorter text is too common to be taken for a moved password. */
const SHORTEST_PASSWORD = 4

/** The one gate through which a value becomes text that a person sees. ESLint keeps the printers from going round it. */
export class Redactor {
  /** For each key that the run renames, by `foldCase`: all the names that it has. */
  private readonly aliases = new Map<string, Set<string>>()
  private relabelled?: ReadonlySet<string>
  /** The credentials that one side of a comparison has. The other side may have them under any name. */
  private readonly compared = new Map<string, Setting[]>()

  /** It learns from the whole run, because what is a credential in one output must be hidden in all. */
  constructor(
    readonly mode: ShowValues,
    private readonly edits: readonly Change[],
    differences: readonly Difference[] = []
  ) {
    if (mode !== 'redacted') return
    for (const {kind, path, after} of edits) {
      if (kind !== 'renamed' || after?.kind !== 'string') continue
      const names = new Set([...this.namesOf(String(path.at(-1))), ...this.namesOf(stringOf(after))])
      for (const name of names) this.aliases.set(foldCase(name), names)
    }
    // Environments share what they inherit, which need be searched only once.
    const sides = new Map(
      differences.flatMap(({before, after}) => [before ?? [], after ?? []].flat().map(one => [one.value, one] as const))
    )
    for (const setting of [...sides.values()].flatMap(one => singleSettingsIn(one))) {
      const text = setting.value.kind === 'string' ? stringOf(setting.value) : ''
      if (text.length >= SHORTEST_PASSWORD && this.isCredential(setting)) addTo(this.compared, text, setting)
    }
  }

  /** `counterpart` is the same setting in another version. What makes either a credential makes both one. */
  show(setting: Setting, secrets: readonly SecretPaths[], counterpart?: Setting): Shown {
    if (this.isWithheld(setting, secrets)) return HIDDEN
    return this.redact(
      setting,
      this.isCredential(setting) || (counterpart !== undefined && this.isCredential(counterpart))
    )
  }

  /** The same for a review, which also shows what is harmless, and the server and database of a connection string. */
  showToReviewer(
    setting: Setting,
    secrets: readonly SecretPaths[],
    pattern: TokenPattern,
    counterpart?: Setting
  ): Shown {
    const shown = this.show(setting, secrets, counterpart)
    const {value} = setting
    if (shown.isWhole || isContainer(value) || this.isWithheld(setting, secrets)) return shown
    const keysOf = ({path}: Setting): string[] => this.namesOf(String(path.at(-1)))
    const uses = [setting, ...(this.compared.get(plainTextOf(value)) ?? [])]
    if (uses.every(one => isHarmless(one, keysOf(one), pattern))) return {text: textOf(value), isWhole: true}

    const [own, other] = [setting, counterpart].map(one => one && connectionStringOf(one, keysOf(one)))
    if (!own || !uses.every(one => connectionStringOf(one, keysOf(one)))) return HIDDEN
    const parts = [own.server && `Server=${own.server}`, own.database && `Database=${own.database}`, '…']
    return {text: parts.filter(Boolean).join(';'), isWhole: false, differsElsewhere: other && other.rest !== own.rest}
  }

  private isWithheld(setting: Setting, secrets: readonly SecretPaths[]): boolean {
    return this.mode === 'none' || isInSecret(setting) || secrets.some(one => one.touches(setting.path))
  }

  private redact(setting: Setting, isCredential: boolean): Shown {
    const {value: node, path} = setting
    if (isSecret(node)) return HIDDEN
    if (this.mode === 'all') return isContainer(node) ? this.redactInside(setting) : {text: textOf(node), isWhole: true}
    // A switch is not a secret, and one like ValidateIssuerSigningKey is just what a reviewer should see.
    if (node.kind === 'boolean' || node.kind === 'null') return {text: textOf(node), isWhole: true}
    if (isCredential) return HIDDEN
    if (!isContainer(node)) {
      const text = plainTextOf(node)
      const isHidden =
        this.namesOf(String(path.at(-1))).some(isCredentialScalar) ||
        (node.kind === 'string' && (this.compared.has(text) || isCredentialText(text) || looksRandom(text)))
      return isHidden ? HIDDEN : {text: textOf(node), isWhole: true}
    }
    return node.entries.some(({key}) => isCredentialText(key)) ? HIDDEN : this.redactInside(setting)
  }

  private redactInside(setting: Setting): Shown {
    const node = setting.value
    const parts = settingsIn(setting).map(inner => {
      const {text, isWhole} = this.redact(inner, this.isCredentialMember(inner))
      return {text: node.kind === 'object' ? `${inner.entry?.keyText ?? ''}:${text}` : text, isWhole}
    })
    const body = parts.map(part => part.text).join()
    return {text: node.kind === 'object' ? `{${body}}` : `[${body}]`, isWhole: parts.every(part => part.isWhole)}
  }

  /** Whether anything on the way to it says so. */
  private isCredential(setting: Setting): boolean {
    return setting.parent !== undefined && (this.isCredentialMember(setting) || this.isCredential(setting.parent))
  }

  /** By its own name, or by a sibling's value, as in {"Name": "DB_PASSWORD", "Value": …}. */
  private isCredentialMember({path, parent}: Setting): boolean {
    const key = path.at(-1)
    if (typeof key !== 'string' || parent?.value.kind !== 'object') return false
    const names = this.namesOf(key)
    if (names.some(isCredentialName)) return true
    if (!names.some(holdsNamedValue)) return false
    const relabelled = (this.relabelled ??= this.findRelabelled())
    const isRelabelled = this.namesOf(sectionOf(path)).some(name => relabelled.has(foldCase(name)))
    return isRelabelled || parent.value.entries.some(sibling => this.labelsCredential(sibling.key, sibling.value))
  }

  /** The sections in which an edit changes a pair's name to or from a credential's. */
  private findRelabelled(): Set<string> {
    const relabels = ({path, before, after}: Change): boolean =>
      [before, after].some(value => this.labelsCredential(String(path.at(-1)), value))
    return new Set(this.edits.filter(relabels).map(({path}) => foldCase(sectionOf(path))))
  }

  private labelsCredential(key: string, value: Node | undefined): boolean {
    if (value?.kind !== 'string' || !this.namesOf(key).some(namesValue)) return false
    return isCredentialName(stringOf(value)) || isCredentialScalar(stringOf(value))
  }

  private namesOf(key: string): string[] {
    return this.aliases.size === 0 ? [key] : [key, ...(this.aliases.get(foldCase(key)) ?? [])]
  }
}

/** What an edit has put inside a secret tells of the secret's shape. */
function isInSecret({value, parent}: Setting): boolean {
  return isSecret(value) || (parent !== undefined && isInSecret(parent))
}

/** The nearest key above a setting. */
function sectionOf(path: Path): string {
  return path.slice(0, -1).findLast(step => typeof step === 'string') ?? ''
}

/** A section as its single settings. */
export function singleSettingsIn(setting: Setting, secrets: readonly SecretPaths[] = []): Setting[] {
  const parts = partsOf(setting, secrets)
  return parts.length === 0 ? [setting] : parts.flatMap(one => singleSettingsIn(one, secrets))
}

/** The children that may be named. A section stays whole if its keys are secret, or look like credentials. */
export function partsOf(setting: Setting, secrets: readonly SecretPaths[]): Setting[] {
  const inner = isSecret(setting.value) || secrets.some(one => one.covers(setting.path)) ? [] : settingsIn(setting)
  return inner.some(({entry}) => isCredentialText(entry?.key ?? '') || looksRandom(entry?.key ?? '')) ? [] : inner
}
