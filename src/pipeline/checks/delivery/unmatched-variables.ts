import {groupBy} from '../../../collections/maps.js'
import {asColonPath} from '../../../diagnostics/colon-paths.js'
import {ignore, type Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {isAzurePipelines, readVariable} from '../../../hosts/azure-pipelines.js'
import {readsTheSame} from '../../../hosts/dotnet.js'
import {isSystemVariable} from '../../../hosts/system-variables.js'
import {stringNode} from '../../../json/reading/parse.js'
import {colonPath, type Path} from '../../../json/tree/path.js'
import {listLeaves} from '../../../json/tree/setting.js'
import {compareOrdinal, foldCase} from '../../../json/values/ordinal.js'
import type {Options} from '../../../options/run-kind.js'
import {ANY_VARIABLE, looseName, withUnderscores} from '../../../transform/injection/named-variables.js'
import type {BuiltOutput} from '../../building/output.js'
import type {Plan} from '../../building/plan.js'
import {hasSeveralParts} from '../../building/set-from-env.js'
import type {Context} from '../../context.js'
import {withCertainty} from './certainty.js'
import {SettingIndex} from './setting-index.js'
import {findUneditedFiles, howToReach} from './unedited-files.js'

/** Under `set-from-env: '*'`, a variable that seems to be meant for a setting names none, or no variable names one. */
export function checkUnmatchedVariables(plan: Plan, outputs: readonly BuiltOutput[], context: Context): void {
  const {options, variables, report} = context
  const listed = new Set(options['set-from-env'].map(({name}) => foldCase(name)))
  if (!listed.has(ANY_VARIABLE)) return
  const used = new Set(outputs.flatMap(({editor}) => [...editor.filled]).map(foldCase))
  const unused = Object.keys(variables).filter(name => !used.has(foldCase(name)) && !listed.has(foldCase(name)))
  const isCopy = createCopyTest(used, context)
  const suspects = unused.filter(name => hasSeveralParts(name) || (hasLostSeparator(name, context) && !isCopy(name)))
  const problems = [
    ...(suspects.length > 0 ? explainAll(suspects.sort(compareOrdinal), plan, outputs, options) : []),
    ...unused.filter(name => !hasSeveralParts(name)).flatMap(name => checkOnePartName(name, outputs, context) ?? [])
  ]
  problems.forEach(report)

  if (problems.length > 0 || [...used].some(name => hasSeveralParts(name) || listed.has(name))) return
  const problem = 'set-from-env has *, but no variable is named like a setting.'
  report({code: 'unused-variable', message: `${problem} Pass one with env, under a name such as Section__Key.`})
}

/**
 * Azure Pipelines passes Db.Host as DB_HOST. Elsewhere a name in capitals, such as JAVA_HOME, is for other programs.
 */
function hasLostSeparator(name: string, {variables}: Context): boolean {
  const isMixedCase = /[a-z]/.test(name) && /[A-Z]/.test(name)
  return name.includes('_') && (isMixedCase || (isAzurePipelines(variables) && !isSystemVariable(name)))
}

/** Azure Pipelines also passes a variable that a step maps to Api__Url under its own name, as API_URL. */
function createCopyTest(used: ReadonlySet<string>, {variables}: Context): (name: string) => boolean {
  const identify = (name: string): string => `${withUnderscores(name)}=${variables[name] ?? ''}`
  const applied = new Set(
    Object.keys(variables)
      .filter(name => used.has(foldCase(name)))
      .map(identify)
  )
  return name => applied.has(identify(name))
}

/** `*` skips a name such as Title, because PATH must never change a setting. Its user may not know that. */
function checkOnePartName(
  name: string,
  outputs: readonly BuiltOutput[],
  {options, variables}: Context
): Problem | undefined {
  const value = readVariable(name, variables)
  if (value === '' || isSystemVariable(name) || options.variables.some(listed => listed.name === name)) return undefined
  const isSkipped = ({editor: {root, edits}}: BuiltOutput): boolean => {
    const setting = root.value.kind === 'object' ? root.value.member(name) : undefined
    if (!setting || edits.some(({path}) => path[0] === name)) return false
    return !readsTheSame(setting.value, stringNode(value))
  }
  if (!outputs.some(isSkipped)) return undefined
  const problem = `The variable ${quote(name)} is named like a setting, but * takes only names of two or more parts.`
  return {code: 'unused-variable', path: [name], message: `${problem} ${howToList(name)}`}
}

function howToList(name: string): string {
  return `List it in set-from-env, as in ${quote(`*, ${name}`)}.`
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
    if (!nearest && !(hasSeveralParts(name) && settings.hasSectionOf(name))) return []
    const fix = suggestSetting(name, nearest)
    return {code: 'near-miss', path: [asColonPath(name)], message: `${variable} names no setting. ${fix}`}
  })
}

function suggestSetting(name: string, nearest: Path | undefined): string {
  if (!nearest) return `* never adds a key. ${howToList(name)}`
  if (looseName(colonPath(nearest)) === looseName(name)) return 'The result does not have it. Remove the variable.'
  return `Did you mean ${quote(nearest.join(name.includes('.') ? '.' : '__'))}?`
}
