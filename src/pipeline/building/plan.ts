import {count, quote} from '../../diagnostics/wording.js'
import {type DiskPath, inside} from '../../files/disk-path.js'
import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {editsBasesAlone, isFlat, type Options} from '../../options/run-kind.js'
import type {Context} from '../context.js'
import {selectEnvironments} from '../sources/environments.js'
import {guessPurpose, type Purpose} from '../sources/purpose.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {findSources, type Sources} from '../sources/sources.js'
import {createLayerFinder} from './layers.js'
import {findLockedFiles, type PlannedOutput} from './output.js'

const MAX_OUTPUTS = 10_000

/** Which files a run reads and where it writes. */
export interface Plan {
  readonly sources: Sources
  /** The folder that all outputs are below. */
  readonly outputFolder: DiskPath
  readonly environments: readonly Environment<PlannedOutput>[]
  readonly notes: readonly string[]
}

export interface Environment<Output> {
  /** Undefined for the bases alone. */
  readonly name?: string
  readonly purpose: Purpose
  /** The folder that the environment's outputs are below. */
  readonly directory: DiskPath
  readonly files: readonly Output[]
}

export function allOutputs<Output>(environments: readonly Pick<Environment<Output>, 'files'>[]): Output[] {
  return environments.flatMap(({files}) => files)
}

export function listEnvironmentNames({environments}: Plan): string[] {
  return environments.flatMap(({name}) => name ?? [])
}

/** Undefined if there is an error in the options, nothing to build or too much, which has then been reported. */
export async function makePlan(context: Context): Promise<Plan | undefined> {
  const {options, workspace, report} = context
  const sources = context.log.hasErrors() ? undefined : await findSources(context)
  if (!sources) return undefined
  const {families} = sources
  const {kind} = options
  const inPlace = kind.target === 'in-place'
  const outputFolder = inPlace ? sources.root : workspace.resolve(options['output-directory'])
  const {names, notes} = editsBasesAlone(kind)
    ? {names: [undefined], notes: []}
    : selectEnvironments(sources, options, report)
  if (names.length * families.length > MAX_OUTPUTS) {
    const size = `${count(families.length, 'base')} in ${count(names.length, 'environment')}`
    report({code: 'limit', message: `${size} make more than ${MAX_OUTPUTS} outputs. Split the job.`})
    return undefined
  }

  const finders = families.map(family => ({family, findLayers: createLayerFinder(family, sources.shared, report)}))
  const environments = names.map(name => {
    const directory = name === undefined || inPlace || isFlat(kind) ? outputFolder : inside(outputFolder, name)
    const purpose = guessPurpose(name)
    const files = finders.map(({family, findLayers}) => {
      const {base} = family
      const fileName = (isFlat(kind) ? [base.stem, name].join('.') : base.stem) + outputExtension(base, options)
      const target = inPlace ? base.absolute : inside(inside(directory, base.folder.relative), fileName)
      return {environment: name, purpose, family, base, ...findLayers(name), target}
    })
    return {name, purpose, directory, files: withNamedOverlays(files, sources)}
  })
  return {sources, outputFolder, environments, notes}
}

/** The same plan with only some of its outputs. */
export function filterOutputs(plan: Plan, isWanted: (output: PlannedOutput) => boolean): Plan {
  return {...plan, environments: plan.environments.map(one => ({...one, files: one.files.filter(isWanted)}))}
}

/** A review runs on pull requests, which do not have the key. It writes nothing, so it can go on without such files. */
export function withoutLockedFiles(plan: Plan): Plan {
  const locked = new Set(allOutputs(plan.environments).flatMap(findLockedFiles))
  const notes = Array.from(locked, ({name}) => `git-crypt has locked ${quote(name)}, so nothing is built from it.`)
  return {...filterOutputs(plan, output => findLockedFiles(output).length === 0), notes: [...plan.notes, ...notes]}
}

/** Adds an output for each named overlay. An overlay that is a base too keeps its place in the list. */
function withNamedOverlays(outputs: readonly PlannedOutput[], {namedOverlays}: Sources): PlannedOutput[] {
  const overlays = namedOverlays.map(({family, file}) => {
    return {purpose: guessPurpose(), family, base: file, isOverlay: true, layers: [], target: file.absolute}
  })
  return [...new Map([...outputs, ...overlays].map(output => [output.base, output])).values()]
}

export function outputExtension(base: SettingsFile, {kind, format}: Options): string {
  const extension = VARIABLE_HOSTS.get(format)?.extension ?? base.fileName.slice(base.stem.length)
  return isFlat(kind) ? extension.toLowerCase() : extension
}

/** Also for a run that stops before it has a plan. */
export function findOutputFolder(plan: Plan | undefined, {options, workspace}: Context): DiskPath {
  return plan?.outputFolder ?? workspace.resolve(options['output-directory'])
}
