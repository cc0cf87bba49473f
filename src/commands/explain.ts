import type {Report} from '../diagnostics/problem.js'
import {quote} from '../diagnostics/wording.js'
import {Draft} from '../json/tree/draft.js'
import {type Found, type KeyCase, locate, type Section, type Target} from '../json/tree/locate.js'
import {type Path, settingName} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import {expandWildcard, isAtWildcard} from '../json/tree/wildcards.js'
import {type BuiltOutput, hasEnvironment} from '../pipeline/building/output.js'
import {redactorFor} from '../pipeline/building/redactor.js'
import type {Context} from '../pipeline/context.js'
import type {Redactor} from '../redaction/redactor.js'
import {findByAnySeparator} from '../transform/advice/separators.js'
import type {Edit} from '../transform/editing/edit.js'
import type {Editor} from '../transform/editing/editor.js'
import {History} from '../transform/editing/history.js'
import {bestHint, lookUp} from '../transform/injection/lookup.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'
import {inspect} from './inspect.js'

/** How one output got a setting. Its values are not redacted. */
export interface Explanation {
  readonly environment: string
  readonly base: string
  readonly path: Path
  /** As the base has it, and as the output has it. */
  readonly original?: Setting
  readonly final?: Setting
  readonly edits: readonly Edit[]
  readonly secrets: SecretPaths
}

/** Undefined if there is an error. */
export async function explainSetting(
  path: string,
  context: Context
): Promise<{explanations: Explanation[]; redactor: Redactor} | undefined> {
  const outputs = await inspect(context)
  if (!outputs) return undefined
  return {
    explanations: explainInOutputs(path, outputs, context.report),
    redactor: redactorFor(outputs, context.options)
  }
}

/** For each base that has the setting in any environment, an explanation for every environment. */
export function explainInOutputs(typed: string, outputs: readonly BuiltOutput[], report: Report): Explanation[] {
  const all = outputs
    .filter(hasEnvironment)
    .flatMap(({environment, base, editor}) =>
      explainIn(typed, editor).map(found => ({...found, environment, base: base.name, secrets: editor.secrets}))
    )
  const knowsSetting = ({original, final, edits}: Explanation): boolean => !!original || !!final || edits.length > 0
  const bases = new Set(all.filter(knowsSetting).map(({base}) => base))
  if (bases.size === 0) {
    const editors = outputs.map(({editor}) => editor)
    const hint = bestHint(lookUp(editors, {input: 'explain', path: typed}))
    report({code: 'missing-target', message: `No environment has ${quote(typed)}. ${hint ?? 'Correct the path.'}`})
  }
  return all.filter(({base}) => bases.has(base))
}

function explainIn(typed: string, editor: Editor): Pick<Explanation, 'path' | 'original' | 'final' | 'edits'>[] {
  const {base, secrets, keyCase} = editor
  const history = new History(editor)
  const inBase = new Map(
    search({value: new Draft(base), path: []}, typed, keyCase).map(found => [settingName(found.path), found])
  )
  const targets = search(editor.root, typed, keyCase).filter(({path}) => secrets.canName(path))
  if (targets.length === 0) {
    const lost = Array.from(inBase.values(), original => ({
      path: original.path,
      original,
      edits: history.atOrAround(original.path)
    }))
    return lost.length > 0 ? lost : [{path: [typed], edits: history.at([typed])}]
  }
  return targets.map(target => {
    const read = target.entry.span
    const original =
      read?.source === base.source
        ? {path: target.path, parent: target.parent, entry: read, value: read.value}
        : inBase.get(settingName(target.path))
    // A key may have been removed, and then added again.
    const removals = history
      .atOrAround(target.path)
      .filter(({kind, path}) => kind === 'removed' && typeof path.at(-1) === 'string')
    const edits = history.inOrder([...removals, ...history.leadingTo(target), ...history.within(target)])
    return {path: target.path, original, final: target, edits}
  })
}

/** Reads a path as `set` would, but reports nothing. */
function search(root: Section, typed: string, keyCase: KeyCase): Found[] {
  const follow = (section: Section, key: string): Target | undefined => {
    const end = locate(section, key, keyCase)
    return end.kind === 'ambiguous' ? undefined : end
  }
  const end = follow(root, typed)
  if (end?.kind === 'found') return [end]
  if (!end || !isAtWildcard(end, true)) return findByAnySeparator(root, typed, keyCase)
  return expandWildcard(end, true, follow).filter(target => target.kind === 'found')
}
