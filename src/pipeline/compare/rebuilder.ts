import {ignore} from '../../diagnostics/problem.js'
import {cached} from '../../json/values/grouping.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'
import {build} from '../building/build.js'
import type {BuiltOutput, Output, PlannedOutput} from '../building/output.js'
import type {Environment, Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {NO_PIPELINE_EDITS} from '../options/run-kind.js'
import {type Purpose, purposeOf} from '../sources/purpose.js'
import type {SettingsFile} from '../sources/settings-file.js'
import {type BasePair, pairBases} from './moves.js'
import {findTouchedBases, type Pair, withoutTransforms} from './pairing.js'
import type {Past} from './past.js'
import {compareOutputs, type SettingChange} from './setting-changes.js'

export interface ComparedEnvironment {
  readonly name: string
  readonly status: 'added' | 'removed' | 'changed' | 'unchanged'
  /** A new environment has none, unless it is production and is compared with the bases alone. */
  readonly changes: readonly SettingChange[]
}

/** What a change does to one base in one environment. */
export interface Effect {
  readonly environment: string
  readonly purpose: Purpose
  /** Set if the environment is new or gone. The base alone then takes the place of the side that it lacks. */
  readonly status?: Pair['status']
  /** One is missing if the base is new or gone. */
  readonly before?: BuiltOutput
  readonly after?: BuiltOutput
  /** The later base, if there is one. */
  readonly base: SettingsFile
  readonly changes: readonly SettingChange[]
  /** An earlier run in place may have left its secrets in the base. */
  readonly secrets: readonly SecretPaths[]
}

type Outputs = ReadonlyMap<string | undefined, BuiltOutput>

/** Builds both revisions without values from the pipeline, and only the bases whose files differ. */
export class Rebuilder {
  readonly bases: readonly BasePair[]
  private readonly touched: ReadonlySet<string>
  private readonly secrets: ReadonlyMap<string, SecretPaths>
  private readonly present: Context
  private readonly alone: Environment<PlannedOutput>
  private readonly built = new Map<Environment<PlannedOutput>, Outputs>()
  private readonly compared = new Map<Pair, Map<string, SettingChange[]>>()

  constructor(
    pairs: readonly Pair[],
    private readonly past: Past,
    plan: Plan,
    shipped: readonly Output[],
    context: Context
  ) {
    const touched = (this.touched = findTouchedBases(pairs))
    const basesOf = (one?: Plan): SettingsFile[] =>
      one?.sources.families.flatMap(({base}) => (touched.has(base.name) ? base : [])) ?? []
    this.bases = pairBases(basesOf(past.plan), basesOf(plan))
    this.secrets = new Map(
      shipped.map(({environment, base, editor}) => [`${environment}/${base.name}`, editor.secrets])
    )
    // With no environment, nothing else has looked at the bases.
    this.present = {...context, report: plan.environments.length === 0 ? context.report : ignore}
    this.alone = withoutTransforms(plan.sources)
  }

  /** As the report has it: a base that has moved is one that is gone and one that is new. */
  compare(pair: Pair): ComparedEnvironment {
    const before = this.outputsOf(pair.before, this.past.context)
    const after = this.outputsOf(pair.after, this.present)
    const names = new Set(
      pair.before && pair.after ? [...after.values(), ...before.values()].map(({base}) => base.name) : []
    )
    const byBase = new Map(
      Array.from(names, name => [name, compareOutputs(before.get(name), after.get(name), this.secretsOf(pair, name))])
    )
    this.compared.set(pair, byBase)
    const changes = [...byBase.values()].flat()
    return {name: pair.name, status: pair.status ?? (changes.length > 0 ? 'changed' : 'unchanged'), changes}
  }

  effectsOn(pair: Pair): Effect[] {
    const status = pair.before && pair.after ? undefined : pair.status
    const later = this.outputsOf(pair.after ?? this.alone, this.present)
    const earlier = pair.before
      ? this.outputsOf(pair.before, this.past.context)
      : this.outputsOf(this.alone, this.present)
    return this.bases.flatMap(files => {
      const before = files.before && earlier.get((pair.before ? files.before : files.after)?.name)
      const after = later.get(files.after?.name)
      const base = (after ?? before)?.base
      if (!base) return []
      const secrets = this.secretsOf(pair, base.name)
      const known = before && before.base.name !== base.name ? undefined : this.compared.get(pair)?.get(base.name)
      const all = known ?? compareOutputs(before, after, secrets)
      const changes = status && before && after ? all.filter(({origin}) => origin !== 'inherited') : all
      return {environment: pair.name, purpose: purposeOf(pair.name), status, before, after, base, changes, secrets}
    })
  }

  private secretsOf({name}: Pair, base: string): SecretPaths[] {
    const secrets = this.secrets.get(`${name}/${base}`)
    return secrets ? [secrets] : []
  }

  private outputsOf(environment: Environment<PlannedOutput> | undefined, side: Context): Outputs {
    if (!environment) return new Map()
    return cached(this.built, environment, () => {
      const files = environment.files.filter(output => this.touched.has(output.base.name))
      const withoutInputs = {...side, options: {...side.options, ...NO_PIPELINE_EDITS}}
      const built = build(files, withoutInputs)
      return new Map(built.map(output => [output.base.name, output]))
    })
  }
}
