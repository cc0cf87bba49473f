import type {Report} from '../../diagnostics/problem.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {holdsKey, isJdtKey, resemblesDirective} from '../../transform/language/directive.js'
import type {Options} from '../options/table.js'
import {hasUsualName, isValidEnvironment} from './environment-names.js'
import {extendsName, nameKey, shorterNames, suffixOf, withoutExtension} from './names.js'
import type {SettingsFile} from './settings-file.js'

/** A base and its transforms. */
export interface Family {
  readonly base: SettingsFile
  readonly transforms: TransformFile[]
  /** Whether it is a component that no option names. */
  readonly isGuessed: boolean
  /** Whether the run builds whatever components it has, and so would have built one that is gone. */
  readonly hasOpenComponents: boolean
  readonly isBuilt: boolean
}

export interface TransformFile {
  readonly environment: string
  readonly file: SettingsFile
}

/** The names that settings files are named after. */
export function baseNames(options: Options): string[] {
  const listed = options['base-file-name']
  return listed.length > 0 ? listed.map(withoutExtension) : ['appsettings']
}

/** Whether a file with this `nameKey` would be taken for a base or a transform. */
export function isSettingsName(key: string, options: Options): boolean {
  return baseNames(options)
    .map(nameKey)
    .some(root => key === root || extendsName(key, root))
}

export function reportTwins(first: SettingsFile, second: SettingsFile, report: Report): void {
  const message = `${quote(second.fileName)} and ${quote(first.fileName)} differ only in case. Delete or rename one.`
  report({code: 'ambiguous', file: second.name, message})
}

/** Sorts the files of one folder into bases and their transforms. */
export class FamilyFinder {
  private readonly roots: readonly string[]

  constructor(
    private readonly options: Options,
    private readonly report: Report
  ) {
    this.roots = baseNames(options).map(nameKey)
  }

  find(settingsFiles: readonly SettingsFile[]): Family[] {
    const files = settingsFiles.filter(file => this.hasValidName(file))
    const extended = new Set(files.flatMap(file => shorterNames(file.key)))
    const families = new Map<string, Family>()
    const orphans: SettingsFile[] = []
    // Shorter names first, so that a component is known before its transforms come.
    for (const file of files.toSorted((a, b) => a.key.length - b.key.length)) {
      const owner = shorterNames(file.key).findLast(name => families.has(name) || this.roots.includes(name)) ?? ''
      const environment = suffixOf(file.stem, owner)
      const family = families.get(owner)
      const twin = families.get(file.key)?.base
      const isBase = this.roots.includes(file.key) || (extended.has(file.key) && this.isComponent(file, environment))
      if (twin) reportTwins(twin, file, this.report)
      else if (isBase) families.set(file.key, this.familyOf(file))
      else if (family) family.transforms.push({environment, file})
      else orphans.push(file)
    }
    this.reportOrphans(orphans)
    return [...families.values()].sort((a, b) => compareOrdinal(a.base.fileName, b.base.fileName))
  }

  private familyOf(base: SettingsFile): Family {
    const isGuessed = !this.roots.includes(base.key)
    const hasOpenComponents = this.options['base-file-name'].length === 0
    return {base, transforms: [], isGuessed, hasOpenComponents, isBuilt: hasOpenComponents || !isGuessed}
  }

  private hasValidName(file: SettingsFile): boolean {
    const root = shorterNames(file.key).findLast(name => this.roots.includes(name))
    if (this.roots.includes(file.key) || isValidEnvironment(suffixOf(file.stem, root ?? ''))) return true
    const rule = 'an environment\'s name is letters, digits, "_" and "-", in parts joined by single dots'
    this.report({
      code: 'skipped-file',
      file: file.name,
      message: `${quote(file.fileName)} is left out: ${rule}. Rename or delete it.`
    })
    return false
  }

  /** Decides about a file whose name a sibling extends. A wrong guess would copy its values into every environment. */
  private isComponent(file: SettingsFile, suffix: string): boolean {
    const name = nameKey(suffix)
    if (hasUsualName(suffix)) return false
    const root = file.read(this.report)?.root
    if (!root || root.entries.length === 0 || holdsKey(root, key => resemblesDirective(key) || isJdtKey(key))) {
      return false
    }
    if (this.options['plain-keys'] !== 'overlay') return true

    const named = [...this.options.environments, ...this.options['exclude-environments']].map(nameKey)
    if (named.some(one => one === name || extendsName(one, name))) return false
    const cure =
      `List ${quote(file.stem)} with the other bases in base-file-name, ` +
      `or ${quote(suffix)} in environments or exclude-environments.`
    const message = `${quote(file.fileName)} could be a base of its own or the overlay of an environment. ${cure}`
    this.report({code: 'ambiguous', file: file.name, message})
    return true
  }

  private reportOrphans(orphans: readonly SettingsFile[]): void {
    const [first] = orphans
    if (!first) return
    const names = listOf(orphans.map(file => quote(file.fileName)))
    const cure = 'Add the base, or narrow source-directory.'
    const message = `This folder has no base for ${names}, so nothing is built from that. ${cure}`
    this.report({code: 'skipped-file', file: first.name, message})
  }
}
