import {groupBy} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import {formatList, quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import type {Options} from '../../options/run-kind.js'
import type {EnvironmentFile, NamedFile} from './family.js'
import {nameKey} from './names.js'
import {isOtherName, meansTheSame} from './purpose.js'
import type {Sources} from './sources.js'

export interface Selection {
  /** The environments, sorted. */
  readonly names: readonly string[]
  readonly notes: readonly string[]
}

/** The environments to build, each spelled as the first of its files spells it. */
export function selectEnvironments(sources: Sources, options: Options, report: Report): Selection {
  const transforms = sources.families
    .flatMap(family => family.transforms)
    .sort((a, b) => compareOrdinal(a.file.name, b.file.name))
  const known = groupBy(transforms, ({environment}) => nameKey(environment))
  const spell = (keys: Iterable<string>): string[] =>
    [...keys].flatMap(key => known.get(key)?.[0].environment ?? []).sort(compareOrdinal)
  const listing = known.size > 0 ? ` The environments are ${formatList(spell(known.keys()), 50)}.` : ''

  const unknown = options.environments.filter(name => !known.has(nameKey(name)))
  for (const name of unknown) {
    const fix = fixForUnknown(
      name,
      Array.from(known.values(), ([first]) => first),
      sources,
      options
    )
    report({code: 'no-files', message: `environments names ${quote(name)}, which has no transform. ${fix}${listing}`})
  }

  const chosen = new Set(options.environments.length > 0 ? options.environments.map(nameKey) : known.keys())
  const notes = sources.others.map(
    ({name}) =>
      `${quote(name)} is left out: its name shows that it is not an environment. If it is one, list it in environments.`
  )
  for (const name of options['exclude-environments']) {
    chosen.delete(nameKey(name))
    if (!known.has(nameKey(name)) && !isOtherName(name)) {
      notes.push(`exclude-environments names ${quote(name)}, which has no transform.`)
    }
  }
  const development = spell(chosen).find(name => nameKey(name) === 'DEVELOPMENT')
  if (development && options.environments.length === 0 && options['plain-keys'] === 'ignore') {
    const isPlain = ({file}: EnvironmentFile): boolean =>
      (options.kind.isReview && file.isLocked()) || (file.read(report) !== undefined && !file.hasDirectives())
    if (known.get(nameKey(development))?.every(isPlain)) {
      chosen.delete(nameKey(development))
      notes.push(`${development} is left out: its files have no directives. To build it, set plain-keys: overlay.`)
    }
  }

  const names = spell(chosen)
  // A review needs no environment, because it covers the bases alone.
  if (names.length === 0 && unknown.length === 0 && !options.kind.isReview) {
    const problem = listing ? `Every environment is left out.${listing}` : explainNone(sources, options)
    report({code: 'no-files', message: [problem, ...notes].join(' ')})
  }
  return {names, notes}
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
  return `Correct the name, or add ${exampleFor(sources, name)} ${whereTransformsAre(options)}.`
}

function whereTransformsAre(options: Options): string {
  return options['transform-directory'] === '' ? 'beside the base' : `in ${quote(options['transform-directory'])}`
}

function explainNone(sources: Sources, options: Options): string {
  const bases = formatList(sources.families.map(({base}) => quote(base.name)))
  const fix =
    suggestRename(sources, one => one.purpose.evidence !== 'none') ??
    `Add a transform ${whereTransformsAre(options)}, such as ${exampleFor(sources, 'Staging')}.`
  return `No environment was found for ${bases}. ${fix}`
}

/** For a file such as QA.json or appsettings-QA.json. An empty transform beside it would ship the base's values. */
function suggestRename({misnamed}: Sources, isWanted: (named: NamedFile) => boolean): string | undefined {
  const meant = misnamed.find(isWanted)
  return (
    meant &&
    `Rename ${quote(meant.file.name)} to ${quote(`${meant.base.stem}.${meant.environment}${meant.base.extension}`)}.`
  )
}

function exampleFor({families: [family]}: Sources, environment: string): string {
  return quote(`${family?.base.stem ?? ''}.${environment}${family?.base.extension ?? ''}`)
}
