import {nameKey} from '../../files/name-key.js'

export function hasOnlyLetters(name: string): boolean {
  return /^\p{L}+$/u.test(name)
}

export function isValidEnvironment(name: string): boolean {
  return name.split('.').every(part => /^[\p{L}\p{M}\p{N}_-]+$/u.test(part))
}

export const EXTENSIONS = ['.json', '.jsonc'] as const
export type Extension = (typeof EXTENSIONS)[number]

export function isJsonName(name: string): boolean {
  return /\.jsonc?$/i.test(name)
}

/** A name without one has the usual extension. */
export function jsonExtension(name: string): Extension {
  return /\.jsonc$/i.test(name) ? '.jsonc' : '.json'
}

export function withoutExtension(name: string): string {
  return name.replace(/\.jsonc?$/i, '')
}

export function extendsName(longer: string, shorter: string): boolean {
  return longer.startsWith(`${shorter}.`)
}

/** "A" and "A.B" for "A.B.C". */
export function shorterNames(name: string): string[] {
  const names: string[] = []
  for (let dot = name.indexOf('.'); dot >= 0; dot = name.indexOf('.', dot + 1)) names.push(name.slice(0, dot))
  return names
}

/** "A.B.C", "B.C" and "C" for "A.B.C". */
export function nameEndings(name: string): string[] {
  return name.split('.').map((_, index, parts) => parts.slice(index).join('.'))
}

/** What a file's stem adds to the name of `base`, as the file spells it. */
export function nameSuffix(stem: string, base: string): string {
  return stem.split('.').slice(base.split('.').length).join('.')
}

/** Whether `key` is one of `roots`, or extends one. */
export function isNamedAfter(key: string, roots: readonly string[]): boolean {
  return roots.some(root => key === root || extendsName(key, root))
}

export function isProjectName(name: string): boolean {
  return /\.(cs|fs|vb)proj$/i.test(name)
}

/** Whether one of `names` is this environment, or has it as a layer. */
export function isLayerOf(environment: string, names: readonly string[]): boolean {
  return names.some(name => isNamedAfter(nameKey(name), [nameKey(environment)]))
}
