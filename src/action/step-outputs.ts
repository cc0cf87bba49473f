import {isNamed, type NamedEnvironment, type RunResult} from '../commands/result.js'
import {isChanging} from '../files/file-write.js'
import type {Options} from '../options/run-kind.js'
import {countChanges, listOutputs} from '../report/verdict.js'
import {artifactName} from './artifacts/names.js'

/** Every output has a value on every run, so that fromJSON works in a step that runs after a failure. */
export function buildStepOutputs(result: RunResult, options: Options): Record<string, unknown> {
  const files = listOutputs(result)
  const environments = result.environments.filter(isNamed)
  const unchanged = new Set(
    result.comparison?.environments.filter(({status}) => status === 'unchanged').map(({name}) => name)
  )
  const affected = environments.filter(({name}) => !unchanged.has(name))
  const buildMatrix = (rows: readonly NamedEnvironment[]): object => ({
    include: rows.map(({name, directory}) => ({environment: name, directory, artifact: artifactName(options, name)}))
  })
  return {
    environments: environments.map(({name}) => name),
    matrix: buildMatrix(environments),
    'affected-environments': affected.map(({name}) => name),
    'affected-matrix': buildMatrix(affected),
    files: files.map(file => file.write.name),
    'output-directory': result.outputDirectory,
    changed: result.pruned.length + result.extraWrites.length > 0 || files.some(file => isChanging(file.write)),
    'change-count': countChanges(files),
    artifacts: Object.fromEntries(environments.flatMap(({name, artifact}) => (artifact ? [[name, artifact]] : [])))
  }
}
