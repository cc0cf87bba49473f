import {addTo, cached} from '../../../collections/maps.js'
import type {Report} from '../../../diagnostics/problem.js'
import {formatList, quote, splitWords} from '../../../diagnostics/wording.js'
import {nameKey} from '../../../files/name-key.js'
import {compareOrdinal} from '../../../json/values/ordinal.js'
import type {Context} from '../../context.js'
import {type EnvironmentFile, type Family, namedFile, type NamedFile} from '../family.js'
import {isLayerOf, isValidEnvironment, nameSuffix, shorterNames} from '../names.js'
import {hasUsualLayer, isEnvironmentWord, isOtherName, isUsualName} from '../purpose.js'
import type {SettingsFile} from '../settings-file.js'
import type {SharedFiles} from '../shared-files.js'

/** The files of one folder that have one extension, and are named after a base. */
export interface Listing {
  readonly beside: readonly SettingsFile[]
  /** The files in the folder's transform directory, if it has one. */
  readonly inTransformDirectory?: readonly SettingsFile[]
  /** The `nameKey`s of the bases that are known before any guess at components. */
  readonly roots: readonly string[]
  /** Whether the run builds whatever components there are, and so would have built one that is gone. */
  readonly hasOpenComponents: boolean
  readonly isBuilt: (base: SettingsFile) => boolean
}

/** Whether the name or the content of a file leaves no doubt that it is for an environment. */
export function showsEnvironment({file, purpose}: NamedFile): boolean {
  return purpose.evidence !== 'none' || file.hasDirectives()
}

/** The fix for a file that could be a component or an environment. */
export function howToNameRole(file: SettingsFile, environment: string): string {
  return `If it is a component, ${howToListBase(file)}. If not, list ${quote(environment)} with the others in environments.`
}

/** The fix names the base too, because base-file-name builds only what it lists. */
export function howToListBase({stem}: SettingsFile): string {
  return `list ${quote(`${shorterNames(stem)[0] ?? ''}, ${stem}`)} and any other bases in base-file-name`
}

export function reportCaseClash(first: SettingsFile, second: SettingsFile, report: Report): void {
  const message = `${quote(second.fileName)} and ${quote(first.fileName)} differ only in case. Rename one of them.`
  report({code: 'ambiguous', file: second.name, message})
}

/** Gives each file its role: base, component, environment or other. */
export class Classifier {
  /** Schemas, samples and secrets. They are never built, rewritten or deleted. */
  readonly others: NamedFile[] = []
  /** Files that are named like transforms, but have no base or no valid name. */
  readonly skipped: NamedFile[] = []
  /** The files in `transform-directory`, by the `nameKey` of their environment. */
  private readonly inTransformDirectory = new Map<string, SettingsFile[]>()
  private readonly knownSections = new Map<Family, Set<string>>()

  constructor(
    private readonly shared: SharedFiles,
    private readonly context: Context
  ) {}

  classify(listing: Listing): Family[] {
    const hasValidName = (file: SettingsFile): boolean => this.hasValidName(file, listing.roots)
    const valid = {
      ...listing,
      beside: listing.beside.filter(hasValidName),
      inTransformDirectory: listing.inTransformDirectory?.filter(hasValidName)
    }
    const families = this.findFamilies(valid)
    this.assignFiles(valid, families)
    return [...families.values()].sort((a, b) => compareOrdinal(a.base.fileName, b.base.fileName))
  }

  /** The bases and components, by `nameKey`, as yet without their environment files. */
  private findFamilies({
    beside,
    inTransformDirectory,
    roots,
    hasOpenComponents,
    isBuilt
  }: Listing): Map<string, Family> {
    const extending = new Map<string, SettingsFile[]>()
    for (const file of [...beside, ...(inTransformDirectory ?? [])]) {
      for (const name of shorterNames(file.key)) addTo(extending, name, file)
    }
    const families = new Map<string, Family>()
    // Shorter names first, so that a component is known before the files that extend its name.
    for (const file of beside.toSorted((a, b) => a.key.length - b.key.length)) {
      const sameName = families.get(file.key)
      const isGuessed = !roots.includes(file.key)
      const suffix = nameSuffix(file.stem, findBaseKey(file, families, roots))
      // A wildcard such as *.json matches shared files too.
      if (this.shared.has(file) && (isGuessed || file.hasDirectives())) continue
      if (sameName) {
        reportCaseClash(sameName.base, file, this.context.report)
      } else if (!isGuessed || this.isComponent(file, suffix, extending.get(file.key))) {
        const siblings: EnvironmentFile[] = []
        const transforms = inTransformDirectory ? [] : siblings
        families.set(file.key, {base: file, isGuessed, isBuilt: isBuilt(file), hasOpenComponents, transforms, siblings})
      }
    }
    return families
  }

  /** Gives every other file to the family that it is named after. */
  private assignFiles(
    {beside, inTransformDirectory = [], roots}: Listing,
    families: ReadonlyMap<string, Family>
  ): void {
    const isInTransformDirectory = new Set(inTransformDirectory)
    const orphans: NamedFile[] = []
    // The files in transform-directory come first, because they confirm the roles of the files beside the base.
    for (const file of [...inTransformDirectory, ...beside].filter(({key}) => !families.has(key))) {
      const baseKey = findBaseKey(file, families, roots)
      const family = families.get(baseKey)
      const named = namedFile(file, nameSuffix(file.stem, baseKey))
      if (this.shared.has(file) && !family) continue
      if (this.isOther(file, named.environment)) this.others.push(named)
      else if (family) this.addEnvironmentFile(family, named, isInTransformDirectory.has(file))
      else orphans.push(named)
    }
    if (orphans.length > 0) reportOrphans(orphans, this.context)
    this.skipped.push(...orphans)
  }

