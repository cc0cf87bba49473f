import {groupBy} from '../../../collections/maps.js'
import {asColonPath} from '../../../diagnostics/colon-paths.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {isAzurePipelines} from '../../../hosts/azure-pipelines.js'
import {colonPath} from '../../../json/tree/path.js'
import {listLeaves} from '../../../json/tree/setting.js'
import {compareOrdinal, foldCase} from '../../../json/values/ordinal.js'
import type {Options} from '../../../options/run-kind.js'
import {ANY_VARIABLE, looseName} from '../../../transform/injection/named-variables.js'
import type {BuiltOutput} from '../../building/output.js'
import type {Plan} from '../../building/plan.js'
import {hasSeveralParts} from '../../building/set-from-env.js'
import type {Context} from '../../context.js'
import {withCertainty} from './certainty.js'
import {SettingIndex} from './setting-index.js'
import {findUneditedFiles, howToReach} from './unedited-files.js'

const AZURE_PREDEFINED = /^(AGENT|BUILD|COMMON|ENVIRONMENT|PIPELINE|RELEASE|RESOURCES|STRATEGY|SYSTEM|TASK|TF)_/

/** Under `set-from-env: '*'`, a variable that seems to be meant for a setting names none, or no variable names one. */
export function checkUnmatchedVariables(plan: Plan, outputs: readonly BuiltOutput[], context: Context): void {
  const {options, variables, report} = context
  const listed = new Set(options['set-from-env'].map(({name}) => foldCase(name)))
  if (!listed.has(ANY_VARIABLE)) return
  const used = new Set(outputs.flatMap(({editor}) => [...editor.filled]).map(foldCase))
  const unused = Object.keys(variables).filter(name => !used.has(foldCase(name)) && !listed.has(foldCase(name)))
  const suspects = unused.filter(name => hasSeveralParts(name) || hasLostSeparator(name, context))
  const problems = suspects.length > 0 ? explainAll(suspects.sort(compareOrdinal), plan, outputs, options) : []
  problems.forEach(report)

  if (problems.length > 0 || [...used].some(hasSeveralParts)) return
  const problem = 'set-from-env has *, but no variable is named like a setting.'
  report({code: 'unused-variable', message: `${problem} Pass one with env, under a name such as Section__Key.`})
}

/**
 * Azure Pipelines passes Db.Host as DB_HOST. Elsewhere a name in capitals, such as JAVA_HOME, is for other programs.
 */
function hasLostSeparator(name: string, {variables}: Context): boolean {
  const isMixedCase = /[a-z]/.test(name) && /[A-Z]/.test(name)
  return name.includes('_') && (isMixedCase || (isAzurePipelines(variables) && !AZURE_PREDEFINED.test(name)))
}

function explainAll(
  names: readonly string[],
  plan: Plan,
  outputs: readonly BuiltOutput[],
  options: Options
): Problem[] {
  const settings = new SettingIndex(outputs)
  const inUneditedFiles = groupBy(
    findUneditedFiles(plan, options).flatMap(file => {
      const root = file.file.read(ignore)?.root
      return (root ? listLeaves(root) : []).map(({path}) => ({name: looseName(colonPath(path)), file}))
    }),
    ({name}) => name
  )
  return names.flatMap((name): Problem | [] => {
    const variable = `The variable ${quote(name)}`
    const unedited = hasSeveralParts(name) ? inUneditedFiles.get(looseName(name)) : undefined
    if (unedited) {
      const problems = unedited.map(({file}) => {
        const cause = `${variable} names a setting of ${quote(file.file.name)}, which the run does not edit.`
        const message = `${cause} ${howToReach(file, options)}`
        return withCertainty(
          {code: 'unused-variable', file: file.file.name, message},
          {kind: 'unedited file', file},
          options
        )
      })
      return problems.find(problem => problem.isCertain) ?? problems[0] ?? []
    }
    const nearest = hasSeveralParts(name) ? settings.findNearest(name) : settings.findWithUnderscores(name)
    if (!nearest) return []
    const fix =
      looseName(colonPath(nearest)) === looseName(name)
        ? 'The result does not have it. Remove the variable.'
        : `Did you mean ${quote(nearest.join(name.includes('.') ? '.' : '__'))}?`
    return {code: 'near-miss', path: [asColonPath(name)], message: `${variable} names no setting. ${fix}`}
  })
}
