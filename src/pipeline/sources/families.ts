import type {Report} from '../../diagnostics/problem.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {holdsKey, isJdtKey, resemblesDirective} from '../../transform/language/directive.js'
import type {Context} from '../context.js'
import {isNamedAfter, type BaseChoice} from './bases.js'
import {hasUsualName, isValidEnvironment} from './environment-names.js'
import {nameKey, shorterNames, suffixOf} from './names.js'
import type {SettingsFile} from './settings-file.js'

/** A base and its transforms. */
export interface Family {
  readonly base: SettingsFile
  readonly transforms: TransformFile[]
  /** The environment files beside the base. They are its transforms, unless those are kept in `transform-directory`. */
  readonly neighbours: TransformFile[]
  /** Whether it is a component that no option names. */
  readonly isGuessed: boolean
  readonly hasOpenComponents: boolean
  readonly isBuilt: boolean
}

export interface TransformFile {
  readonly environment: string
  readonly file: SettingsFile
}

export function reportTwins(first: SettingsFile, second: SettingsFile, report: Report): void {
  const message = `${quote(second.fileName)} and ${quote(first.fileName)} differ only in case. Delete or rename one.`
  report({code: 'ambiguous', file: second.name, message})
}

/** Sorts the files of one folder into bases and their transforms. */
export class FamilyFinder {
  private readonly families = new Map<string, Family>()

  constructor(
    private readonly choice: BaseChoice,
    private readonly context: Context
  ) {}

  /** `apart` are the files of the folder's transform directory, if it has one. */
  find(beside: readonly SettingsFile[], apart: readonly SettingsFile[] | undefined): Family[] {
    const [own, others] = [
      beside.filter(file => this.hasValidName(file)),
      apart?.filter(file => this.hasValidName(file))
    ]
    const extended = new Set([...own, ...(others ?? [])].flatMap(file => shorterNames(file.key)))
    const orphans: SettingsFile[] = []
    // Shorter names first, so that a component is known before its transforms come.
    for (const file of own.toSorted((a, b) => a.key.length - b.key.length)) {
      const {family, environment} = this.ownerOf(file)
      const twin = this.families.get(file.key)?.base
      const isBase =
        this.choice.roots.includes(file.key) || (extended.has(file.key) && this.isComponent(file, environment))
      if (twin) reportTwins(twin, file, this.context.report)
      else if (isBase) this.found(file, others !== undefined)
      else if (family) family.neighbours.push({environment, file})
      else orphans.push(file)
    }
    // The transforms may be kept beside the project's own copy of a base.
    for (const file of others?.filter(({key}) => !this.families.has(key)) ?? []) {
      const {family, environment} = this.ownerOf(file)
      if (family) family.transforms.push({environment, file})
      else orphans.push(file)
    }
    reportOrphans(orphans, this.context.report)
    return [...this.families.values()].sort((a, b) => compareOrdinal(a.base.fileName, b.base.fileName))
  }

  private ownerOf(file: SettingsFile): {family?: Family; environment: string} {
    const owner =
      shorterNames(file.key).findLast(name => this.families.has(name) || this.choice.roots.includes(name)) ?? ''
    return {family: this.families.get(owner), environment: suffixOf(file.stem, owner)}
  }

  private found(base: SettingsFile, keepsTransformsApart: boolean): void {
    const {roots, hasOpenComponents, isBuilt} = this.choice
    const neighbours: TransformFile[] = []
    const transforms = keepsTransformsApart ? [] : neighbours
    this.families.set(base.key, {
      base,
      transforms,
      neighbours,
      isGuessed: !roots.includes(base.key),
      hasOpenComponents,
      isBuilt: isBuilt(base)
    })
  }

  private hasValidName(file: SettingsFile): boolean {
    const {roots} = this.choice
    const root = shorterNames(file.key).findLast(name => roots.includes(name))
    if (roots.includes(file.key) || isValidEnvironment(suffixOf(file.stem, root ?? ''))) return true
    const rule = 'an environment\'s name is letters, digits, "_" and "-", in parts joined by single dots'
    this.context.report({
      code: 'skipped-file',
      file: file.name,
      message: `${quote(file.fileName)} is left out: ${rule}. Rename or delete it.`
    })
    return false
  }

  /** Decides about a file whose name a sibling extends. A wrong guess would copy its values into every environment. */
  private isComponent(file: SettingsFile, suffix: string): boolean {
    const {options, report} = this.context
    if (hasUsualName(suffix)) return false
    const root = file.read(report)?.root
    if (!root || root.entries.length === 0 || holdsKey(root, key => resemblesDirective(key) || isJdtKey(key))) {
      return false
    }
    if (options['plain-keys'] !== 'overlay') return true

    const named = [...options.environments, ...options['exclude-environments']].map(nameKey)
    if (named.some(one => isNamedAfter(one, [nameKey(suffix)]))) return false
    const cure =
      `List ${quote(file.stem)} with the other bases in base-file-name, ` +
      `or ${quote(suffix)} in environments or exclude-environments.`
    const message = `${quote(file.fileName)} could be a base of its own or the overlay of an environment. ${cure}`
    report({code: 'ambiguous', file: file.name, message})
    return true
  }
}

function reportOrphans(orphans: readonly SettingsFile[], report: Report): void {
  const [first] = orphans
  if (!first) return
  const names = listOf(orphans.map(file => quote(file.fileName)))
  const cure = 'Add the base, or narrow source-directory.'
  const message = `This folder has no base for ${names}, so nothing is built from that. ${cure}`
  report({code: 'skipped-file', file: first.name, message})
}
