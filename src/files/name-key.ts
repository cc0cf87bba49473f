import {foldCase} from '../json/values/ordinal.js'

/** Names of files, bases and environments are compared in this form. macOS stores accents decomposed. */
export function nameKey(name: string): string {
  return foldCase(name.normalize())
}
