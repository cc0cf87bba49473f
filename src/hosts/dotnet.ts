import {isContainer, plainTextOf, type Node, type ParsedContainer, type Scalar} from '../json/tree/node.js'
import {colonPath, settingName, type Path} from '../json/tree/path.js'
import {follow, leavesOf, type Setting} from '../json/tree/setting.js'
import {isFunctionsFile, pathInFunctionsHost} from './azure-functions.js'
import type {Complain, EnvironmentVariable, VariableHost} from './host.js'

/** .NET moves a variable with such a name below ConnectionStrings. */
const CONNECTION_STRING =
  /^(sql|sqlazure|mysql|postgresql|custom|apihub|docdb|eventhub|notificationhub|rediscache|servicebus)connstr_/i

/** The settings as .NET reads them from the environment, on top of the deployed base. */
export function exportVariables(
  settings: Node,
  base: ParsedContainer,
  host: VariableHost,
  complain: Complain
): EnvironmentVariable[] {
  const isFunctions = isFunctionsFile(base)
  const keyOf = isFunctions ? pathInFunctionsHost : colonPath
  const inBase = new Map(
    scalarsOf(base).flatMap(one => (one.value.kind === 'null' ? [] : [[settingName(one.path), one] as const]))
  )
  const variables = scalarsOf(settings).flatMap(setting => {
    const {value: node, path} = setting
    const key = keyOf(path)
    const earlier = inBase.get(settingName(path))?.value
    inBase.delete(settingName(path))
    // .NET 10 cannot bind "" to a number, a boolean or an enum.
    if (key === undefined || (node.kind === 'null' && !earlier)) return []
    const value = node.kind === 'null' ? '' : plainTextOf(node)
    const variable = {
      name: key.replaceAll(':', '__'),
      value,
      setting,
      isChanged: !earlier || plainTextOf(earlier) !== value
    }
    checkVariable(variable, key, host, complain)
    return variable
  })
  if (!isFunctions) for (const {path} of inBase.values()) reportRemoval(path, settings, complain)
  return variables
}

function scalarsOf(root: Node): (Setting & {value: Scalar})[] {
  return leavesOf(root).filter((setting): setting is Setting & {value: Scalar} => !isContainer(setting.value))
}

function checkVariable(variable: EnvironmentVariable, key: string, host: VariableHost, complain: Complain): void {
  const {name, value, setting} = variable
  const {value: node, path} = setting
  if (name.replaceAll('__', ':') !== key) {
    complain(
      'cannot-export',
      path,
      'has "__" in its key, or "_" next to a colon, which .NET would read as another path. Rename it.'
    )
  } else if (name === '' || name.includes('=')) {
    complain('cannot-export', path, 'has a key that is empty or contains "=", which a variable name cannot. Rename it.')
  } else if (/[\0\p{Surrogate}]/u.test(name + value)) {
    complain('cannot-export', path, 'has a zero or invalid character, which a variable cannot hold. Remove it.')
  } else {
    host.check(variable, complain)
  }
  if (node.kind === 'null') {
    complain(
      'wrong-for-host',
      path,
      'is null, but a variable can only be empty, which .NET cannot bind to a number. Make it null in the base.'
    )
  }
  if (CONNECTION_STRING.test(name)) {
    complain(
      'wrong-for-host',
      path,
      'gets a name that .NET reads as a connection string. Move it below ConnectionStrings.'
    )
  }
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
