import path from 'node:path'
import {groupBy} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {readVariable} from '../../hosts/azure-pipelines.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Options} from '../../options/run-kind.js'
import {type BaseWithLayers, editEnvironment, type EditOptions, emptyBase} from '../../transform/environment.js'
import {NamedVariables} from '../../transform/injection/named-variables.js'
import type {Context} from '../context.js'
import type {Family} from '../sources/family.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {LayerLoader} from './layer-loader.js'
import {type BuiltOutput, listSharedFiles, type PlannedOutput} from './output.js'
import {readNamedVariables} from './set-from-env.js'

/** Edits the bases in memory. An output whose files cannot be read is reported and left out. */
export function build(outputs: readonly PlannedOutput[], context: Context, {withPipeline = true} = {}): BuiltOutput[] {
  const {options, report} = context
  const editOptions = {...readEditOptions(options), ...(withPipeline && readPipelineEdits(context))}
  const loader = new LayerLoader(options['key-case'], report)

  function buildTogether(environment: string | undefined, group: readonly PlannedOutput[]): BuiltOutput[] {
    const inputs = group.flatMap(planned => load(planned, loader, report) ?? [])
    // A key that seems to be in no base may be in the one that could not be read.
    const usable =
      inputs.length === group.length ? editOptions : {...editOptions, namedVariables: undefined, set: [], remove: []}
    const editors = editEnvironment(environment, inputs, usable, report)
    return inputs.flatMap(({planned}, index) => (editors[index] ? {...planned, editor: editors[index]} : []))
  }

  // `set` and `remove` look for their keys in all bases. Without them, each transform's tree is freed sooner.
  const needsAllBases = options['set-from-env'].length + options.set.length + options.remove.length > 0
  return [...groupBy(outputs, ({environment}) => environment)].flatMap(([environment, group]) =>
    needsAllBases ? buildTogether(environment, group) : group.flatMap(output => buildTogether(environment, [output]))
  )
}

function readEditOptions(options: Options): EditOptions {
  return {
    keyCase: options['key-case'],
    plainKeys: options['plain-keys'],
    tokenValues: {pattern: options['token-pattern'], variables: new Map()},
    listedVariables: new Set(options.variables.map(({name}) => name)),
    // A run that writes nothing may be the review of files that are deployed as they are.
    appMayLoadPlainFiles: options.kind.effect === 'dry-run'
  }
}

function readPipelineEdits(context: Context): Partial<EditOptions> {
  const {options, variables} = context
  const listed = options.variables.map(
    ({name, isOptional}) => [name, {value: readVariable(name, variables), isOptional}] as const
  )
  return {
    tokenValues: {pattern: options['token-pattern'], variables: new Map(listed)},
    namedVariables: options['set-from-env'].length > 0 ? new NamedVariables(readNamedVariables(context)) : undefined,
    set: options.set,
    remove: options.remove
  }
}

export function readBase(file: SettingsFile, report: Report): ParsedContainer | undefined {
  const content = file.read(report)
  if (content && !content.root) report(emptyBase(file.name))
  return content?.root
}

function load(
  planned: PlannedOutput,
  loader: LayerLoader,
  report: Report
): (BaseWithLayers & {planned: PlannedOutput}) | undefined {
  const {isOverlay, lacksLayer, family} = planned
  const base = readBase(planned.base, report)
  const layers = planned.layers.map(layer => loader.load(layer, base))
  if (!base || lacksLayer || !layers.every(layer => layer !== undefined)) return undefined
  const sharedFiles = new Set(listSharedFiles(planned))
  return {
    planned,
    base,
    isOverlay,
    layers: layers.flat(),
    sharedFiles,
    adviseOnPlainFile: (file, addVerbs) => adviseOnPlainFile(file, addVerbs, family)
  }
}

/** Among transforms, a plain file is most likely a new one that was written in the old way. */
function adviseOnPlainFile(name: string, addVerbs: string, {base, transforms}: Family): string | undefined {
  const plain = transforms.find(({file}) => file.name === name)
  // dotnet run loads the Development file as it is, so that one must stay plain.
  if (plain?.purpose.isDevelopment) {
    return 'Keep it plain for dotnet run, and use --plain-keys overlay (in a workflow, plain-keys: overlay).'
  }
  if (!plain || !transforms.some(({file}) => file.hasDirectives())) return undefined
  const folder = plain.file.folder === base.folder ? '' : ` --transform-directory ${quote(path.posix.dirname(name))}`
  const command = `settings-transform derive --from overlay ${quote(base.name)}${folder} --environments ${plain.environment} --in-place`
  return `${addVerbs} Or convert it like the others: ${command}`
}
