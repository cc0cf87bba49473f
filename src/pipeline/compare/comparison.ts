import {ignore, type Problem} from '../../diagnostics/problem.js'
import {levelOf} from '../../diagnostics/rules.js'
import {formatLocation, quote} from '../../diagnostics/wording.js'
import {locate} from '../../json/tree/locate.js'
import {colonPath, type Path} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import type {Change} from '../../transform/editing/change.js'
import {build, type BuiltOutput} from '../building/build.js'
import {outputsOf, type Environment, type Plan, type PlannedOutput} from '../building/plan.js'
import {isLocalValue} from '../checks/local-values.js'
import type {Context} from '../context.js'
import {purposeOf} from '../sources/purpose.js'
import type {Output} from '../writing/output.js'
import {findChangedFiles, findUnusedFiles} from './changed-files.js'
import {oldProblemTest} from './old-problems.js'
import {findTouchedBases, pairEnvironments, type Pair} from './pairing.js'
import {findPast, type Past} from './past.js'
import {compareOutputs, type SettingChange} from './setting-changes.js'

/** What the files as they are now do to each environment, against the revision that `compare-to` names. */
export interface Comparison {
  readonly revision: string
  readonly commit: string
  /** Sorted by name. */
  readonly environments: readonly ComparedEnvironment[]
  /** Production, if it has no file of its own and so runs on the bases alone. */
  readonly base?: ComparedEnvironment
  /** The changed files that are named like transforms, but reach no environment. */
  readonly uncompared: readonly string[]
  /** The edits behind both sides, which show under which names a value has been. */
  readonly edits: readonly Change[]
  /** Whether a problem is about something that the change has not touched. */
  readonly isOld: (problem: Problem) => boolean
}

export interface ComparedEnvironment {
  readonly name: string
  readonly status: 'added' | 'removed' | 'changed' | 'unchanged'
  readonly isProduction: boolean
  /** A new environment has none, unless it is production and is compared with the bases alone. */
  readonly changes: readonly SettingChange[]
  /** Whether it has this base, but not this setting in it. */
  readonly lacks: (base: string, path: Path) => boolean
  /** Whether the value points at a developer's machine, and should not here. */
  readonly isLocal: (setting: Setting) => boolean
}

/** `shipped` tells where secrets go. Undefined if the past does not build, which has then been reported. */
export type Compare = (shipped: readonly Environment<Output>[]) => Comparison | undefined

/** Finds the past's files now, so that comparing need not wait for git while the bases are locked. */
export async function comparer(plan: Plan, context: Context): Promise<Compare | undefined> {
  const revision = context.options.kind.compareTo
  if (!revision) return undefined
  const past = await findPast(revision, plan, context)
  return shipped => compare(past, plan, shipped, context)
}

function compare(
  past: Past,
  plan: Plan,
  shipped: readonly Environment<Output>[],
  context: Context
): Comparison | undefined {
  const {options} = context
  const {pairs, base} = pairEnvironments(past.plan, plan, options)
  const touched = findTouchedBases(base ? [...pairs, base] : pairs)
  // With no environment, nothing else has looked at the bases.
  const present = {...context, report: plan.environments.length === 0 ? context.report : ignore}
  const edits: Change[][] = []

  function rebuild(environment: Environment<PlannedOutput> | undefined, side: Context): Map<string, BuiltOutput> {
    const files = environment?.files.filter(output => touched.has(output.base.name)) ?? []
    const withoutInputs = {...side, options: {...options, variables: [], set: [], remove: []}}
    const built = environment ? outputsOf(build([{...environment, files}], withoutInputs, output => output)) : []
    for (const {editor} of built) edits.push(editor.changes())
    return new Map(built.map(output => [output.base.name, output]))
  }

  function comparePair({name, status, ...sides}: Pair): ComparedEnvironment {
    const before = rebuild(sides.before, past.context)
    const after = rebuild(sides.after, present)
    // An earlier run in place may have left its secrets in the base.
    const secrets = new Map(shipped.find(one => one.name === name)?.files.map(one => [one.base.name, [one.secrets]]))
    const bases = sides.before && sides.after ? new Set([...after.keys(), ...before.keys()]) : []
    const changes = [...bases].flatMap(one => compareOutputs(before.get(one), after.get(one), secrets.get(one) ?? []))
    return {
      name,
      status: status ?? (changes.length > 0 ? 'changed' : 'unchanged'),
      isProduction: purposeOf(name).stage === 'production',
      changes,
      lacks(file, path) {
        const root = after.get(file)?.editor.root
        return root !== undefined && locate(root, colonPath(path), options['key-case']).kind === 'missing'
      },
      isLocal: setting =>
        purposeOf(name).stage !== 'developer' &&
        isLocalValue(setting) &&
        levelOf({code: 'local-value', path: setting.path}, options) !== 'off'
    }
  }

  const environments = pairs.map(comparePair)
  const alone = base && comparePair(base)
  const failure = past.problems.find(problem => levelOf(problem, options) === 'error')
  if (failure) {
    const cause = failure.code + (failure.file ? ` in ${quote(formatLocation(failure))}` : '')
    const problem = `The settings at ${quote(past.revision)} do not build (${cause}), so every environment counts as affected.`
    context.report({code: 'no-comparison', message: `${problem} Review the changed files yourself.`})
    return undefined
  }

  const plans = past.plan ? [past.plan, plan] : [plan]
  const changedFiles = findChangedFiles(plans)
  const unused = new Set(plans.flatMap(one => findUnusedFiles(one, options)))
  return {
    revision: past.revision,
    commit: past.commit,
    environments,
    base: alone,
    uncompared: [...unused].filter(file => changedFiles.has(file)).sort(compareOrdinal),
    edits: edits.flat(),
    isOld: oldProblemTest(plan, environments, {files: changedFiles, bases: touched}, past.problems)
  }
}

export function environmentsOf({environments, base}: Comparison): readonly ComparedEnvironment[] {
  return base ? [base, ...environments] : environments
}
