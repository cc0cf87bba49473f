import {foldCase} from '../../json/values/ordinal.js'

/** Names of files, bases and environments are compared in this form. macOS stores accents decomposed. */
export function nameKey(name: string): string {
  return foldCase(name.normalize())
}

export const EXTENSIONS = ['.json', '.jsonc'] as const
export type Extension = (typeof EXTENSIONS)[number]

export function isJsonName(name: string): boolean {
  return /\.jsonc?$/i.test(name)
}

/** A name without one has the usual extension. */
export function extensionOf(name: string): Extension {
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

/** What a file's stem adds to the name of `base`, as the file spells it. */
export function suffixOf(stem: string, base: string): string {
  return stem.split('.').slice(base.split('.').length).join('.')
}

/** Whether `key` is one of `roots`, or extends one. */
export function isNamedAfter(key: string, roots: readonly string[]): boolean {
  return roots.some(root => key === root || extendsName(key, root))
}

export function isProjectName(name: string): boolean {
  return /\.(cs|fs|vb)proj$/i.test(name)
}
