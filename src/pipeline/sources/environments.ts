import type {Report} from '../../diagnostics/problem.js'
import {listOf, quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {holdsKey, resemblesDirective} from '../../transform/language/directive.js'
import type {Options} from '../options/table.js'
import type {Family, TransformFile} from './families.js'
import {nameKey} from './names.js'

export interface Selection {
  /** Sorted. */
  readonly names: readonly string[]
  readonly notes: readonly string[]
}

/** The environments to build, each spelled as the first of its files spells it. */
export function selectEnvironments(families: readonly Family[], options: Options, report: Report): Selection {
  const transforms = families
    .flatMap(family => family.transforms)
    .sort((a, b) => compareOrdinal(a.file.name, b.file.name))
  const known = new Map<string, string>()
  for (const {environment} of transforms) {
    if (!known.has(nameKey(environment))) known.set(nameKey(environment), environment)
  }
  const listing = known.size > 0 ? `The environments are ${listOf([...known.values()].sort(compareOrdinal), 50)}.` : ''

  const unknown = options.environments.filter(name => !known.has(nameKey(name)))
  for (const name of unknown) {
    const cure = `Correct it, or add ${exampleFor(families, name)}; {} is enough.`
    report({
      code: 'no-files',
      message: `environments names ${quote(name)}, which has no transform. ${cure} ${listing}`.trim()
    })
  }

  const wanted = options.environments.length > 0 ? options.environments.map(nameKey) : known.keys()
  const chosen = new Set(wanted)
  const notes: string[] = []
  for (const name of options['exclude-environments']) {
    chosen.delete(nameKey(name))
    if (!known.has(nameKey(name))) notes.push(`exclude-environments names ${quote(name)}, which has no transform.`)
  }
  const development = nameKey('Development')
  const mayLeaveOut = chosen.has(development) && options.environments.length === 0 && options['plain-keys'] === 'ignore'
  if (mayLeaveOut && transforms.every(one => nameKey(one.environment) !== development || isOrdinary(one, report))) {
    chosen.delete(development)
    notes.push(
      `${known.get(development) ?? ''} is left out: its files hold no directive. To build it, set plain-keys: overlay.`
    )
  }

  const names = [...chosen].flatMap(key => known.get(key) ?? []).sort(compareOrdinal)
  if (names.length === 0 && unknown.length === 0) {
    report({code: 'no-files', message: explainNone(families, listing, notes, options)})
  }
  return {names, notes}
}

function isOrdinary({file}: TransformFile, report: Report): boolean {
  const content = file.read(report)
  return content !== undefined && !(content.root && holdsKey(content.root, resemblesDirective))
}

function explainNone(families: readonly Family[], listing: string, notes: readonly string[], options: Options): string {
  if (listing) return ['Every environment is left out, so there is nothing to build.', listing, ...notes].join(' ')
  const bases = listOf(families.map(({base}) => quote(base.name)))
  const where = options['transform-directory'] === '' ? 'beside it' : `in ${quote(options['transform-directory'])}`
  return `No environment was found for ${bases}. Add a transform ${where}, such as ${exampleFor(families, 'QA')}.`
}

function exampleFor([family]: readonly Family[], environment: string): string {
  return quote(`${family?.base.stem ?? ''}.${environment}${family?.base.extension ?? ''}`)
}
