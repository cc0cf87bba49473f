import path from 'node:path'
import {groupBy} from '../collections/maps.js'
import {attemptSilently} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import {inside} from '../files/disk-path.js'
import type {FileWrite} from '../files/file-write.js'
import {nameKey} from '../files/name-key.js'
import type {RunKind} from '../options/run-kind.js'
import {allOutputs, makePlan, type Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import {Destinations} from '../pipeline/writing/destinations.js'
import {planWrites, write} from '../pipeline/writing/write.js'
import type {Original} from '../transform/derive/derive.js'
import type {Derivation} from '../transform/derive/proof.js'
import {LayerDeriver} from './derive-layers.js'

export interface DeriveResult {
  /** `source` and `output` are as they are shown. In place, they are the same. */
  readonly files: readonly {readonly source: string; readonly output: string; readonly directives: number}[]
  /** The sources whose environments gain settings from a lower layer, which .NET did not load. */
  readonly changedByLayers: readonly string[]
  readonly notes: readonly string[]
}

/** Turns plain environment files into transforms, all or none. Undefined if there is an error, which is in the log. */
export async function deriveAll(original: Original, context: Context): Promise<DeriveResult | undefined> {
  const {options, log} = context
  const kind: RunKind = {...options.kind, target: 'folder', layout: 'folders'}
  // As overlays, so that a plain file is never guessed to be a component.
  const plan = await makePlan({...context, options: {...options, kind, 'plain-keys': 'overlay'}})
  if (!plan || log.hasErrors()) return undefined
  const deriver = new LayerDeriver(original, plan, context)
  for (const output of allOutputs(plan.environments)) deriver.deriveLayers(output)
  const transforms = placeTransforms(deriver.derived, plan, context)
  if (log.hasErrors()) return undefined
  const writes = planWrites(transforms, [], context)
  if (options.kind.effect === 'write') write(writes)
  return {
    files: transforms.map(({source, name, directives}) => ({source, output: name, directives})),
    changedByLayers: Array.from(deriver.changedByLayers, ({name}) => name),
    notes: [...plan.notes, ...deriver.notes(), ...writes.notes]
  }
}

/** In place, a write follows links, so it must reach no file but those that get this very transform. */
function placeTransforms(
  derived: ReadonlyMap<SettingsFile, Derivation>,
  {sources, outputFolder}: Plan,
  {options, workspace, report}: Context
): (FileWrite & {source: string; directives: number})[] {
  const destinations = new Destinations(workspace, sources.files)
  const byRealPath = groupBy(sources.files, file => attemptSilently(() => file.realPath()))
  const baseNames = new Set(sources.families.map(({base}) => nameKey(base.fileName)))

  function place(file: SettingsFile, text: string): FileWrite {
    const target = inside(inside(outputFolder, file.folder.relative), file.fileName)
    if (options.kind.target === 'folder') return destinations.below(outputFolder, target, Buffer.from(text))
    const realPath = file.realPath()
    const other = baseNames.has(nameKey(path.basename(realPath)))
      ? workspace.displayReal(realPath)
      : byRealPath.get(realPath)?.find(one => derived.get(one)?.text !== text)?.name
    const message = `This is the same file as ${quote(other ?? '')}, which would be overwritten. Replace the link with a copy.`
    if (other) report({code: 'input', file: file.name, message})
    return {...destinations.at(realPath, Buffer.from(text)), name: file.name, isIrreplaceable: true}
  }

  return Array.from(derived, ([file, {text, directives}]) => ({...place(file, text), source: file.name, directives}))
}
