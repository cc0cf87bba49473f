import {STRICTNESS} from './diagnostics/codes.js'
import {ProblemLog} from './diagnostics/problem-log.js'
import {attempt, type Problem} from './diagnostics/problem.js'
import {listOf, quote} from './diagnostics/wording.js'
import {printStrict} from './json/printing/strict.js'
import {KEY_CASES} from './json/tree/locate.js'
import {directivePath} from './json/tree/path.js'
import {locationOf} from './json/tree/source.js'
import type {Change} from './transform/editing/change.js'
import {PLAIN_KEYS} from './transform/environment.js'
import {transformText} from './transform/texts.js'

export interface TransformOptions {
  /** Which problems are errors. The default is `standard`. */
  readonly strictness?: 'lenient' | 'standard' | 'strict'
  /** The default, `insensitive`, finds keys as .NET does. */
  readonly keyCase?: 'insensitive' | 'sensitive'
  /** What a key without a verb does. The default, `ignore`, warns of it. */
  readonly plainKeys?: 'ignore' | 'overlay'
  /** The name that fills `#{@environment}#`. */
  readonly environment?: string
}

export interface TransformChange {
  readonly kind: 'added' | 'replaced' | 'removed' | 'renamed'
  /** A colon path. */
  readonly path: string
  /** The text that asked for it: "transform 1", "transform 2" and so on. */
  readonly file?: string
  readonly line?: number
  /** JSON text, not redacted. For a rename, the two names. */
  readonly before?: string
  readonly after?: string
}

export interface TransformDiagnostic {
  readonly severity: 'error' | 'warning' | 'notice'
  readonly code: string
  readonly message: string
  /** "base", "transform 1", "transform 2" and so on. */
  readonly file?: string
  readonly line?: number
  readonly column?: number
}

export interface TransformResult {
  /** Undefined if there is an error. */
  readonly text: string | undefined
  readonly changes: readonly TransformChange[]
  /** Errors first. */
  readonly diagnostics: readonly TransformDiagnostic[]
}

/** Applies one transform, or several layers in order, to a base. It touches no file, and throws for no input. */
export function transform(
  base: string,
  transforms: string | readonly string[],
  options: TransformOptions = {}
): TransformResult {
  const {settings, problems} = readCall(base, transforms, options)
  const log = new ProblemLog({strictness: settings.strictness, rules: []})
  problems.forEach(log.report)
  const built = log.hasErrors()
    ? undefined
    : attempt(log.report, () => transformText(base, [transforms].flat(), settings, log.report))
  const {diagnostics, notices} = log.findings()
  const result = log.hasErrors() ? undefined : built
  return {text: result?.text, changes: result?.changes.map(describe) ?? [], diagnostics: [...diagnostics, ...notices]}
}

/** A caller in JavaScript can pass anything, and a mistyped option must not pass for its default. */
function readCall(
  base: unknown,
  transforms: unknown,
  options: unknown
): {settings: Required<TransformOptions>; problems: Problem[]} {
  const choices: Partial<Record<string, readonly unknown[]>> = {
    strictness: STRICTNESS,
    keyCase: KEY_CASES,
    plainKeys: Object.keys(PLAIN_KEYS)
  }
  const defaults: Required<TransformOptions> = {
    strictness: 'standard',
    keyCase: 'insensitive',
    plainKeys: 'ignore',
    environment: ''
  }
  const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined)
  const faults = given.flatMap(([name, value]: [string, unknown]) => {
    if (!Object.hasOwn(defaults, name)) return `${quote(name)} is no option. Use ${listOf(Object.keys(defaults))}.`
    const isValid = choices[name]?.includes(value) ?? typeof value === 'string'
    return isValid ? [] : `${name} must be ${choices[name] ? `one of ${choices[name].join(', ')}` : 'a string'}.`
  })
  if (![base, ...[transforms].flat()].every(text => typeof text === 'string')) {
    faults.push('The base and each transform must be a string of JSON text.')
  }
  const settings = faults.length > 0 ? defaults : {...defaults, ...Object.fromEntries(given)}
  return {settings, problems: faults.map(message => ({code: 'input', message}))}
}

function describe({kind, path, cause, before, after}: Change): TransformChange {
  const {file, line} = locationOf(cause.place)
  const was = kind === 'renamed' ? JSON.stringify(path.at(-1)) : before && printStrict(before)
  return {kind, path: directivePath(path), file, line, before: was, after: after && printStrict(after)}
}
