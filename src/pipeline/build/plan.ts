import path from 'node:path'
import type {Report} from '../../diagnostics/problem.js'
import {count} from '../../diagnostics/wording.js'
import {selectEnvironments} from '../sources/environments.js'
import {reportTwins, shorterNames, type Family} from '../sources/families.js'
import {nameKey, type SettingsFile} from '../sources/settings-file.js'
import type {Sources} from '../sources/sources.js'
import type {Options} from '../options/table.js'
import type {Workspace} from '../files/workspace.js'

const MOST_OUTPUTS = 10_000

/** Which files a run reads and where it writes. */
export interface Plan {
  readonly bases: readonly SettingsFile[]
  readonly sourceSet: readonly SettingsFile[]
  /** The folder that all outputs lie below. */
  readonly outputFolder: string
  readonly environments: readonly PlannedEnvironment[]
  readonly notes: readonly string[]
}

export interface PlannedEnvironment {
  /** Empty for an in-place run that applies no transform. */
  readonly name: string
  /** The folder that its files lie below. */
  readonly directory: string
  readonly outputs: readonly PlannedOutput[]
}

export interface PlannedOutput {
  readonly base: SettingsFile
  readonly transforms: readonly SettingsFile[]
  readonly target: string
}

/** Undefined if it would be too large, which has then been reported. */
export function makePlan(sources: Sources, options: Options, workspace: Workspace, report: Report): Plan | undefined {
  const {families} = sources
  const inPlace = options['in-place']
  const outputFolder = inPlace ? sources.root : workspace.resolve(options['output-directory'])
  const {names, notes} =
    inPlace && options.environments.length === 0
      ? {names: [''], notes: []}
      : selectEnvironments(families, options, report)
  if (names.length * families.length > MOST_OUTPUTS) {
    const size = `${count(families.length, 'base')} in ${count(names.length, 'environment')}`
    report({
      code: 'limit',
      message: `${size} make more than ${MOST_OUTPUTS} outputs. Narrow source-directory or environments.`
    })
    return undefined
  }

  const layered = families.map(family => ({base: family.base, layersFor: layerFinder(family, report)}))
  const environments = names.map(name => {
    const directory = inPlace || options.layout === 'flat' ? outputFolder : path.join(outputFolder, name)
    const outputs = layered.map(({base, layersFor}) => {
      const fileName = options.layout === 'flat' ? `${base.stem}.${name}.json` : base.fileName
      const target = inPlace ? base.absolute : path.join(directory, base.folder.relative, fileName)
      return {base, transforms: layersFor(name), target}
    })
    return {name, directory, outputs}
  })
  return {bases: families.map(family => family.base), sourceSet: sources.files, outputFolder, environments, notes}
}

/** For "PROD.eu": the base's "PROD" transform and then its "PROD.eu" transform, whichever it has. */
function layerFinder({transforms}: Family, report: Report): (environment: string) => SettingsFile[] {
  const files = new Map<string, SettingsFile[]>()
  for (const {environment, file} of transforms) {
    files.set(nameKey(environment), [...(files.get(nameKey(environment)) ?? []), file])
  }
  return environment =>
    [...shorterNames(environment), environment].flatMap(layer => {
      const [file, twin] = files.get(nameKey(layer)) ?? []
      if (file && twin) reportTwins(file, twin, report)
      return file ?? []
    })
}
