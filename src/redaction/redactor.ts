import {addTo} from '../collections/maps.js'
import {definitionsIn, isSecret} from '../json/tree/draft.js'
import {isContainer, type Node, rawText, scalarText, stringValue} from '../json/tree/node.js'
import {colonPath, type Path, settingName} from '../json/tree/path.js'
import {type Setting, settingsIn} from '../json/tree/setting.js'
import type {Sides} from '../json/values/differences.js'
import {foldCase} from '../json/values/ordinal.js'
import type {Edit} from '../transform/editing/edit.js'
import type {TokenPattern} from '../transform/editing/token-pattern.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import type {ConnectionString} from './connection-string.js'
import {isCredentialName, isCredentialScalar, isCredentialText, isPairNameKey, isPairValueKey} from './credentials.js'
import {asConnectionString, isHarmless} from './harmless.js'
import {isUnfilledText, isWithheld, isWithheldAsWritten} from './pipeline-values.js'
import {looksRandom} from './randomness.js'

export const SHOW_VALUES = ['redacted', 'none', 'all'] as const
export type ShowValues = (typeof SHOW_VALUES)[number]

export const MASK = '***'

/** A value is cut off after 200 characters and their quotes. */
export const MAX_VALUE_LENGTH = 202

/** A value that is fit to show. */
export interface Shown {
  /** JSON on one line, with `MASK` for each part that is hidden. */
  readonly text: string
  readonly isWhole: boolean
  /** Of a connection string that has a counterpart: whether the parts that are hidden differ. */
  readonly differsElsewhere?: boolean
}

const HIDDEN: Shown = {text: MASK, isWhole: false}

/** A text shorter than this is too common to be taken for a moved password. */
const MIN_PASSWORD_LENGTH = 4

/** The only way in which a value becomes text that a person sees. ESLint keeps the printers from bypassing it. */
export class Redactor {
  /** For each key that the run renames, by `foldCase`: all the names that it has. */
  private readonly aliases = new Map<string, Set<string>>()
  /** By `settingName`: the path that a setting has in the other revision, if that suggests a credential. */
  private readonly otherPaths = new Map<string, string[]>()
  private relabelled?: ReadonlySet<string>
  /** The credentials that one side of a comparison has. The other side may have them under any name. */
  private readonly compared = new Map<string, Setting[]>()

  /** Takes the edits and differences of the whole run, because a credential in one output must be hidden in all. */
  constructor(
    readonly mode: ShowValues,
    private readonly edits: readonly Edit[],
    differences: readonly Partial<Sides>[] = [],
    renames: readonly Sides[] = []
  ) {
    if (mode !== 'redacted') return
    for (const {kind, path, after} of edits) {
      if (kind === 'renamed' && after?.kind === 'string') this.noteAlias(String(path.at(-1)), stringValue(after))
    }
    for (const {before, after} of renames) {
      this.noteOtherPath(before, after)
      this.noteOtherPath(after, before)
    }
    if (differences.length > 0) this.noteComparedCredentials(differences)
  }

  /** `counterpart` is the same setting in another version. What makes either a credential makes both one. */
  show(setting: Setting, secrets: SecretPaths, counterpart?: Setting): Shown {
    return isWithheld(setting, secrets) ? HIDDEN : this.showFromFile(setting, counterpart)
  }

  /** The same for the value that an edit writes. */
  showAsWritten(setting: Setting, secrets: SecretPaths, counterpart?: Setting): Shown {
    return isWithheldAsWritten(setting, secrets) ? HIDDEN : this.showFromFile(setting, counterpart)
  }

  /** The same for a review, which also shows what is harmless, and the server and database of a connection string. */
  showToReviewer(setting: Setting, secrets: SecretPaths, pattern: TokenPattern, counterpart?: Setting): Shown {
    const shown = this.show(setting, secrets, counterpart)
    const {value} = setting
    if (shown.isWhole || isContainer(value) || this.mode === 'none') return shown
    const uses = [setting, ...(this.compared.get(scalarText(value)) ?? [])]
    if (isWithheld(setting, secrets)) {
      return isUnfilledText(setting, secrets, pattern) ? this.showConnectionString(uses, counterpart) : HIDDEN
    }
    const isSafe = uses.every(one => isHarmless(one, this.listNames(one), this.namesOnPath(one), pattern))
    return isSafe ? {text: rawText(value), isWhole: true} : this.showConnectionString(uses, counterpart)
  }

  /** `uses` are the setting, and the credentials that have the same text. */
  private showConnectionString(uses: readonly Setting[], counterpart?: Setting): Shown {
    const parse = (setting: Setting): ConnectionString | undefined =>
      asConnectionString(setting, this.listNames(setting))
    const [own, ...sameText] = uses.map(parse)
    if (!own || sameText.includes(undefined)) return HIDDEN
    const other = counterpart && parse(counterpart)
    const parts = [own.server && `Server=${own.server}`, own.database && `Database=${own.database}`, '…']
    return {text: parts.filter(Boolean).join(';'), isWhole: false, differsElsewhere: other && other.rest !== own.rest}
  }

  private showFromFile(setting: Setting, counterpart?: Setting): Shown {
    if (this.mode === 'none') return HIDDEN
    return this.redact(
      setting,
      this.isCredential(setting) || (counterpart !== undefined && this.isCredential(counterpart))
    )
  }

