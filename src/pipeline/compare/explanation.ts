import type {Report} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {Draft} from '../../json/tree/draft.js'
import {locate, type Found, type Scope, type Target} from '../../json/tree/locate.js'
import type {Path} from '../../json/tree/path.js'
import {spotAt, type Spot} from '../../json/tree/spot.js'
import {expandWildcard, isAtWildcard} from '../../json/tree/wildcards.js'
import {settingName} from '../../json/values/duplicates.js'
import type {SecretPaths} from '../../transform/advice/secret-paths.js'
import {findByAnySeparator} from '../../transform/advice/separators.js'
import type {Edit} from '../../transform/editing/change.js'
import {bestHint, lookUp} from '../../transform/injection/lookup.js'
import type {BuiltOutput} from '../build/build.js'
import {outputsOf, type Environment} from '../build/plan.js'

/** How one output came by a setting. Its values are not redacted. */
export interface Explanation {
  readonly environment: string
  readonly base: string
  readonly path: Path
  /** As the base has it, and as the output has it. */
  readonly original?: Spot
  readonly final?: Spot
  readonly edits: readonly Edit[]
  readonly secrets: SecretPaths
}

/** For each base that has the setting in any environment, an explanation for every environment. */
export function explain(
  typed: string,
  environments: readonly Environment<BuiltOutput>[],
  report: Report
): Explanation[] {
  const all = environments.flatMap(({name, outputs}) => outputs.flatMap(output => explainIn(typed, name, output)))
  const bases = new Set(all.filter(one => one.original ?? one.final ?? one.edits.length > 0).map(({base}) => base))
  if (bases.size === 0) {
    const hint = bestHint(
      lookUp(
        outputsOf(environments).map(({editor}) => editor),
        {input: 'explain', path: typed}
      )
    )
    report({code: 'missing-target', message: `No environment has ${quote(typed)}. ${hint}Correct the path.`})
  }
  return all.filter(({base}) => bases.has(base))
}

function explainIn(typed: string, environment: string, {base, editor}: BuiltOutput): Explanation[] {
  const {history, secrets, keyCase} = editor
  const search = (scope: Scope): Found[] => {
    const target = locate(scope, typed, keyCase)
    if (target.kind === 'found') return [target]
    if (target.kind === 'ambiguous' || !isAtWildcard(target, true)) return findByAnySeparator(scope, typed, keyCase)
    const follow = (inner: Scope, key: string): Target | undefined => {
      const end = locate(inner, key, keyCase)
      return end.kind === 'ambiguous' ? undefined : end
    }
    return expandWildcard(target, true, follow).filter(end => end.kind === 'found')
  }
  const inBase = search({draft: new Draft(editor.base), path: []})
  const common = {environment, base: base.name, secrets}
  const targets = search(editor.root).filter(({path}) => !secrets.covers(path.slice(0, -1)))
  if (targets.length > 0) {
    return targets.map(target => {
      const {original} = target.slot
      const final = spotAt(target)
      const [namesake] = inBase.filter(({path}) => settingName(path) === settingName(target.path))
      const edits = history.filter(
        edit => isOnTheWay(edit, target) || isOnTheWay(target, edit) || removes(edit, target.path)
      )
      const isKept = original?.source === editor.base.source
      return {
        ...common,
        path: target.path,
        final,
        edits,
        original: isKept ? {...final, entry: original, node: original.value} : namesake && spotAt(namesake)
      }
    })
  }
  const [original] = inBase
  const path = original?.path ?? [typed]
  const edits = history.filter(edit =>
    original ? isPrefix(edit.path, path) : settingName(edit.path) === settingName(path)
  )
  return [{...common, path, edits, original: original && spotAt(original)}]
}

/** Whether `outer` is `inner`, or holds it. Slots tell that even where indexes have shifted. */
function isOnTheWay(outer: Omit<Found, 'kind'>, inner: Omit<Found, 'kind'> | undefined): boolean {
  return inner !== undefined && (inner.slot === outer.slot || isOnTheWay(outer, inner.parent.owner))
}

/** A key may be removed and then added again. */
function removes({kind, path}: Edit, setting: Path): boolean {
  return kind === 'removed' && typeof path.at(-1) === 'string' && isPrefix(path, setting)
}

function isPrefix(section: Path, setting: Path): boolean {
  return `${settingName(setting)}:`.startsWith(`${settingName(section)}:`)
}
