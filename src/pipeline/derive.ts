import path from 'node:path'
import type {Findings} from '../diagnostics/problem-log.js'
import {attemptLater, attemptSilently} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import type {ParsedContainer} from '../json/tree/node.js'
import {groupBy} from '../json/values/grouping.js'
import {derive, isTransform, ORIGINALS, type Original} from '../transform/derive/derive.js'
import {applyLayer, type Derivation} from '../transform/derive/proof.js'
import {readBase} from './build/build.js'
import {makePlan, outputsOf, type Plan, type PlannedOutput} from './build/plan.js'
import {begin, type Context, type Surroundings} from './context.js'
import type {ReadOptions} from './options/read-options.js'
import {isDry} from './options/table.js'
import {isDevelopment} from './sources/environment-names.js'
import {nameKey, shorterNames} from './sources/names.js'
import {isLayerOf, type EnvironmentFile} from './sources/roles.js'
import type {SettingsFile} from './sources/settings-file.js'
import {commit, planWrites} from './writing/commit.js'
import {Destinations, type FileWrite} from './writing/destinations.js'

export interface DerivedFile {
  /** As they are shown. They are the same in place. */
  readonly source: string
  readonly output: string
  readonly directives: number
}

export interface DeriveResult extends Findings {
  /** Empty if the run has failed. */
  readonly files: readonly DerivedFile[]
  readonly notes: readonly string[]
}

export function readOriginal(text: string): Original | undefined {
  return ORIGINALS.find(one => one === text.trim().toLowerCase())
}

/** Turns plain environment files into transforms, all or none. It prints nothing and never throws. */
export async function deriveAll(original: Original, given: ReadOptions, host: Surroundings): Promise<DeriveResult> {
  const context = begin(given, host)
  const {options, log} = context
  const work = await attemptLater(log.report, async () => {
    // Among plain files, content does not tell a component from an environment.
    const plan = log.hasErrors()
      ? undefined
      : await makePlan({...context, options: {...options, 'in-place': false, 'plain-keys': 'overlay'}})
    if (!plan || log.hasErrors()) return undefined
    const deriver = new Deriver(original, plan, context)
    for (const output of outputsOf(plan.environments)) deriver.deriveLayers(output)
    const writes = placeTransforms(deriver.derived, plan, context)
    if (log.hasErrors()) return undefined

    const planned = planWrites(writes, [], context)
    if (!isDry(options)) commit(planned, [])
    const files = Array.from(deriver.derived, ([{name}, {directives}], index) => ({
      source: name,
      output: writes[index]?.name ?? name,
      directives
    }))
    return {files, notes: [...plan.notes, ...deriver.notes(), ...(isDry(options) ? [] : planned.notes)]}
  })
  return {files: [], notes: [], ...work, ...log.findings()}
}

class Deriver {
  readonly derived = new Map<SettingsFile, Derivation>()
  private readonly roles: ReadonlyMap<SettingsFile, EnvironmentFile>
  /** Why a file is left alone. */
  private readonly reasons = new Map<SettingsFile, string>()
  /** The settings after each layer; undefined for one that has none to build on. */
  private readonly results = new Map<SettingsFile, ParsedContainer | undefined>()

  constructor(
    private readonly original: Original,
    {sources}: Plan,
    private readonly context: Context
  ) {
    const transforms = [...sources.families, ...sources.unbuilt].flatMap(family => family.transforms)
    this.roles = new Map(transforms.map(one => [one.file, one]))
  }

  /** "PROD.eu" is derived against what "PROD" builds. */
  deriveLayers({base, transforms}: PlannedOutput): void {
    let settings = transforms.length > 0 ? readBase(base, this.context.report)?.root : undefined
    for (const file of transforms) {
      const reason = this.reasonToLeave(file) ?? (settings ? undefined : 'the layer below it is left alone')
      if (reason) this.reasons.set(file, reason)
      else if (settings && !this.results.has(file)) this.results.set(file, this.deriveLayer(settings, file))
      settings = this.results.get(file)
    }
  }

  /** A line for each environment file that is not derived. */
  notes(): string[] {
    return [...this.roles.keys()]
      .filter(file => !this.derived.has(file))
      .map(file => `${quote(file.name)} is left alone: ${this.reasons.get(file) ?? 'it is not selected'}.`)
  }

  private reasonToLeave(file: SettingsFile): string | undefined {
    const {environment = '', certainty} = this.roles.get(file) ?? {}
    const fix = `To derive it, list ${quote(environment)} in --environments`
    if (certainty?.() === 'suspect') return `it looks like a component. ${fix}`
    const isNamed = isLayerOf(environment, this.context.options.environments)
    const [layer = environment] = shorterNames(environment)
    return isDevelopment(layer) && !isNamed ? `.NET loads it on a developer's machine. ${fix}` : undefined
  }

  private deriveLayer(start: ParsedContainer, file: SettingsFile): ParsedContainer | undefined {
    const {options, report} = this.context
    const content = file.read(report)
    if (!content) return undefined
    const {root} = content
    if (!root) {
      this.reasons.set(file, 'it is empty')
      report({
        code: 'no-effect',
        file: file.name,
        message: 'The file is empty, so nothing is derived from it. Write {}.'
      })
      return start
    }
    if (isTransform(root)) {
      this.reasons.set(file, 'it is a transform already')
      return applyLayer(start, root, {keyCase: options['key-case'], plainKeys: 'ignore'}, report).result
    }
    if (this.original === 'complete' && root.entries.length === 0 && start.entries.length > 0) {
      const problem = 'The file is empty, so its transform removes every setting.'
      report({
        code: 'removed-whole',
        file: file.name,
        message: `${problem} If that is wrong, list it in exclude-environments.`
      })
    }
    const derivation = derive(start, root, this.original, options['key-case'], report)
    if (derivation) this.derived.set(file, derivation)
    return derivation?.result
  }
}

/** In place, a write follows links, so it must reach no file but those that get this very transform. */
function placeTransforms(derived: ReadonlyMap<SettingsFile, Derivation>, plan: Plan, context: Context): FileWrite[] {
  const {options, workspace, report} = context
  const destinations = new Destinations(workspace)
  const sharers = groupBy(plan.sources.files, file => attemptSilently(() => file.realPath()))
  return Array.from(derived, ([file, {text}]) => {
    const bytes = Buffer.from(text)
    const target = path.join(plan.outputFolder, file.folder.relative, file.fileName)
    if (!options['in-place']) return destinations.below(plan.outputFolder, {target, bytes}, plan.sources.files)
    const realPath = file.realPath()
    const isBase = plan.sources.families.some(({base}) => nameKey(base.fileName) === nameKey(path.basename(realPath)))
    const other = isBase
      ? workspace.displayReal(realPath)
      : sharers.get(realPath)?.find(one => derived.get(one)?.text !== text)?.name
    if (other) {
      const problem = `This is the same file as ${quote(other)}, which would be overwritten.`
      report({code: 'input', file: file.name, message: `${problem} Replace the link with a copy.`})
    }
    return {...destinations.at(realPath, bytes), name: file.name, isIrreplaceable: true}
  })
}
