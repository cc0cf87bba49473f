import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {isSecret} from '../../../json/tree/draft.js'
import {type Node, rawText, stringValue} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import {listLeaves, type Setting} from '../../../json/tree/setting.js'
import {toLocation} from '../../../json/tree/source.js'
import type {Options} from '../../../options/run-kind.js'
import {findByAnySeparator} from '../../../transform/advice/separators.js'
import type {BuiltOutput} from '../../building/output.js'
import type {Plan} from '../../building/plan.js'
import type {Context} from '../../context.js'
import {withCertainty} from './certainty.js'
import {findUneditedFiles, howToReach} from './unedited-files.js'
import {typedText} from './unfilled-tokens.js'

const OTHER_PATTERNS = ['#{NAME}#', '#{NAME}', '${NAME}', '$(NAME)', '{{NAME}}', '__NAME__', '%NAME%']

/** What explains an unused variable: the rest of the message, and where to look. */
type Advice = Omit<Problem, 'code'>

/** `unused-variable`: a listed variable fills nothing. */
export function checkUnusedVariables(plan: Plan, outputs: readonly BuiltOutput[], {options, report}: Context): void {
  const pattern = options['token-pattern']
  for (const {name} of options.variables) {
    if (outputs.some(({editor}) => editor.filled.has(name))) continue
    const findDamaged = pattern.damagedTokenFinder([name])
    const mentions = outputs.flatMap(({editor}) => findMentions(name, editor.root.value))
    // A damaged token is reported as `unfilled-token`, which has the fix.
    if (mentions.some(setting => findDamaged(typedText(setting)).length > 0)) continue
    const advice = findInUneditedFile(name, plan, options) ??
      findInOtherPattern(name, mentions) ??
      findNamedSetting(name, outputs) ?? {message: `Write ${quote(pattern.spell(name))} where it belongs.`}
    const message = `The variable ${quote(name)} is listed, but fills nothing. ${advice.message}`
    report({...advice, code: 'unused-variable', message})
  }
}

/** The values that have the variable's name in them. */
function findMentions(name: string, root: Node): Setting[] {
  return listLeaves(root, ({value}) => !('source' in value) || rawText(value).includes(name))
}

function findInUneditedFile(name: string, plan: Plan, options: Options): Advice | undefined {
  const pattern = options['token-pattern']
  const findDamaged = pattern.damagedTokenFinder([name])
  const hasToken = (text: string): boolean =>
    pattern.findIn(text).some(token => token.name === name) || findDamaged(text).length > 0
  const found = findUneditedFiles(plan, options).flatMap(file => {
    const root = file.file.read(ignore)?.root
    const setting = root && findMentions(name, root).find(one => hasToken(typedText(one)))
    if (!setting) return []
    const cause = `Its token is in ${quote(file.file.name)}, which the run does not edit.`
    const message = `${cause} ${howToReach(file, options)}`
    const problem: Problem = {code: 'unused-variable', message, path: setting.path, ...toLocation(setting.entry?.span)}
    return withCertainty(problem, {kind: 'unedited file', file}, options)
  })
  return found.find(problem => problem.isCertain) ?? found[0]
}

/** Users of variable-substitution list a setting's path here, and expect it to be set. */
function findNamedSetting(name: string, outputs: readonly BuiltOutput[]): Advice | undefined {
  const hasSetting = ({editor}: BuiltOutput): boolean =>
    findByAnySeparator(editor.root, name, 'insensitive').some(({path}) => editor.secrets.canName(path))
  const message = 'It is named like a setting. To set that, list it in set-from-env and not in variables.'
  return outputs.some(hasSetting) ? {message} : undefined
}

function findInOtherPattern(name: string, mentions: readonly Setting[]): Advice | undefined {
  for (const {value, path} of mentions) {
    if (value.kind !== 'string' || isSecret(value)) continue
    const pattern = OTHER_PATTERNS.find(one => stringValue(value).includes(one.replace('NAME', () => name)))
    if (!pattern) continue
    return {message: `To fill ${quotePath(path)}, set token-pattern to ${quote(pattern)}.`, path, ...toLocation(value)}
  }
  return undefined
}