  private redact(setting: Setting, isCredential: boolean): Shown {
    const node = setting.value
    if (isSecret(node)) return HIDDEN
    if (this.mode === 'all') {
      return isContainer(node) ? this.redactInside(setting) : {text: rawText(node), isWhole: true}
    }
    // A switch is not a secret, and one like ValidateIssuerSigningKey is just what a reviewer should see.
    if (node.kind === 'boolean' || node.kind === 'null') return {text: rawText(node), isWhole: true}
    if (isCredential) return HIDDEN
    if (!isContainer(node)) {
      const text = scalarText(node)
      const isHidden =
        this.listNames(setting).some(isCredentialScalar) ||
        (node.kind === 'string' && (this.compared.has(text) || isCredentialText(text) || looksRandom(text)))
      return isHidden ? HIDDEN : {text: rawText(node), isWhole: true}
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

  /** Whether the setting, or any section around it, has the name of a credential. */
  private isCredential(setting: Setting): boolean {
    return setting.parent !== undefined && (this.isCredentialMember(setting) || this.isCredential(setting.parent))
  }

  /** Whether the key or a sibling's value names a credential, as in {"Name": "DB_PASSWORD", "Value": …}. */
  private isCredentialMember(setting: Setting): boolean {
    const {path, parent, value} = setting
    if (credentialVariablesIn(value).some(isCredentialName)) return true
    const key = path.at(-1)
    if (typeof key !== 'string' || parent?.value.kind !== 'object') return false
    const names = this.listNames(setting)
    if (names.some(isCredentialName)) return true
    if (!names.some(isPairValueKey)) return false
    const relabelled = (this.relabelled ??= this.findRelabelled())
    const isRelabelled = this.withAliases(nearestSectionKey(path)).some(name => relabelled.has(foldCase(name)))
    return isRelabelled || parent.value.entries.some(sibling => this.labelsCredential(sibling.key, sibling.value))
  }

  /** The sections in which an edit changes a pair's name to or from a credential's. */
  private findRelabelled(): Set<string> {
    const relabels = ({path, before, after}: Edit): boolean =>
      [before, after].some(value => this.labelsCredential(String(path.at(-1)), value))
    return new Set(this.edits.filter(relabels).map(({path}) => foldCase(nearestSectionKey(path))))
  }

  private labelsCredential(key: string, value: Node | undefined): boolean {
    if (value?.kind !== 'string' || !this.withAliases(key).some(isPairNameKey)) return false
    return isCredentialName(stringValue(value)) || isCredentialScalar(stringValue(value))
  }

  private noteAlias(oldName: string, newName: string): void {
    const names = new Set([...this.withAliases(oldName), ...this.withAliases(newName)])
    for (const name of names) this.aliases.set(foldCase(name), names)
  }

  private noteComparedCredentials(differences: readonly Partial<Sides>[]): void {
    const sides = differences.flatMap(({before, after}) => [before, after]).filter(side => side !== undefined)
    // Environments share what they inherit, which need be searched only once.
    const distinct = new Map(sides.map(side => [side.value, side]))
    for (const setting of [...distinct.values()].flatMap(side => splitIntoLeaves(side))) {
      const text = setting.value.kind === 'string' ? stringValue(setting.value) : ''
      if (text.length >= MIN_PASSWORD_LENGTH && this.isCredential(setting)) addTo(this.compared, text, setting)
    }
  }

  private noteOtherPath(setting: Setting, other: Setting): void {
    const path = colonPath(other.path)
    // The sections that both paths share are judged with the setting's own path.
    const shared = other.path.findIndex((step, depth) => step !== setting.path[depth])
    const ownPart = colonPath(other.path.slice(Math.max(shared, 0)))
    if (isCredentialName(ownPart) || isCredentialScalar(path)) {
      addTo(this.otherPaths, settingName(setting.path), ownPart)
    }
  }

  /** The setting's key, and its other names in this run. */
  private listNames({path, value}: Setting): string[] {
    const names = [...this.withAliases(String(path.at(-1))), ...credentialVariablesIn(value)]
    return this.otherPaths.size === 0 ? names : [...names, ...(this.otherPaths.get(settingName(path)) ?? [])]
  }

  private namesOnPath(setting: Setting): string[] {
    return setting.parent ? [...this.namesOnPath(setting.parent), ...this.listNames(setting)] : []
  }

  private withAliases(key: string): string[] {
    return this.aliases.size === 0 ? [key] : [key, ...(this.aliases.get(foldCase(key)) ?? [])]
  }
}

/** A value from `$variables` is treated as if its setting had the variable's name, if that suggests a credential. */
function credentialVariablesIn(value: Node): string[] {
  return definitionsIn(value)
    .map(({key}) => key)
    .filter(name => isCredentialName(name) || isCredentialScalar(name))
}

/** The nearest key above a setting. */
function nearestSectionKey(path: Path): string {
  return path.slice(0, -1).findLast(step => typeof step === 'string') ?? ''
}

/** A section as its single settings. */
export function splitIntoLeaves(setting: Setting, secrets?: SecretPaths): Setting[] {
  const parts = splitIntoChildren(setting, secrets)
  return parts.length === 0 ? [setting] : parts.flatMap(one => splitIntoLeaves(one, secrets))
}

/** The children that may be named. A section stays whole if its keys are secret, or look like credentials. */
export function splitIntoChildren(setting: Setting, secrets?: SecretPaths): Setting[] {
  const inner = isSecret(setting.value) || secrets?.canNameKeysIn(setting.path) === false ? [] : settingsIn(setting)
  return inner.some(({entry}) => isCredentialText(entry?.key ?? '') || looksRandom(entry?.key ?? '')) ? [] : inner
}
