import {STRICTNESS} from './diagnostics/codes.js'
import {ProblemLog} from './diagnostics/problem-log.js'
import {attempt, type Problem, type Report} from './diagnostics/problem.js'
import {formatList, quote} from './diagnostics/wording.js'
import {printPreserved} from './json/printing/preserve/print.js'
import {printStrict} from './json/printing/strict.js'
import {textToSource} from './json/reading/decode.js'
import {checkSyntax, parseDocument} from './json/reading/parse.js'
import {KEY_CASES} from './json/tree/locate.js'
import type {ParsedContainer} from './json/tree/node.js'
import {directivePath} from './json/tree/path.js'
import {Source, toLocation} from './json/tree/source.js'
import type {Edit} from './transform/editing/edit.js'
import {editOne, emptyBase, emptyTransform, PLAIN_KEYS} from './transform/environment.js'
import {compile} from './transform/language/compile.js'
import {EXTENDS} from './transform/language/directive.js'
import {findHeader} from './transform/language/header.js'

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

const DEFAULTS: Required<TransformOptions> = {
  strictness: 'standard',
  keyCase: 'insensitive',
  plainKeys: 'ignore',
  environment: ''
}
const CHOICES: Partial<Record<string, readonly unknown[]>> = {
  strictness: STRICTNESS,
  keyCase: KEY_CASES,
  plainKeys: PLAIN_KEYS
}

/** Applies one transform, or several layers in order, to a base. It touches no file, and never throws. */
export function transform(
  base: string,
  transforms: string | readonly string[],
  options: TransformOptions = {}
): TransformResult {
  const layers = [transforms].flat()
  const given = listGivenOptions(options)
  const errors = checkArguments([base, ...layers], given)
  const settings = {...DEFAULTS, ...(errors.length === 0 && Object.fromEntries(given))}
  const log = new ProblemLog({strictness: settings.strictness, rules: []})
  for (const message of errors) log.report({code: 'input', message})
  const built = errors.length > 0 ? undefined : attempt(log.report, () => build(base, layers, settings, log.report))
  const {diagnostics, notices} = log.findings()
  const result = log.hasErrors() ? undefined : built
  return {
    text: result?.text,
    changes: result?.changes.flatMap(describe) ?? [],
    diagnostics: [...diagnostics, ...notices]
  }
}

function listGivenOptions(options: TransformOptions | null): [string, unknown][] {
  return Object.entries(options ?? {}).filter(([, value]) => value !== undefined)
}

/** A caller in JavaScript can pass anything, and a mistyped option must not pass for its default. */
function checkArguments(texts: readonly unknown[], options: readonly [string, unknown][]): string[] {
  const errors = options.flatMap(([name, value]) => {
    if (!Object.hasOwn(DEFAULTS, name)) {
      return `${quote(name)} is not an option. Use ${formatList(Object.keys(DEFAULTS))}.`
    }
    const isValid = CHOICES[name]?.includes(value) ?? typeof value === 'string'
    return isValid ? [] : `${name} must be ${CHOICES[name] ? `one of ${CHOICES[name].join(', ')}` : 'a string'}.`
  })
  return texts.every(text => typeof text === 'string')
    ? errors
    : [...errors, 'The base and each transform must be a string.']
}

/** Undefined if the base cannot be read, which has then been reported. */
function build(
  baseText: string,
  layerTexts: readonly string[],
  options: Required<TransformOptions>,
  report: Report
): {text: string; changes: readonly Edit[]} | undefined {
  const read = (name: string, text: string, whenEmpty: (file: string) => Problem): ParsedContainer | undefined =>
    attempt(report, () => {
      const root = parseDocument(textToSource(name, text))
      if (!root) report(whenEmpty(name))
      return root
    })
  const base = read('base', baseText, emptyBase)
  const layers = layerTexts.flatMap((text, index) => {
    const root = read(`transform ${index + 1}`, text, emptyTransform)
    if (!root) return []
    const header = findHeader(root, () => base)
    for (const entry of header.filter(({key}) => key === EXTENDS)) {
      const message = `The library reads no files, so it cannot follow ${quote(EXTENDS)}. Pass the transforms as a list.`
      report({code: 'bad-directive', message, ...toLocation(entry)})
    }
    return compile(root, options.keyCase, report, header)
  })
  if (!base) return undefined
  const editor = editOne(options.environment || undefined, {base, layers}, options, report)
  const text = printPreserved(base, editor.document.entry)
  checkSyntax(new Source('result', text))
  return {text, changes: editor.changes()}
}

function describe({kind, path, cause, before, after}: Edit): TransformChange | [] {
  if (kind === 'restated') return []
  const {file, line} = toLocation(cause.span)
  const was = kind === 'renamed' ? JSON.stringify(path.at(-1)) : before && printStrict(before)
  return {kind, path: directivePath(path), file, line, before: was, after: after && printStrict(after)}
}
