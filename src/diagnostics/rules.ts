import {type Code, CODES, type Level, LEVELS, type Strictness} from './codes.js'
import {asColonPath, pathsLeadingTo} from './colon-paths.js'
import type {Malformed, Problem} from './problem.js'
import {formatList, quote} from './wording.js'

/** A line of `rules`. */
export interface Rule {
  readonly code: Code
  /** The setting that the rule covers, with all settings below it. Empty for every setting. */
  readonly path: string
  readonly typedPath: string
  readonly level: Level
}

/** What decides a problem's severity. */
export interface Policy {
  readonly strictness: Strictness
  readonly rules: readonly Rule[]
}

const LEVEL_BY_CLASS: Record<(typeof CODES)[Code], Record<Strictness, Level>> = {
  error: {lenient: 'error', standard: 'error', strict: 'error'},
  mismatch: {lenient: 'warning', standard: 'error', strict: 'error'},
  warning: {lenient: 'warning', standard: 'warning', strict: 'error'},
  notice: {lenient: 'notice', standard: 'notice', strict: 'notice'},
  optional: {lenient: 'off', standard: 'off', strict: 'off'}
}

export function parseRule(line: string): Rule | Malformed {
  const [, name, path = '', word = ''] = /^([^@=]*)(?:@(.+))?=([^=]*)$/.exec(line) ?? []
  if (name === undefined) return {reason: 'is not a rule. Write code=level, or code@Path=level.'}
  const codes = Object.keys(CODES) as Code[]
  const code = codes.find(known => known === name.trim().toLowerCase())
  const level = LEVELS.find(known => known === word.trim().toLowerCase())
  if (!code) {
    const adjustable = codes.filter(known => CODES[known] !== 'error')
    return {reason: `has the unknown code ${quote(name.trim())}. Use one of ${formatList(adjustable, Infinity)}.`}
  }
  if (CODES[code] === 'error') return {reason: `names ${code}, which always fails a run. Delete the line.`}
  if (!level) return {reason: `has the unknown level ${quote(word.trim())}. Use one of ${formatList(LEVELS)}.`}
  return {code, path: comparable(path.trim()), typedPath: path.trim(), level}
}

/** The rule with the longest path decides, and of two alike the later one. With none, strictness does. */
export function decideLevel(
  {code, path = [], isCertain, level}: Omit<Problem, 'message'>,
  {strictness, rules}: Policy
): Level {
  if (level) return level
  let winner: Rule | undefined
  for (const rule of rules) {
    if (rule.code === code && rule.path.length >= (winner?.path.length ?? 0) && covers(rule, path)) winner = rule
  }
  return winner?.level ?? LEVEL_BY_CLASS[isCertain ? 'warning' : CODES[code]][strictness]
}

export function covers(rule: Rule, path: readonly (string | number)[]): boolean {
  return rule.path === '' || pathsLeadingTo(path.join(':')).some(section => comparable(section) === rule.path)
}

/** A gate whose path is typed with dots must still work. */
function comparable(path: string): string {
  return asColonPath(path.toUpperCase())
}
