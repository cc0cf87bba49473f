import {isContainer, type Node, scalarText} from '../tree/node.js'
import {settingName} from '../tree/path.js'
import {listLeaves, type Setting} from '../tree/setting.js'

/** A value as .NET loads it, and the setting that gives it. */
export interface LoadedValue {
  /** Undefined for null and for an empty object. */
  readonly text: string | undefined
  readonly setting: Setting
}

/** What .NET loads from the files, each on top of those before it, by `settingName`. */
export function loadValues(...files: readonly Node[]): Map<string, LoadedValue> {
  const settings = files.flatMap(file => listLeaves(file))
  return new Map(settings.map(setting => [settingName(setting.path), {text: loadedText(setting.value), setting}]))
}

/** The values of `wanted` that `actual` lacks or has otherwise, and then those that only `actual` has. */
export function findUnequalValues(
  wanted: ReadonlyMap<string, LoadedValue>,
  actual: ReadonlyMap<string, LoadedValue>
): Setting[] {
  // A binder reads an empty text as it reads no value, and an empty array is such a text.
  const differs = (name: string): boolean => (wanted.get(name)?.text ?? '') !== (actual.get(name)?.text ?? '')
  const names = [...new Set([...wanted.keys(), ...actual.keys()])].filter(differs)
  return names.flatMap(name => (wanted.get(name) ?? actual.get(name))?.setting ?? [])
}

function loadedText(value: Node): string | undefined {
  if (isContainer(value)) return value.kind === 'array' ? '' : undefined
  return value.kind === 'null' ? undefined : scalarText(value)
}
