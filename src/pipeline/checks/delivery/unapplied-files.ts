import {groupBy} from '../../../collections/maps.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {listLeaves} from '../../../json/tree/setting.js'
import type {Options} from '../../../options/run-kind.js'
import type {BuiltOutput} from '../../building/output.js'
import {allOutputs, type Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import type {Family, NamedFile} from '../../sources/family.js'
import {extendsName, isLayerOf, nameKey, nameSuffix, shorterNames} from '../../sources/names.js'
import {guessPurpose, standardName} from '../../sources/purpose.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import {howToApply, type Overlay} from './overlays.js'
import {filterByEdits} from './overrides.js'

/** A file that seems to be meant for an environment that was built without it. `prune` keeps it. */
export interface MissedFile {
  readonly file: SettingsFile
  readonly problem: Problem
}

/** `not-applied`, for the environments that are built. */
export function findMissedFiles(plan: Plan, outputs: readonly BuiltOutput[], options: Options): MissedFile[] {
  const excluded = new Set(options['exclude-environments'].map(nameKey))
  const isWanted = ({environment, file}: NamedFile): boolean =>
    !excluded.has(nameKey(environment)) && file.kind !== 'folder'
  const applied = new Set(allOutputs(plan.environments).flatMap(({transforms}) => transforms))
  const built = new Set(plan.environments.map(({name}) => nameKey(name)))

  return [...groupBy(outputs, ({family}) => family)].flatMap(([family, own]) => {
    if (own[0].environment === '') return []
    const files = [...new Set([...family.transforms, ...family.siblings])].filter(isWanted)
    const byStandardName = groupBy(files, ({environment}) => standardName(environment))
    const unused = family.siblings.filter(sibling => isWanted(sibling) && !applied.has(sibling.file))
    const unbuilt = unused.filter(
      ({environment}) => options.environments.length === 0 && !built.has(nameKey(environment))
    )
    return [
      ...own.flatMap(output => [
        ...findUnderOtherName(output, byStandardName, plan.sources.families, options),
        ...unused.flatMap(sibling => checkSibling(sibling, output, options) ?? [])
      ]),
      ...unbuilt.flatMap(({file}) =>
        options['transform-directory'] && file.hasDirectives() ? notMoved(file, false) : []
      )
    ]
  })
}

/** The base has no file for "Production", but has one for "Prod". */
function findUnderOtherName(
  {environment, transforms, family}: BuiltOutput,
  byStandardName: ReadonlyMap<string, readonly NamedFile[]>,
  families: readonly Family[],
  options: Options
): MissedFile[] {
  const layers = [...shorterNames(environment), environment]
  const lastApplied = nameSuffix(transforms.at(-1)?.stem ?? '', family.base.key)
  const missingLayers = layers.slice(layers.findIndex(layer => nameKey(layer) === nameKey(lastApplied)) + 1)
  return missingLayers.flatMap(layer =>
    (byStandardName.get(standardName(layer)) ?? []).flatMap(({file, environment: other, purpose}) => {
      if (families.some(one => hasFileFor(one, layer) && hasFileFor(one, other))) return []
      // Every project has a plain Development file, which is for a developer's machine and not for a server called Dev.
      if ((purpose.isDevelopment || guessPurpose(layer).isDevelopment) && !file.hasDirectives()) return []
      const isInPlace = options.kind.target === 'in-place'
      const staysUsable = !options.prune && options['plain-keys'] === 'ignore' && !file.hasDirectives()
      const problem = `This file is for ${quote(other)}, so ${quote(layer)} is built without it.`
      const fix = `Rename it to ${quote(`${family.base.stem}.${layer}${file.extension}`)}.`
      return missed(file, `${problem} ${fix}`, isInPlace && !staysUsable)
    })
  )
}

function hasFileFor({transforms, siblings}: Family, name: string): boolean {
  return [...transforms, ...siblings].some(({environment}) => nameKey(environment) === nameKey(name))
}

/** A file beside the base that no output uses. */
function checkSibling({file, environment}: NamedFile, output: BuiltOutput, options: Options): MissedFile | undefined {
  const selected = output.environment
  if (!isMeantFor(environment, selected) || isCoveredByTransform(file, output)) return undefined
  const isLayer = isLayerOf(environment, [selected])
  const isFurtherLayer = extendsName(nameKey(environment), nameKey(selected))
  if (isLayer && file.hasDirectives()) return notMoved(file, !output.transforms.some(({key}) => key === file.key))

  // .NET or the app's own code may load a plain file, so it matters only if it would be deleted.
  const wouldBeDeleted = options.prune && options.kind.target === 'in-place'
  const isStrayTransform = options.environments.length > 0 && !isFurtherLayer && file.hasDirectives()
  if (!wouldBeDeleted && !isStrayTransform) return undefined
  const fix = isLayer
    ? 'Move its settings to the transform in transform-directory, and delete it.'
    : `If the app does not need it, list ${quote(environment)} in exclude-environments.`
  const problem = `This file is named for ${quote(selected)}, but the run did not apply it${wouldBeDeleted ? ', so it is kept' : ''}.`
  return missed(file, `${problem} ${fix}`, false)
}

function notMoved(file: SettingsFile, isCertain: boolean): MissedFile {
  const problem = 'This transform is not applied, because transforms are read only from transform-directory.'
  return missed(file, `${problem} Move its directives there, and delete it.`, isCertain)
}

function missed(file: SettingsFile, message: string, isCertain: boolean): MissedFile {
  return {file, problem: {code: 'not-applied', file: file.name, message, isCertain}}
}

/** "Serilog.PROD" and "PROD.eu.old" are meant for "PROD.eu", but "PROD.us" is not. */
function isMeantFor(environment: string, selected: string): boolean {
  const name = `.${nameKey(environment)}.`
  const wanted = nameKey(selected)
  return name.includes(`.${wanted}.`) || shorterNames(wanted).some(layer => name.endsWith(`.${layer}.`))
}

/** Whether a transform of the same name in transform-directory writes every setting of the file. */
function isCoveredByTransform(file: SettingsFile, {transforms, editor}: BuiltOutput): boolean {
  const transform = transforms.find(({key}) => key === file.key)
  if (!transform) return false
  if (transform.hasSameText(file)) return true
  const root = file.read(ignore)?.root
  return root !== undefined && filterByEdits(listLeaves(root), editor.edits).length === listLeaves(root).length
}

/** `not-applied`, for a run in place that selects no environment. The app may well run as production. */
export function checkProductionFile(overlay: Overlay, isCleared: boolean, {options, report}: Context): void {
  const {file, environment, purpose, output} = overlay
  const isExcluded = options['exclude-environments'].some(name => nameKey(name) === nameKey(environment))
  if (output.environment !== '' || purpose.stage !== 'production' || isExcluded) return
  if (!isCleared && !file.hasDirectives()) return
  const problem = isCleared
    ? 'This file is deleted without being applied, so the app loses its settings.'
    : 'This transform is not applied, because no environment is selected.'
  report({code: 'not-applied', file: file.name, message: `${problem} ${howToApply(overlay, options)}`})
}
