import {attemptSilently, type Malformed} from '../diagnostics/problem.js'
import {formatList, quote, unquote} from '../diagnostics/wording.js'
import {parseTokenPattern, type TokenPattern, USUAL_TOKENS} from '../transform/editing/token-pattern.js'

/** Turns an option's text into its value. What it cannot use goes to `reject`, as the rest of a sentence. */
export interface Reader<T> {
  /** How `--help` shows the value. A flag has none. */
  readonly placeholder?: string
  /** Whether a repeated flag adds a line. */
  readonly repeats?: boolean
  read(text: string, reject: (reason: string) => void): T
}

/** Drops the spaces and the pair of quotes that a pasted value brings along. */
export function clean(text: string): string {
  return unquote(text.trim()).trim()
}

function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/)
}

export function toForwardSlashes(path: string): string {
  return path.replaceAll('\\', '/')
}

export function text(placeholder: string): Reader<string> {
  return {
    placeholder,
    read(given, reject) {
      if (/[\r\n]/.test(given.trim())) reject('has several lines. Give one value.')
      return clean(given)
    }
  }
}

export function path(placeholder: string): Reader<string> {
  return {placeholder, read: (given, reject) => toForwardSlashes(text(placeholder).read(given, reject))}
}

export const revision: Reader<string> = {
  placeholder: 'revision',
  read(given, reject) {
    const name = text('').read(given, reject)
    // Git would take it for an option.
    if (name.startsWith('-')) reject(`cannot be ${quote(name)}. Name a commit, a branch or a tag, such as HEAD~1.`)
    return name
  }
}

export function choice<const T extends string>(choices: readonly [T, ...T[]]): Reader<T> {
  return {
    placeholder: choices.join('|'),
    read(given, reject) {
      const chosen = choices.find(one => one === clean(given).toLowerCase())
      if (!chosen) reject(`cannot be ${quote(clean(given))}. Use one of ${formatList(choices)}.`)
      return chosen ?? choices[0]
    }
  }
}

export const flag: Reader<boolean> = {
  read: (given, reject) => choice(['false', 'true']).read(given, reject) === 'true'
}

/** Empty text gives undefined. */
export function wholeNumber(min: number, max: number): Reader<number | undefined> {
  return {
    placeholder: 'number',
    read(given, reject) {
      const digits = clean(given)
      if (/^\d+$/.test(digits) && Number(digits) >= min && Number(digits) <= max) return Number(digits)
      if (digits !== '') reject(`cannot be ${quote(digits)}. Use a whole number from ${min} to ${max}.`)
      return undefined
    }
  }
}

export const indentation: Reader<string> = {
  placeholder: 'number|tab',
  read(given, reject) {
    if (clean(given).toLowerCase() === 'tab') return '\t'
    const spaces = wholeNumber(0, 10).read(given, reason => reject(reason.replace(/\.$/, ', or tab.')))
    return ' '.repeat(spaces ?? 0)
  }
}

export function list(placeholder: string): Reader<string[]> {
  return {
    placeholder,
    repeats: true,
    read: given => [...new Set(splitLines(given).flatMap(line => clean(line).split(',').map(clean)))].filter(Boolean)
  }
}

/** A list of names as the action's own outputs give it. */
export function parseJsonList(text: string): string[] | undefined {
  const list = attemptSilently((): unknown => JSON.parse(clean(text)))
  return Array.isArray(list) && list.every(name => typeof name === 'string' && name !== '') ? list : undefined
}

/** Names that never contain a space. PowerShell passes QA,Staging as "QA Staging", so spaces separate them too. */
export const names: Reader<string[]> = {
  placeholder: 'names',
  repeats: true,
  read(given, reject) {
    const split = (line: string): string[] =>
      list('')
        .read(line, reject)
        .flatMap(entry => entry.split(/\s+/).map(clean))
    const entries = parseJsonList(given) ?? splitLines(given).flatMap(line => parseJsonList(line) ?? split(line))
    return [...new Set(entries)].filter(Boolean)
  }
}

/** "NAME?" may be empty. */
export const variableNames: Reader<{name: string; isOptional: boolean}[]> = {
  placeholder: 'names',
  repeats: true,
  read: (given, reject) =>
    names.read(given, reject).map(entry => ({name: entry.replace(/\?$/, ''), isOptional: entry.endsWith('?')}))
}

export const tokenPattern: Reader<TokenPattern> = {
  placeholder: 'pattern',
  read(given, reject) {
    const pattern = parseTokenPattern(text('').read(given, reject))
    if (!pattern) {
      reject(`cannot be ${quote(clean(given))}. Write NAME once, between two other parts, as in \${NAME} or __NAME__.`)
    }
    return pattern ?? USUAL_TOKENS
  }
}

function isMalformed(parsed: unknown): parsed is Malformed {
  return typeof parsed === 'object' && parsed !== null && 'reason' in parsed
}

/** One value on each line that is not blank. An error names the line by its number, and never quotes it. */
export function lines<T>(
  placeholder: string,
  parse: (line: string, number: number) => T | Malformed,
  commentMark?: '#'
): Reader<T[]> {
  return {
    placeholder,
    repeats: true,
    read: (given, reject) =>
      splitLines(given).flatMap((line, index) => {
        if (clean(line) === '' || (commentMark && /^\s*#(\s|$)/.test(line))) return []
        const parsed = parse(clean(line), index + 1)
        if (!isMalformed(parsed)) return [parsed]
        reject(`line ${index + 1} ${parsed.reason}`)
        return []
      })
  }
}
