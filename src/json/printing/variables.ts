import {isContainer, plainTextOf, type Node} from '../tree/node.js'
import {colonPath} from '../tree/path.js'
import {leavesOf, type Spot} from '../tree/spot.js'

/** Hears of a setting that a format cannot carry. `fault` is the rest of a sentence about it, and quotes no value. */
export type Refuse = (setting: Spot, fault: string) => void

/** Settings by the names that .NET reads them under from the environment. */
export type VariableList = readonly (readonly [name: string, value: string])[]

/** As `docker run --env-file` and `kubectl create configmap --from-env-file` read it: no quotes, and no escapes. */
export function printEnvFile(root: Node, refuse: Refuse): string {
  const variables = variablesOf(root, refuse, (name, value) => {
    if (/\s|^#/.test(name)) {
      return 'has a space in its key, or a "#" at its start, which an env file cannot carry. Rename it.'
    }
    return /[\r\n]/.test(value)
      ? 'has a line break in its value, which an env file cannot carry. Put it on one line.'
      : undefined
  })
  return variables.map(([name, value]) => `${name}=${value}\n`).join('')
}

export function readEnvFile(text: string): VariableList {
  return Array.from(text.matchAll(/^([^#=\r\n][^=\r\n]*)=([^\r\n]*)/gm), ([, name = '', value = '']) => [name, value])
}

/** As `az webapp config appsettings set --settings @file` reads it. */
export function printAppService(root: Node, indent: string, refuse: Refuse): string {
  const settings = variablesOf(root, refuse).map(([name, value]) => ({name, value, slotSetting: false}))
  return JSON.stringify(settings, undefined, indent) + '\n'
}

export function readAppService(text: string): VariableList {
  return (JSON.parse(text) as {name: string; value: string}[]).map(({name, value}) => [name, value])
}

function variablesOf(
  root: Node,
  refuse: Refuse,
  findOwnFault?: (name: string, value: string) => string | undefined
): VariableList {
  return leavesOf(root).flatMap(setting => {
    const {node, path} = setting
    if (isContainer(node)) return []
    const name = colonPath(path).replaceAll(':', '__')
    const value = node.kind === 'null' ? '' : plainTextOf(node)
    const fault = findFault(name, colonPath(path), value) ?? findOwnFault?.(name, value)
    if (fault) refuse(setting, fault)
    return fault ? [] : [[name, value]]
  })
}

function findFault(name: string, path: string, value: string): string | undefined {
  if (name.replaceAll('__', ':') !== path) {
    return 'has "__" in its key, or "_" at the end of a section, which .NET would read as another path. Rename it.'
  }
  if (name === '' || name.includes('=')) {
    return 'has a key that is empty or holds "=", which no variable can. Rename it.'
  }
  return /[\0\p{Surrogate}]/u.test(name + value)
    ? 'has a zero or a broken character, which no variable can. Remove that.'
    : undefined
}
