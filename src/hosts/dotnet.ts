import {isContainer, plainTextOf, type Node, type ParsedContainer, type Scalar} from '../json/tree/node.js'
import {colonPath, settingName, type Path} from '../json/tree/path.js'
import {follow, leavesOf, type Setting} from '../json/tree/setting.js'
import {isFunctionsFile, pathInFunctionsHost} from './azure-functions.js'
import type {Complain, EnvironmentVariable} from './host.js'

/** .NET moves a variable with such a name below ConnectionStrings. */
const CONNECTION_STRING =
  /^(sql|sqlazure|mysql|postgresql|custom|apihub|docdb|eventhub|notificationhub|rediscache|servicebus)connstr_/i

/** The settings as .NET reads them from the environment, on top of the deployed base. */
export function exportVariables(root: Node, base: ParsedContainer, complain: Complain): EnvironmentVariable[] {
  const isFunctions = isFunctionsFile(base)
  const values = scalarsOf(base).filter(({value}) => value.kind !== 'null')
  const inBase = new Map(values.map(setting => [settingName(setting.path), setting]))
  const variables = scalarsOf(root).flatMap(({value: scalar, path}) => {
    const key = isFunctions ? pathInFunctionsHost(path) : colonPath(path)
    const earlier = inBase.get(settingName(path))?.value
    inBase.delete(settingName(path))
    const isNull = scalar.kind === 'null'
    // .NET 10 cannot bind "" to a number, a boolean or an enum.
    if (key === undefined || (isNull && !earlier)) return []
    const name = key.replaceAll(':', '__')
    const value = isNull ? '' : plainTextOf(scalar)
    const fault = findFault(name, key, value)
    if (fault) complain('cannot-export', path, fault)
    if (isNull) {
      complain('wrong-for-host', path, 'is null, but its variable can only be empty. Make it null in the base.')
    }
    if (CONNECTION_STRING.test(name)) complain('wrong-for-host', path, 'is read as a connection string. Rename it.')
    return fault ? [] : {name, value, path, isChanged: !earlier || plainTextOf(earlier) !== value}
  })
  if (!isFunctions) for (const {path} of inBase.values()) reportRemoval(path, root, complain)
  return variables
}

function scalarsOf(root: Node): (Setting & {value: Scalar})[] {
  return leavesOf(root).filter((setting): setting is Setting & {value: Scalar} => !isContainer(setting.value))
}

function findFault(name: string, key: string, value: string): string | undefined {
  if (name.replaceAll('__', ':') !== key) return 'has a "_" that .NET would read as part of a separator. Rename it.'
  if (name === '' || name.includes('=')) return 'has a key that is empty or contains "=". Rename it.'
  return /[\0\p{Surrogate}]/u.test(name + value) ? 'has a zero or invalid character. Remove it.' : undefined
}

/** Names the outermost setting that is gone, or the array that is shorter. */
function reportRemoval(path: Path, settings: Node, complain: Complain): void {
  const depth = path.findIndex((_, index) => !follow(settings, path.slice(0, index + 1)))
  const isItem = typeof path[depth] === 'number'
  const problem = isItem
    ? "is shorter than the base's, but variables cannot remove items"
    : 'is removed, but variables cannot remove a setting'
  const gone = depth < 0 ? path : path.slice(0, isItem ? depth : depth + 1)
  complain('wrong-for-host', gone, `${problem}, so the app still gets it from its own file. Keep it out of the base.`)
}
