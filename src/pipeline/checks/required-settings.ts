import {cached} from '../../collections/maps.js'
import {ignore, type Report} from '../../diagnostics/problem.js'
import {covers, decideLevel, type Rule} from '../../diagnostics/rules.js'
import {quote} from '../../diagnostics/wording.js'
import {type Node, type ParsedContainer, stringValue} from '../../json/tree/node.js'
import {listLeaves, type Setting} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import type {Options} from '../../options/run-kind.js'
import {isFilling} from '../../transform/editing/edit.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {BuiltOutput} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import {isDeployed} from '../sources/purpose.js'
import {filterInherited} from './inheritance.js'

/** `inherited`: a rule requires that every environment sets a setting, and one still has it from the base. */
export function checkRequiredSettings(plan: Plan, outputs: readonly BuiltOutput[], context: Context): void {
  const {options, report} = context
  const rules = options.rules.filter(({code, level}) => code === 'inherited' && level !== 'off')
  if (rules.length === 0) return
  checkRulePaths(rules, plan, report)

  const isRequired = ({path}: Setting): boolean => decideLevel({code: 'inherited', path}, options) !== 'off'
  const requiredByBase = new Map<ParsedContainer, Setting[]>()
  for (const {editor, environment, purpose, isOverlay} of outputs) {
    if (isOverlay || !isDeployed(purpose)) continue
    const required = cached(requiredByBase, editor.base, () => listLeaves(editor.base).filter(isRequired))
    const written = listWrittenValues(editor)
    for (const {path, value, entry} of filterInherited(required, editor)) {
      if (written.has(value) || awaitsVariable(value, options)) continue
      const fix =
        environment === undefined ? 'Give it a value from the pipeline.' : "Set it in the environment's transform."
      const message = `${editor.secrets.subject(path)} must be set, but still has the base's value. ${fix}`
      report({code: 'inherited', path, message, environment, ...toLocation(entry?.span)})
    }
  }
}

/** The base's values that count as set without being replaced: filled tokens, lists that got items, and merged items. */
function listWrittenValues({edits, confirmed}: Editor): Set<Node | undefined> {
  const inConfirmed = [...confirmed].flatMap(item => [item, ...listLeaves(item).map(({value}) => value)])
  const ofEdits = edits.flatMap(edit => [
    edit.parent.value.original,
    isFilling(edit) ? edit.entry.span?.value : undefined
  ])
  return new Set([...inConfirmed, ...ofEdits])
}

/** A dry run has no secrets, so it trusts the deployment to fill the token. */
function awaitsVariable(value: Node, {kind, 'token-pattern': pattern}: Options): boolean {
  return kind.effect !== 'write' && value.kind === 'string' && pattern.findIn(stringValue(value)).length > 0
}

/** A typo in a rule must not turn the gate off. */
function checkRulePaths(rules: readonly Rule[], {sources}: Plan, report: Report): void {
  const bases = sources.families.map(({base}) => base.read(ignore)?.root)
  if (!bases.every(base => base !== undefined)) return
  const paths = bases.flatMap(base => listLeaves(base)).map(({path}) => path)
  for (const rule of rules.filter(one => one.path !== '' && !paths.some(path => covers(one, path)))) {
    const message = `rules has inherited for ${quote(rule.typedPath)}, but no base has that setting. Correct the path.`
    report({code: 'no-effect', level: rule.level, message})
  }
}
