import {addTo, groupBy} from '../../../collections/maps.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {nameKey} from '../../../files/name-key.js'
import {listLeaves} from '../../../json/tree/setting.js'
import {editsBasesAlone, type Options} from '../../../options/run-kind.js'
import {type BuiltOutput, type EnvironmentOutput, findLayer, hasEnvironment} from '../../building/output.js'
import {allOutputs, listEnvironmentNames, type Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {isExcluded} from '../../sources/excluded-environments.js'
import type {EnvironmentFile, Family, NamedFile} from '../../sources/family.js'
import {extendsName, isLayerOf, nameEndings, shorterNames} from '../../sources/names.js'
import {guessPurpose, standardName} from '../../sources/purpose.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import {withCertainty} from './certainty.js'
import {howToApply, type Overlay} from './overlays.js'
import {filterByEdits} from './overrides.js'

/** A file that seems to be meant for an environment that was built without it. `prune` keeps it. */
export interface MissedFile {
  readonly file: SettingsFile
  readonly problem: Problem
}

/** `not-applied`, for the environments that are built. */
export function findMissedFiles(plan: Plan, outputs: readonly BuiltOutput[], options: Options): MissedFile[] {
  const applied = new Set(allOutputs(plan.environments).flatMap(({layers}) => layers.map(({file}) => file)))
  const isWanted = ({environment, file, isOnlyShared}: EnvironmentFile): boolean =>
    !isExcluded(environment, options) && file.kind !== 'folder' && !isOnlyShared

  return [...groupBy(outputs.filter(hasEnvironment), ({family}) => family)].flatMap(([family, own]) => {
    const files = [...new Set([...family.transforms, ...family.siblings])].filter(isWanted)
    const byStandardName = groupBy(files, ({environment}) => standardName(environment))
    const unused = family.siblings.filter(
      sibling => isWanted(sibling) && !applied.has(sibling.file) && !plan.sources.shared.has(sibling.file)
    )
    const findMeantFor = createSiblingFinder(unused)
    return [
      ...own.flatMap(output => [
        ...listMissingLayers(output).flatMap(layer =>
          (byStandardName.get(standardName(layer)) ?? []).flatMap(
            named => checkOtherName(named, layer, family, plan, options) ?? []
          )
        ),
        ...findMeantFor(output.environment).flatMap(sibling => checkSibling(sibling, output, options) ?? [])
      ]),
      ...(options['transform-directory'] ? findNotMoved(unused, plan, options) : [])
    ]
  })
}

/** The layers of the environment that come after the last one for which the base has a transform. */
function listMissingLayers(output: EnvironmentOutput): string[] {
  const names = [...shorterNames(output.environment), output.environment]
  return names.slice(names.findLastIndex(name => findLayer(output, name)) + 1)
}

/** The base has no file for `layer`, such as "Production", but has this one for "Prod". */
function checkOtherName(
  named: EnvironmentFile,
  layer: string,
  {base}: Family,
  {sources}: Plan,
  options: Options
): MissedFile | undefined {
  const {file, environment, purpose} = named
  if (sources.families.some(one => hasFileFor(one, layer) && hasFileFor(one, environment))) return undefined
  // Every project has a plain Development file, which is for a developer's machine and not for a server called Dev.
  if ((purpose.isDevelopment || guessPurpose(layer).isDevelopment) && !file.hasDirectives()) return undefined
  const problem = `This file is for ${quote(environment)}, so ${quote(layer)} is built without it.`
  const fix = `Rename it to ${quote(`${base.stem}.${layer}${file.extension}`)}.`
  return {
    file,
    problem: withCertainty(notApplied(file, `${problem} ${fix}`), {kind: 'other name', file: named}, options)
  }
}

function hasFileFor({transforms, siblings}: Family, name: string): boolean {
  return [...transforms, ...siblings].some(({environment}) => nameKey(environment) === nameKey(name))
}

/** A file beside the base that no output uses. */
function checkSibling(named: EnvironmentFile, output: EnvironmentOutput, options: Options): MissedFile | undefined {
  const {file, environment} = named
  const selected = output.environment
  if (isCoveredByTransform(named, output)) return undefined
  const isLayer = isLayerOf(environment, [selected])
  const isFurtherLayer = extendsName(nameKey(environment), nameKey(selected))
  if (isLayer && file.hasDirectives()) {
    return {file, problem: withCertainty(notMoved(file), {kind: 'other folder', file: named, output}, options)}
  }

  // .NET or the app's own code may load a plain file, so it matters only if it would be deleted.
  const wouldBeDeleted = options.prune && options.kind.target === 'in-place'
  const isStrayTransform = options.environments.length > 0 && !isFurtherLayer && file.hasDirectives()
  if (!wouldBeDeleted && !isStrayTransform) return undefined
  const fix = isLayer
    ? 'Move its settings to the transform in transform-directory, and delete it.'
    : `If the app does not need it, list ${quote(environment)} in exclude-environments.`
  const problem = `This file is named for ${quote(selected)}, but the run did not apply it${wouldBeDeleted ? ', so it is kept' : ''}.`
  return {file, problem: notApplied(file, `${problem} ${fix}`)}
}

/** Transforms that were left beside the base, so that a run for all environments does not build theirs. */
function findNotMoved(siblings: readonly NamedFile[], plan: Plan, options: Options): MissedFile[] {
  if (options.environments.length > 0) return []
  const built = new Set(listEnvironmentNames(plan).map(nameKey))
  return siblings
    .filter(({environment, file}) => !built.has(nameKey(environment)) && file.hasDirectives())
    .map(({file}) => ({file, problem: notMoved(file)}))
}

function notMoved(file: SettingsFile): Problem {
  const problem = 'This transform is not applied, because transforms are read only from transform-directory.'
  return notApplied(file, `${problem} Move its directives there, and delete it.`)
}

function notApplied(file: SettingsFile, message: string): Problem {
  return {code: 'not-applied', file: file.name, message}
}

/** Finds the files that are meant for an environment: "Serilog.PROD" and "PROD.eu.old" for "PROD.eu", but not "PROD.us". */
function createSiblingFinder(siblings: readonly EnvironmentFile[]): (selected: string) => EnvironmentFile[] {
  const byEnding = new Map<string, EnvironmentFile[]>()
  const byPart = new Map<string, EnvironmentFile[]>()
  for (const sibling of siblings) {
    for (const ending of nameEndings(nameKey(sibling.environment))) {
      addTo(byEnding, ending, sibling)
      for (const part of [...shorterNames(ending), ending]) addTo(byPart, part, sibling)
    }
  }
  return selected => {
    const wanted = nameKey(selected)
    const ofLowerLayers = shorterNames(wanted).flatMap(layer => byEnding.get(layer) ?? [])
    return [...new Set([...ofLowerLayers, ...(byPart.get(wanted) ?? [])])]
  }
}

/** Whether a transform of the same name in transform-directory writes every setting of the file. */
function isCoveredByTransform({file, environment}: NamedFile, output: BuiltOutput): boolean {
  const transform = findLayer(output, environment)?.file
  if (!transform) return false
  if (transform.hasSameText(file)) return true
  const root = file.read(ignore)?.root
  if (!root) return false
  const settings = listLeaves(root)
  return filterByEdits(settings, output.editor.edits).length === settings.length
}

/** `not-applied`, for a run in place that selects no environment. The app may well run as production. */
export function checkProductionFile(overlay: Overlay, isCleared: boolean, {options, report}: Context): void {
  const {file, environment, purpose} = overlay
  if (!editsBasesAlone(options.kind) || purpose.stage !== 'production' || isExcluded(environment, options)) return
  if (!isCleared && !file.hasDirectives()) return
  const problem = isCleared
    ? 'This file is deleted without being applied, so the app loses its settings.'
    : 'This transform is not applied, because no environment is selected.'
  report(notApplied(file, `${problem} ${howToApply(overlay, options)}`))
}
