import path from 'node:path'
import {groupBy} from '../../collections/maps.js'
import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {readVariable} from '../../hosts/azure-pipelines.js'
import type {KeyCase} from '../../json/tree/locate.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {
  type BaseWithLayers,
  editEnvironment,
  type EditOptions,
  emptyBase,
  emptyTransform
} from '../../transform/environment.js'
import {NamedVariables} from '../../transform/injection/named-variables.js'
import {compile} from '../../transform/language/compile.js'
import type {Context} from '../context.js'
import type {Family} from '../sources/family.js'
import type {SettingsFile} from '../sources/settings-file.js'
import type {BuiltOutput, PlannedOutput} from './output.js'
import {readNamedVariables} from './set-from-env.js'

/** Edits the bases in memory. An output whose files cannot be read is reported and left out. */
export function build(outputs: readonly PlannedOutput[], context: Context): BuiltOutput[] {
  const {options, report} = context
  const editOptions = createEditOptions(context)

  function buildTogether(environment: string | undefined, group: readonly PlannedOutput[]): BuiltOutput[] {
    const inputs = group.flatMap(planned => load(planned, options['key-case'], report) ?? [])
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

function createEditOptions(context: Context): EditOptions {
  const {options, variables} = context
  const listed = options.variables.map(
    ({name, isOptional}) => [name, {value: readVariable(name, variables), isOptional}] as const
  )
  return {
    keyCase: options['key-case'],
    plainKeys: options['plain-keys'],
    tokenValues: {pattern: options['token-pattern'], variables: new Map(listed)},
    namedVariables: options['set-from-env'].length > 0 ? new NamedVariables(readNamedVariables(context)) : undefined,
    set: options.set,
    remove: options.remove,
    // A run that writes nothing may be the review of files that are deployed as they are.
    appMayLoadPlainFiles: options.kind.effect === 'dry-run'
  }
}

export function readBase(file: SettingsFile, report: Report): ParsedContainer | undefined {
  const content = file.read(report)
  if (content && !content.root) report(emptyBase(file.name))
  return content?.root
}

function load(
  planned: PlannedOutput,
  keyCase: KeyCase,
  report: Report
): (BaseWithLayers & {planned: PlannedOutput}) | undefined {
  const {isOverlay} = planned
  const base = readBase(planned.base, report)
  const layers = planned.layers.map(({file}) => {
    const content = file.read(report)
    file.release()
    if (content && !content.root) report(emptyTransform(file.name))
    return content && (content.root ? [compile(content.root, keyCase, report)] : [])
  })
  if (!base || !layers.every(layer => layer !== undefined)) return undefined
  return {planned, base, isOverlay, layers: layers.flat(), howToConvert: file => howToConvert(file, planned.family)}
}

/** Among transforms, a plain file is most likely a new one that was written in the old way. */
function howToConvert(name: string, {base, transforms}: Family): string | undefined {
  const plain = transforms.find(({file}) => file.name === name)
  if (!plain || !transforms.some(({file}) => file.hasDirectives())) return undefined
  const folder = plain.file.folder === base.folder ? '' : ` --transform-directory ${quote(path.posix.dirname(name))}`
  const command = `settings-transform derive --from overlay ${quote(base.name)}${folder} --environments ${plain.environment} --in-place`
  return `Convert it like the others: ${command}`
}