  private addEnvironmentFile(family: Family, named: NamedFile, isInTransformDirectory: boolean): void {
    const {file, environment} = named
    const certainty: EnvironmentFile['certainty'] = () => {
      if (this.isCertain(named)) return 'certain'
      const sections = file.sections()
      const fitsBase = sections.length === 0 || sections.some(section => this.listKnownSections(family).has(section))
      return fitsBase && !isNamedAfterOwnSection(named) ? 'guess' : 'suspect'
    }
    const list = isInTransformDirectory ? family.transforms : family.siblings
    const isEnvironment = (): boolean =>
      isUsualName(environment) || this.context.options.environments.some(name => nameKey(name) === nameKey(environment))
    list.push({...named, certainty, isOnlyShared: this.shared.has(file) && !isEnvironment()})
    if (isInTransformDirectory) addTo(this.inTransformDirectory, nameKey(environment), file)
  }

  /** The top-level keys of a base, and of the certain environment files beside it. */
  private listKnownSections(family: Family): Set<string> {
    return cached(this.knownSections, family, () => {
      const certain = family.siblings.filter(one => this.isCertain(one)).map(({file}) => file)
      return new Set([family.base, ...certain].flatMap(file => file.sections()))
    })
  }

  private isCertain(named: NamedFile): boolean {
    const {file, environment, purpose} = named
    if (this.isConfirmed(environment) || this.shared.has(file)) return true
    return (purpose.evidence !== 'none' && !isNamedAfterOwnSection(named)) || file.hasDirectives()
  }

  /** Whether `environments` names the environment, or `transform-directory` has a transform for it. */
  private isConfirmed(environment: string): boolean {
    const key = nameKey(environment)
    const isTransform = (file: SettingsFile): boolean => file.hasDirectives() || !file.sections().includes(key)
    return (
      isLayerOf(environment, this.context.options.environments) ||
      (this.inTransformDirectory.get(key) ?? []).some(isTransform)
    )
  }

  private isOther(file: SettingsFile, suffix: string): boolean {
    return isOtherName(suffix) && !this.isConfirmed(suffix) && !file.hasDirectives() && !this.shared.has(file)
  }

  /** A wrong guess would copy one environment's values into all the others. */
  private isComponent(file: SettingsFile, suffix: string, extending: readonly SettingsFile[] = []): boolean {
    const {options, report} = this.context
    const isOverlay = options['plain-keys'] === 'overlay'
    const isItsTransform = (other: SettingsFile): boolean => {
      if (this.isOther(other, nameSuffix(other.stem, file.key))) return false
      return !isOtherName(suffix) || other.hasDirectives() || (!isOverlay && other.sections().length === 0)
    }
    if (hasUsualLayer(suffix) || !extending.some(isItsTransform)) return false
    // A locked file cannot be read, so its name decides. A run that needs the file reports the lock.
    if (file.isLocked()) return true
    if (!file.read(report)?.root?.entries.length || file.hasDirectives()) return false
    if (!isOverlay) return true

    // A plain component looks the same as a plain environment file.
    if (isLayerOf(suffix, [...options.environments, ...options['exclude-environments']])) return false
    const problem = `${quote(file.fileName)} could be a component or an environment.`
    report({code: 'ambiguous', file: file.name, message: `${problem} ${howToNameRole(file, suffix)}`})
    return true
  }

  private hasValidName(file: SettingsFile, roots: readonly string[]): boolean {
    const root = shorterNames(file.key).findLast(name => roots.includes(name))
    const environment = nameSuffix(file.stem, root ?? '')
    if (roots.includes(file.key) || isValidEnvironment(environment)) return true
    if (this.shared.has(file)) return false
    if (!isOtherName(environment)) this.skipped.push(namedFile(file, environment))
    const message =
      'The file is skipped: an environment name has only letters, digits, "_", "-" and single dots. Rename it.'
    this.context.report({code: 'skipped-file', file: file.name, message})
    return false
  }
}

/** The longest name of a base or component that the file's name extends. Empty if there is none. */
function findBaseKey({key}: SettingsFile, families: ReadonlyMap<string, Family>, roots: readonly string[]): string {
  return shorterNames(key).findLast(name => families.has(name) || roots.includes(name)) ?? ''
}

/** A component is named after its section: appsettings.Integration.json has {"Integration": …}. */
function isNamedAfterOwnSection({file, environment}: NamedFile): boolean {
  const words = [environment, ...environment.split(/[._-]/), ...splitWords(environment)]
  return words.some(word => !isEnvironmentWord(word) && file.sections().includes(nameKey(word)))
}

function reportOrphans(orphans: readonly NamedFile[], {options, report}: Context): void {
  const names = formatList(orphans.map(({file}) => quote(file.fileName)))
  const how =
    options['transform-directory'] === ''
      ? 'name this one in transform-directory'
      : "move the files to that folder's place in transform-directory"
  const fix = `If the base is in another folder, ${how}. Otherwise add the base.`
  report({code: 'skipped-file', file: orphans[0]?.file.name, message: `This folder has no base for ${names}. ${fix}`})
}
