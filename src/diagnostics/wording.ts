import type {Location} from './problem.js'

const MAX_QUOTE_LENGTH = 200

/** Marks a key, a path or a name that came from the user. */
export function quote(text: string): string {
  return JSON.stringify(clip(text, MAX_QUOTE_LENGTH))
}

/** Takes away one pair of quotes around the whole text. */
export function unquote(text: string): string {
  return /^("[^"]*"|'[^']*')$/.test(text) ? text.slice(1, -1) : text
}

export function clip(text: string, length: number): string {
  if (text.length <= length) return text
  // The cut must not leave half of a surrogate pair.
  return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '') + '…'
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

export function formatList(names: readonly string[], max = 12): string {
  const shown = names.slice(0, max).join(', ')
  return names.length > max ? `${shown} and ${names.length - max} more` : shown
}

/** "A, B and C". */
export function joinWithAnd(parts: readonly string[]): string {
  return [parts.slice(0, -1).join(', '), parts.at(-1)].filter(Boolean).join(' and ')
}

/** "file:line:column", as far as it is known. */
export function formatLocation({file, line, column}: Location): string {
  return [file, line, column].filter(part => part !== undefined).join(':')
}

export function formatLine({file, line}: Location): string {
  return formatLocation({file, line})
}

/** "aks", "Prod" and "EU" for "aks_ProdEU2". */
export function splitWords(name: string): string[] {
  return name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []
}

/** The words of a key or a path, for comparing two: "PAGE", "CACHE" and "V2" for "Page_CacheV2". */
export function comparableWords(name: string): string[] {
  const words = name.match(/[A-Z]?[a-z]+\d*|[A-Z]+(?![a-z])\d*|\d+|[\x80-\uffff]+/g) ?? []
  return words.map(word => word.toUpperCase())
}
