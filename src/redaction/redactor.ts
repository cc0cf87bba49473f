import {isSecret} from '../json/tree/draft.js'
import {isContainer, plainTextOf, stringOf, textOf, type Node} from '../json/tree/node.js'
import type {Path} from '../json/tree/path.js'
import {settingsIn, type Setting} from '../json/tree/setting.js'
import type {Difference} from '../json/values/differences.js'
import {foldCase} from '../json/values/ordinal.js'
import type {SecretPaths} from '../transform/advice/secret-paths.js'
import type {Change} from '../transform/editing/change.js'
import {holdsNamedValue, isCredentialName, isCredentialScalar, isCredentialText, namesValue} from './credentials.js'
import {looksRandom} from './randomness.js'

export const SHOW_VALUES = ['redacted', 'none', 'all'] as const
export type ShowValues = (typeof SHOW_VALUES)[number]

export const MASK = '***'

/** A value that is fit to show. */
export interface Shown {
  /** JSON on one line, with `MASK` for each part that is hidden. */
  readonly text: string
  readonly isWhole: boolean
}

export const HIDDEN: Shown = {text: MASK, isWhole: false}

/** A shorter text is too common to be taken for a moved password. */
const SHORTEST_PASSWORD = 4

/** The one gate through which a value becomes text that a person sees. ESLint keeps the printers from going round it. */
export class Redactor {
  /** For each key that the run renames, by `foldCase`: all the names that it has. */
  private readonly aliases = new Map<string, Set<string>>()
  private relabelled?: ReadonlySet<string>
  /** The credentials that one side of a comparison has. The other side may have them under any name. */
  private readonly compared = new Set<string>()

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
    const moved = differences
      .flatMap(({before, after}) => [before ?? [], after ?? []].flat())
      .flatMap(one => singleSettingsIn(one))
    for (const setting of moved.filter(one => this.isCredential(one))) {
      if (setting.value.kind === 'string' && stringOf(setting.value).length >= SHORTEST_PASSWORD) {
        this.compared.add(stringOf(setting.value))
      }
    }
  }

  /** `counterpart` is the same setting in another version. What makes either a credential makes both one. */
  show(setting: Setting, secrets: readonly SecretPaths[], counterpart?: Setting): Shown {
    if (this.mode === 'none' || isInSecret(setting) || secrets.some(one => one.touches(setting.path))) return HIDDEN
    return this.redact(
      setting,
      this.isCredential(setting) || (counterpart !== undefined && this.isCredential(counterpart))
    )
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
function isInSecret({parent}: Setting): boolean {
  return parent !== undefined && (isSecret(parent.value) || isInSecret(parent))
}

/** The nearest key above a setting. */
function sectionOf(path: Path): string {
  return path.slice(0, -1).findLast(step => typeof step === 'string') ?? ''
}

/** A section as its single settings. It stays whole if its keys are secret, or look like credentials. */
export function singleSettingsIn(setting: Setting, secrets: readonly SecretPaths[] = []): Setting[] {
  const inner = isSecret(setting.value) || secrets.some(one => one.covers(setting.path)) ? [] : settingsIn(setting)
  const hasSecretKey = inner.some(({entry}) => isCredentialText(entry?.key ?? '') || looksRandom(entry?.key ?? ''))
  return inner.length === 0 || hasSecretKey ? [setting] : inner.flatMap(one => singleSettingsIn(one, secrets))
}
