import {groupBy} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import {formatList, quote} from '../../diagnostics/wording.js'
import {nameKey} from '../../files/name-key.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {hasPipelineEdits, type Options} from '../../options/run-kind.js'
import {type EnvironmentFile, listEnvironmentFiles, type NamedFile} from './family.js'
import {isLayerOf} from './names.js'
import {isOtherName, meansTheSame} from './purpose.js'
import {explainNodeConfig, NODE_CONFIG_BASE} from './roles/lookalikes.js'
import type {Sources} from './sources.js'

const DEVELOPMENT = 'DEVELOPMENT'

export interface Selection {
  /** The environments to build, sorted. */
  readonly names: readonly string[]
  readonly notes: readonly string[]
}

/** The transforms of each environment, by its `nameKey`. The first of them spells the environment's name. */
type TransformsByEnvironment = ReadonlyMap<string, readonly [EnvironmentFile, ...EnvironmentFile[]]>

export function selectEnvironments(sources: Sources, options: Options, report: Report): Selection {
  if (options.kind.selectsNothing) return {names: [], notes: ['environments is an empty list, so nothing is built.']}
  const transforms = listEnvironmentFiles(sources.families).sort((a, b) => compareOrdinal(a.file.name, b.file.name))
  const known = groupBy(transforms, ({environment}) => nameKey(environment))
  const unknown = options.environments.filter(name => !known.has(nameKey(name)))
  for (const name of unknown) report({code: 'no-files', message: explainUnknown(name, known, sources, options)})

  const chosen = new Set(options.environments.length > 0 ? options.environments.map(nameKey) : known.keys())
  for (const name of options['exclude-environments']) chosen.delete(nameKey(name))
  const notes = describeUnusedNames(known, sources, options)
  const development = chosen.has(DEVELOPMENT) ? known.get(DEVELOPMENT) : undefined
  if (development && isOnlyForDotnet(development, options, report)) {
    chosen.delete(DEVELOPMENT)
    const [{environment}] = development
    notes.push(`${environment} is left out: its files have no directives. To build it, set plain-keys: overlay.`)
  }

  const names = spellNames(chosen, known)
  // A review needs no environment, because it covers the bases alone.
  if (names.length === 0 && unknown.length === 0 && !options.kind.isReview) {
    report({code: 'no-files', message: [explainNone(known, sources, options), ...notes].join(' ')})
  }
  return {names, notes}
}

function spellNames(keys: Iterable<string>, known: TransformsByEnvironment): string[] {
  return [...keys].flatMap(key => known.get(key)?.[0].environment ?? []).sort(compareOrdinal)
}

/** Every project has a plain Development file, which .NET loads by itself. It is built only if the options ask. */
function isOnlyForDotnet(development: readonly EnvironmentFile[], options: Options, report: Report): boolean {
  const isPlain = ({file}: EnvironmentFile): boolean =>
    (options.kind.isReview && file.isLocked()) || (file.read(report) !== undefined && !file.hasDirectives())
  return options.environments.length === 0 && options['plain-keys'] === 'ignore' && development.every(isPlain)
}

/** A line for each file that is not taken for an environment, and for each excluded name that has no file. */
function describeUnusedNames(known: TransformsByEnvironment, {others, families}: Sources, options: Options): string[] {
  const reason = 'its name shows that it is not an environment. If it is one, list it in environments.'
  const needless = options['exclude-environments'].filter(name => !known.has(nameKey(name)) && !isOtherName(name))
  const shared = families.flatMap(({transforms}) => transforms).filter(({isOnlyShared}) => isOnlyShared)
  const sharedReason = 'other files extend it. If it is an environment too, list it in environments.'
  return [
    ...shared.map(({file}) => `${quote(file.name)} is not built by itself: ${sharedReason}`),
    ...others.map(({file}) => `${quote(file.name)} is left out: ${reason}`),
    ...needless.map(name => `exclude-environments names ${quote(name)}, which has no transform.`)
  ]
}

function describeKnown(known: TransformsByEnvironment): string {
  return `The environments are ${formatList(spellNames(known.keys(), known), 50)}.`
}

function explainUnknown(name: string, known: TransformsByEnvironment, sources: Sources, options: Options): string {
  const firstFiles = Array.from(known.values(), ([first]) => first)
  const fix = fixForUnknown(name, firstFiles, sources, options)
  const message = `environments names ${quote(name)}, which has no transform. ${fix}`
  return known.size > 0 ? `${message} ${describeKnown(known)}` : message
}

function fixForUnknown(name: string, known: readonly NamedFile[], sources: Sources, options: Options): string {
  const renaming = suggestRename(sources, one => nameKey(one.environment) === nameKey(name))
  if (renaming) return renaming
  const [meant, second] = known.filter(({environment}) => meansTheSame(name, environment))
  // A second file would be empty, and would ship the base's values in place of the first one's.
  if (meant) return second ? 'Correct the name.' : `Write ${quote(meant.environment)}.`
  if (known.length === 0 && options.kind.target === 'in-place' && options['transform-directory'] === '') {
    return `If an earlier run has deleted ${exampleFor(sources, name)}, start from a new copy of the published folder.`
  }
  const fix = `Correct the name, or add ${exampleFor(sources, name)} ${whereTransformsAre(options)}.`
  const layer = known.findLast(({environment}) => isLayerOf(environment, [name]))
  return layer ? `${fix} If it contains only {}, it gets the settings of ${quote(layer.environment)}.` : fix
}

function whereTransformsAre(options: Options): string {
  return options['transform-directory'] === '' ? 'beside the base' : `in ${quote(options['transform-directory'])}`
}

function explainNone(known: TransformsByEnvironment, sources: Sources, options: Options): string {
  if (known.size > 0) return `Every environment is left out. ${describeKnown(known)}`
  const bases = formatList(sources.families.map(({base}) => quote(base.name)))
  const addition = `a transform ${whereTransformsAre(options)}, such as ${exampleFor(sources, 'Staging')}`
  const fix =
    suggestRename(sources, one => one.purpose.evidence !== 'none') ??
    (hasPipelineEdits(options) || options.format !== 'preserve'
      ? `To edit the file itself, use --in-place (in a workflow, in-place: true). Otherwise add ${addition}.`
      : `Add ${addition}.`)
  return `No environment was found for ${bases}. ${fix}`
}

/** For a file such as QA.json or appsettings-QA.json. An empty transform beside it would ship the base's values. */
function suggestRename({misnamed}: Sources, isWanted: (named: NamedFile) => boolean): string | undefined {
  const meant = misnamed.find(isWanted)
  if (!meant) return undefined
  const {file, base} = meant
  if (base.fileName === NODE_CONFIG_BASE && !file.key.includes(base.key) && !file.hasDirectives()) {
    return explainNodeConfig(file.name)
  }
  return `Rename ${quote(file.name)} to ${quote(`${base.stem}.${meant.environment}${base.extension}`)}.`
}

function exampleFor({families: [family]}: Sources, environment: string): string {
  return quote(`${family?.base.stem ?? ''}.${environment}${family?.base.extension ?? ''}`)
}
