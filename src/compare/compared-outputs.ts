import {settingAt} from '../json/tree/locate.js'
import {type Path, settingName} from '../json/tree/path.js'
import {findDuplicates} from '../json/values/duplicates.js'
import {type BuiltOutput, findLockedFiles, type PlannedOutput} from '../pipeline/building/output.js'
import {guessPurpose, type Purpose} from '../pipeline/sources/purpose.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import type {Change} from '../redaction/changes.js'
import {SecretPaths} from '../transform/secrets/secret-paths.js'
import type {BasePair} from './moves.js'
import type {EnvironmentPair} from './pairing.js'
import type {Rebuild} from './rebuild.js'
import {compareOutputs} from './setting-changes.js'

/** One base in one environment, at the two revisions. */
export interface ComparedOutput {
  readonly environment?: string
  readonly purpose: Purpose
  /** Set if the environment is new or gone. The base alone then takes the place of the side that it lacks. */
  readonly status?: EnvironmentPair['status']
  /** `before` is missing if the base is new, and `after` if it is gone. */
  readonly before?: BuiltOutput
  readonly after?: BuiltOutput
  /** The later base, if there is one. */
  readonly base: SettingsFile
  readonly changes: readonly Change[]
  /** The `settingName`s that were duplicate keys, and are no longer. .NET refused the earlier file. */
  readonly repairedKeys: readonly string[]
  /** Where the pipeline writes on either side. An earlier run in place may have left its secrets there. */
  readonly secrets: SecretPaths
}

export function listBothSides({before, after}: ComparedOutput): BuiltOutput[] {
  return [before, after].filter(output => output !== undefined)
}

/** An environment as the report has it: a base that has moved is one that is gone and one that is new. */
export interface ComparedEnvironment {
  readonly name?: string
  readonly status: 'added' | 'removed' | 'changed' | 'unchanged'
  /** A new environment has none, unless it is production and is compared with the bases alone. */
  readonly changes: readonly Change[]
}

/** The touched bases, and their outputs at both revisions. */
export interface Rebuilds {
  readonly bases: readonly BasePair[]
  readonly previous: Rebuild
  readonly current: Rebuild
}

/** The environment for the report, and its outputs for a reviewer, who follows a base that has moved. */
export function compareEnvironment(
  pair: EnvironmentPair,
  touched: readonly PlannedOutput[],
  rebuilds: Rebuilds
): {environment: ComparedEnvironment; outputs: ComparedOutput[]} {
  const locked = new Set(touched.flatMap(output => (findLockedFiles(output).length > 0 ? output.base.name : [])))
  const bases = rebuilds.bases.filter(({before, after}) => ![before, after].some(file => file && locked.has(file.name)))
  const outputs = bases.flatMap(files => compareBase(pair, files, rebuilds) ?? [])

  const isOnBothSides = pair.before !== undefined && pair.after !== undefined
  const changes = isOnBothSides ? listChangesByPath(pair, outputs) : []
  // What a locked file does is not known, so its environment must count as affected.
  const hasChanged = changes.length > 0 || locked.size > 0 || outputs.some(({repairedKeys}) => repairedKeys.length > 0)
  return {
    environment: {name: pair.name, status: pair.status ?? (hasChanged ? 'changed' : 'unchanged'), changes},
    outputs
  }
}

function compareBase(
  pair: EnvironmentPair,
  files: BasePair,
  {previous, current}: Rebuilds
): ComparedOutput | undefined {
  const later = current.find(files.after?.name, pair.after?.name)
  // A new environment is compared with the base alone as it is now, unless the base is new too.
  const baseIfNotNew = files.before ? files.after?.name : undefined
  const earlier = pair.before ? previous.find(files.before?.name, pair.before.name) : current.find(baseIfNotNew)
  const before = earlier.output
  const after = later.output
  const base = (after ?? before)?.base
  if (!base) return undefined

  const status = pair.before && pair.after ? undefined : pair.status
  const secrets = SecretPaths.union([earlier.secrets, later.secrets])
  const repairedKeys = before && after && !status ? findRepairedKeys(before, after) : []
  const differences = compareOutputs(before, after, secrets).filter(
    ({kind, path}) => kind !== 'removed' || !repairedKeys.includes(settingName(path))
  )
  // Against the base alone, only what the environment itself sets is of interest.
  const changes = status && before && after ? differences.filter(({origin}) => origin !== 'inherited') : differences
  return {
    environment: pair.name,
    purpose: guessPurpose(pair.name),
    status,
    before,
    after,
    base,
    changes,
    repairedKeys,
    secrets
  }
}

function findRepairedKeys(before: BuiltOutput, after: BuiltOutput): string[] {
  const listDuplicates = ({editor}: BuiltOutput): Path[] =>
    findDuplicates(editor.root.value).map(({second}) => second.path)
  const earlier = listDuplicates(before).filter(path => settingAt(after.editor.root.value, path))
  const later = new Set(earlier.length > 0 ? listDuplicates(after).map(settingName) : [])
  return earlier.map(settingName).filter(name => !later.has(name))
}

/** The bases that are there now come first, and then those that are gone. */
function listChangesByPath(pair: EnvironmentPair, outputs: readonly ComparedOutput[]): Change[] {
  const hasMoved = ({before, after}: ComparedOutput): boolean =>
    !!before && !!after && before.base.name !== after.base.name
  const present = outputs.flatMap(output => {
    if (!output.after) return []
    return hasMoved(output) ? compareOutputs(undefined, output.after, output.secrets) : output.changes
  })
  const gone = new Map(outputs.filter(output => !output.after || hasMoved(output)).map(one => [one.before?.base, one]))
  const removals = (pair.before?.files ?? []).flatMap(({base}) => {
    const output = gone.get(base)
    if (!output) return []
    return hasMoved(output) ? compareOutputs(output.before, undefined, output.secrets) : output.changes
  })
  return [...present, ...removals]
}
