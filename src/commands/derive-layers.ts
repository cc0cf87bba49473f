import {ignore} from '../diagnostics/problem.js'
import {formatList, joinWithAnd, quote} from '../diagnostics/wording.js'
import type {ParsedContainer} from '../json/tree/node.js'
import {quotePath} from '../json/tree/path.js'
import {findUnequalValues, loadValues} from '../json/values/loaded-values.js'
import {readBase} from '../pipeline/building/build.js'
import type {PlannedOutput} from '../pipeline/building/output.js'
import type {Plan} from '../pipeline/building/plan.js'
import type {Context} from '../pipeline/context.js'
import type {EnvironmentFile} from '../pipeline/sources/family.js'
import {isLayerOf} from '../pipeline/sources/names.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'
import {derive, isTransform, type Original} from '../transform/derive/derive.js'
import {applyLayer, type Derivation} from '../transform/derive/proof.js'

const SHARED = 'another transform extends it'

/** Derives the environment files of a plan, each against the layer below it. */
export class LayerDeriver {
  readonly derived = new Map<SettingsFile, Derivation>()
  /** The files whose transforms give other settings than .NET loads today, because of the layers below them. */
  readonly changedByLayers = new Set<SettingsFile>()
  private readonly roles: ReadonlyMap<SettingsFile, EnvironmentFile>
  /** Why a file is left alone. */
  private readonly reasons = new Map<SettingsFile, string>()
  /** The settings after each layer; undefined for one that has none to build on. */
  private readonly results = new Map<SettingsFile, ParsedContainer | undefined>()

  constructor(
    private readonly original: Original,
    private readonly plan: Plan,
    private readonly context: Context
  ) {
    const {sources} = plan
    const transforms = [...sources.families, ...sources.unbuilt].flatMap(family => family.transforms)
    this.roles = new Map(transforms.map(one => [one.file, one]))
  }

  /** "PROD.eu" is derived against what "PROD" builds. */
  deriveLayers({base, layers}: PlannedOutput): void {
    const transforms = layers.map(({file}) => file)
    let settings = transforms.length > 0 ? readBase(base, this.context.report) : undefined
    for (const file of transforms) {
      const reason = this.reasonToLeave(file) ?? (settings ? undefined : 'the layer below it is left alone')
      if (reason) this.reasons.set(file, reason)
      else if (settings && !this.results.has(file)) this.results.set(file, this.deriveLayer(settings, file))
      settings = this.results.get(file)
    }
    if (settings && transforms.length > 1) this.checkLayering(base, transforms, settings)
  }

  /** .NET loads only the file that has the environment's whole name, and none of the layers below it. */
  private checkLayering(base: SettingsFile, layers: readonly SettingsFile[], result: ParsedContainer): void {
    const file = layers.at(-1)
    if (this.original !== 'overlay' || !file || !this.derived.has(file)) return
    const originals = [base, file].flatMap(one => one.read(ignore)?.root ?? [])
    const changed = findUnequalValues(loadValues(...originals), loadValues(result))
    if (changed.length === 0) return
    this.changedByLayers.add(file)
    const lower = joinWithAnd(layers.slice(0, -1).map(({fileName}) => quote(fileName)))
    const settings = formatList(changed.map(({path}) => quotePath(path)))
    const problem = `.NET does not load ${lower} below this file, but the transform builds on it, which changes ${settings}.`
    const fix = 'If that is not wanted, rename the environment so that it has no dot.'
    this.context.report({code: 'unclear-name', file: file.name, message: `${problem} ${fix}`})
  }

  /** A line for each environment file that is not derived. */
  notes(): string[] {
    return [...this.roles.keys()]
      .filter(file => !this.derived.has(file))
      .map(file => {
        const reason = this.reasons.get(file) ?? (this.plan.sources.shared.has(file) ? SHARED : 'it is not selected')
        return `${quote(file.name)} is left alone: ${reason}.`
      })
  }

  private reasonToLeave(file: SettingsFile): string | undefined {
    if (this.plan.sources.shared.has(file)) return SHARED
    if (file.header().length > 0) return 'it is a transform already'
    const {environment = '', purpose, certainty} = this.roles.get(file) ?? {}
    const fix = `To derive it, list ${quote(environment)} in --environments`
    if (certainty?.() === 'suspect') return `it looks like a component. ${fix}`
    const isNamed = isLayerOf(environment, this.context.options.environments)
    return purpose?.isDevelopment && !isNamed ? `.NET loads it on a developer's machine. ${fix}` : undefined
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
