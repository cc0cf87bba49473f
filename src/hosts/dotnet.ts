import type {Draft} from '../json/tree/draft.js'
import {isContainer, type Node, type ParsedContainer, type Scalar, scalarText} from '../json/tree/node.js'
import {colonPath, settingName} from '../json/tree/path.js'
import {follow, listLeaves, type Setting} from '../json/tree/setting.js'
import {areEqual} from '../json/values/equality.js'
import {foldCase} from '../json/values/ordinal.js'
import {checkNotEncrypted, checkNotHostFile, isFunctionsFile, pathInFunctionsHost} from './azure-functions.js'
import type {EnvironmentVariable, ReportSetting} from './host.js'

/** .NET moves a variable with such a name below ConnectionStrings. */
const CONNECTION_STRING =
  /^(sql|sqlazure|mysql|postgresql|custom|apihub|docdb|eventhub|notificationhub|rediscache|servicebus)connstr_/i

const READABLE = {boolean: /^(true|false)$/i, number: /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|(0x|#)[\da-f]+)$/i}

const ON_TOP = {
  variables:
    "variables cannot remove, and the app's own file still has it. Delete it from the base and here, and ADD it where it is needed.",
  flat: '.NET loads this output on top of the base in that folder, which still has it. Use in-place on that folder.'
}

/** The settings as .NET reads them from the environment, on top of the deployed base. */
export function exportVariables(
  root: Draft,
  base: ParsedContainer,
  reportSetting: ReportSetting
): EnvironmentVariable[] {
  const isFunctions = isFunctionsFile(base)
  const inBase = indexValues(base)
  const variables = listScalars(root).flatMap(({value: scalar, path}): EnvironmentVariable | [] => {
    const key = isFunctions ? pathInFunctionsHost(path) : colonPath(path)
    const baseValue = inBase.get(settingName(path))?.value
    const isNull = scalar.kind === 'null'
    // .NET 10 cannot bind "" to a number, a boolean or an enum.
    if (key === undefined || (isNull && !baseValue)) return []
    const name = key.replaceAll(':', '__')
    const value = isNull ? '' : scalarText(scalar)
    const reason = findExportProblem(name, key, value)
    if (reason) reportSetting('cannot-export', path, reason)
    if (isNull) {
      reportSetting('wrong-for-host', path, 'is null, but its variable can only be empty. Make it null in the base.')
    }
    if (CONNECTION_STRING.test(name)) {
      reportSetting('wrong-for-host', path, 'is read as a connection string. Rename it.')
    }
    const inFile = isFunctions ? 'no file' : baseValue && scalarText(baseValue) === value ? 'same' : 'other'
    return reason ? [] : {name, value, path, inFile}
  })
  checkNotHostFile(base, reportSetting)
  if (isFunctions) checkNotEncrypted(root, reportSetting)
  else checkRemovals(root, base, 'variables', reportSetting)
  return variables
}

/** Reports removed settings. A file or variable that .NET loads on top of the base cannot remove anything. */
export function checkRemovals(
  root: Node,
  base: ParsedContainer,
  output: keyof typeof ON_TOP,
  reportSetting: ReportSetting
): void {
  const kept = new Set(listScalars(root).map(({path}) => settingName(path)))
  for (const [name, {path}] of indexValues(base)) {
    if (kept.has(name)) continue
    // The outermost setting that is gone is named, or the array that is shorter.
    const depth = path.findIndex((_, index) => !follow(root, path.slice(0, index + 1)))
    const isItem = typeof path[depth] === 'number'
    const gone = depth < 0 ? path : path.slice(0, isItem ? depth : depth + 1)
    const problem = isItem ? "is shorter than the base's" : 'is removed'
    reportSetting('wrong-for-host', gone, `${problem}, but ${ON_TOP[output]}`)
  }
}

/** Whether .NET can read `value` as what the base has there, if that is a number or a boolean. */
export function isReadableAs(value: Node, {kind}: Node): boolean {
  if (value.kind === 'null' || (kind !== 'number' && kind !== 'boolean')) return true
  return !isContainer(value) && READABLE[kind].test(scalarText(value).trim())
}

function indexValues(base: Node): Map<string, Setting & {value: Scalar}> {
  const values = listScalars(base).filter(({value}) => value.kind !== 'null')
  return new Map(values.map(setting => [settingName(setting.path), setting]))
}

function listScalars(root: Node): (Setting & {value: Scalar})[] {
  return listLeaves(root).filter((setting): setting is Setting & {value: Scalar} => !isContainer(setting.value))
}

function findExportProblem(name: string, key: string, value: string): string | undefined {
  if (name.replaceAll('__', ':') !== key) return 'has a "_" that .NET would read as part of a separator. Rename it.'
  if (name === '' || name.includes('=')) return 'has a key that is empty or contains "=". Rename it.'
  return /[\0\p{Surrogate}]/u.test(name + value) ? 'has a zero or invalid character. Remove it.' : undefined
}

/** Whether the app gets the same from both. To .NET, 25 and "25" are the same, and so are true and "True". */
export function readsTheSame(a: Node, b: Node): boolean {
  if (isContainer(a) || isContainer(b) || a.kind === 'null' || b.kind === 'null') return areEqual(a, b)
  const ignoresCase = a.kind === 'boolean' || b.kind === 'boolean'
  return ignoresCase ? foldCase(scalarText(a)) === foldCase(scalarText(b)) : scalarText(a) === scalarText(b)
}
