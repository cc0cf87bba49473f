import {ignore} from '../../diagnostics/problem.js'
import {placeOf, quote} from '../../diagnostics/wording.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {build, type BuiltOutput} from '../build/build.js'
import type {Environment, Plan, PlannedOutput} from '../build/plan.js'
import type {Context} from '../context.js'
import {nameKey} from '../sources/names.js'
import {findPast, type Past} from './past.js'
import {compareOutputs, type SettingChange} from './setting-changes.js'

/** What the files as they are now do to each environment, against the revision that `compare-to` names. */
export interface Comparison {
  readonly revision: string
  readonly commit: string
  /** Sorted by name. */
  readonly environments: readonly ComparedEnvironment[]
}

export interface ComparedEnvironment {
  readonly name: string
  readonly status: 'added' | 'removed' | 'changed' | 'unchanged'
  /** Empty unless it is `changed`. */
  readonly changes: readonly SettingChange[]
}

/** Undefined if the past does not build, which has then been told. */
export type Compare = (present: readonly Environment<BuiltOutput>[]) => Comparison | undefined

/** Finds the past's files now, so that comparing need not wait while the bases are locked. */
export async function comparer(plan: Plan, context: Context): Promise<Compare> {
  const past = await findPast(plan, context)
  return present => compare(past, present, context)
}

function compare(past: Past, present: readonly Environment<BuiltOutput>[], context: Context): Comparison | undefined {
  const [earlier, later] = [byName(past.environments), byName(present)]
  // An output whose files are byte for byte the same need not be built again.
  const before = byName(rebuild(past.environments, later, past.context))
  const [fault] = past.log.findings().diagnostics.filter(({severity}) => severity === 'error')
  if (fault) {
    const problem = `The settings at ${quote(context.options['compare-to'])} do not build (${fault.code}${fault.file ? ` in ${quote(placeOf(fault))}` : ''})`
    context.report({
      code: 'no-comparison',
      message: `${problem}, so every environment counts as affected. Review this change by its files.`
    })
    return undefined
  }

  const after = byName(rebuild(present, earlier, {...context, report: ignore}))
  const environments = [...new Map([...earlier, ...later])].map(([key, {name}]): ComparedEnvironment => {
    if (!earlier.has(key) || !later.has(key)) return {name, status: later.has(key) ? 'added' : 'removed', changes: []}
    const [was, is] = [byBase(before.get(key)?.outputs), byBase(after.get(key)?.outputs)]
    const shipped = byBase(later.get(key)?.outputs)
    const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap(base => {
      // An earlier in-place run may have left its secrets in the base.
      const secrets = shipped.get(base)?.editor.secrets
      return compareOutputs(was.get(base), is.get(base), secrets ? [secrets] : [])
    })
    return {name, status: changes.length > 0 ? 'changed' : 'unchanged', changes}
  })
  return {
    revision: context.options['compare-to'],
    commit: past.commit,
    environments: environments.sort((a, b) => compareOrdinal(a.name, b.name))
  }
}

/** Builds the outputs that `others` do not have from the same bytes, without the values from the pipeline. */
function rebuild(
  environments: readonly Environment<PlannedOutput>[],
  others: ReadonlyMap<string, Environment<PlannedOutput>>,
  context: Context
): Environment<BuiltOutput>[] {
  const differing = environments.map(environment => {
    const counterparts = byBase(others.get(nameKey(environment.name))?.outputs)
    return {
      ...environment,
      outputs: environment.outputs.filter(output => !haveSameFiles(output, counterparts.get(output.base.name)))
    }
  })
  return build(differing, {...context, options: {...context.options, variables: [], set: [], remove: []}})
}

function haveSameFiles(a: PlannedOutput, b: PlannedOutput | undefined): boolean {
  const [left, right] = [[a.base, ...a.transforms], b ? [b.base, ...b.transforms] : []]
  return left.length === right.length && left.every((file, index) => file.hasBytesOf(right[index]))
}

function byName<Output>(environments: readonly Environment<Output>[]): Map<string, Environment<Output>> {
  return new Map(environments.map(environment => [nameKey(environment.name), environment]))
}

function byBase<Output extends PlannedOutput>(outputs: readonly Output[] = []): Map<string, Output> {
  return new Map(outputs.map(output => [output.base.name, output]))
}
