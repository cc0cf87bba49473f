import {cached} from '../../collections/maps.js'
import {quote} from '../../diagnostics/wording.js'
import {readVariable} from '../../hosts/azure-pipelines.js'
import {colonPath} from '../../json/tree/path.js'
import {foldCase} from '../../json/values/ordinal.js'
import type {Options} from '../../options/run-kind.js'
import type {Variable} from '../../transform/injection/filling.js'
import {ANY_VARIABLE, namedVariable, type NamedVariable} from '../../transform/injection/named-variables.js'
import type {Context} from '../context.js'
import type {BuiltOutput} from './output.js'

/** Azure's agent gives every step this variable, with its dot. */
const AGENT_VARIABLE = /^agent\.jobstatus$/i

/** The variables that `set-from-env` may apply: the listed ones, and under `*` those with two or more parts. */
export function readNamedVariables({options, variables}: Context): NamedVariable[] {
  const entries = options['set-from-env']
  const listed = entries.filter(({name}) => name !== ANY_VARIABLE)
  const any = entries.find(({name}) => name === ANY_VARIABLE)
  // Windows ignores the case of a variable's name, and may list it in another spelling.
  const isListed = (name: string): boolean =>
    listed.some(one => foldCase(one.name) === foldCase(name) && variables[one.name] === variables[name])
  const found = any ? Object.keys(variables).filter(name => hasSeveralParts(name) && !isListed(name)) : []
  const read = (name: string, isOptional: boolean): Variable => ({value: readVariable(name, variables), isOptional})
  return [
    ...listed.map(({name, isOptional}) => namedVariable(name, read(name, isOptional), true)),
    ...found.map(name => namedVariable(name, read(name, any?.isOptional ?? false), false))
  ]
}

/** So that PATH, USER or GITHUB_TOKEN never changes a setting. */
export function hasSeveralParts(name: string): boolean {
  const parts = name.split(/\.|__|:/)
  return parts.length > 1 && !parts.includes('') && !AGENT_VARIABLE.test(name)
}

/** A line for the log for each setting that a variable has set, or has left because it is empty. */
export function describeNamedVariables(outputs: readonly BuiltOutput[], {'set-from-env': entries}: Options): string[] {
  if (entries.length === 0) return []
  const pairs = new Map<string, string>()
  for (const {editor} of outputs) {
    for (const {cause, path} of editor.edits) {
      const variable = 'input' in cause ? cause.variable : undefined
      if (variable === undefined) continue
      const describe = (): string => `${editor.secrets.subject(path)} is set from the variable ${quote(variable)}.`
      cached(pairs, `${variable}\0${colonPath(path)}`, describe)
    }
    for (const {variable, path} of editor.keptValues) {
      const note = `${editor.secrets.subject(path)} keeps the file's value, because the variable ${quote(variable)} is empty.`
      pairs.set(note, note)
    }
  }
  return [...new Set(pairs.values())]
}
