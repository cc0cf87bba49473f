import type {Location, Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {parseMacroName} from '../../../hosts/azure-pipelines.js'
import {asParsed, isSecret, isVerbatim} from '../../../json/tree/draft.js'
import {type Entry, isContainer, rawText, type Scalar, stringValue} from '../../../json/tree/node.js'
import {listDescendants, listLeaves, type Setting} from '../../../json/tree/setting.js'
import {type Span, toLocation} from '../../../json/tree/source.js'
import type {TokenPattern} from '../../../transform/editing/token-pattern.js'
import {ENVIRONMENT} from '../../../transform/injection/tokens.js'
import type {PrintedOutput} from '../../building/output.js'
import type {Context} from '../../context.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import {isLayeredByDotnet, withCertainty} from './certainty.js'
import {howToEdit, type Overlay} from './overlays.js'
import type {LoadedOverlay} from './overrides.js'

/** `unfilled-token`: an output is written with a token in it. */
export function checkWholeTokens(outputs: readonly PrintedOutput[], context: Context): void {
  const pattern = context.options['token-pattern']
  for (const output of outputs) if (mayHaveToken(output.bytes, pattern)) reportWholeTokens(output, context)
}

const WORKFLOW_EXPRESSION =
  /\$\{\{\s*(secrets|vars|env|github|inputs|matrix|needs|steps|runner|job|strategy)[.[][^}]{0,200}\}\}/

/** `unfilled-token`: a file has an expression that GitHub fills only in a workflow. No run would fill it. */
export function checkWorkflowExpressions(outputs: readonly PrintedOutput[], {options, report}: Context): void {
  const pattern = options['token-pattern']
  for (const {editor, base} of outputs.filter(({bytes}) => bytes.includes('${{'))) {
    for (const setting of listLeaves(editor.root.value)) {
      const {value, path} = setting
      const text = value.kind === 'string' && !isSecret(value) ? stringValue(value) : ''
      if (!WORKFLOW_EXPRESSION.test(pattern.replaceIn(text, () => ''))) continue
      const problem = `${editor.secrets.subject(path)} has a workflow expression, which GitHub does not fill in a settings file.`
      const fix = `Write a token such as ${quote(pattern.spell('NAME'))}, and list its name in variables.`
      report({code: 'unfilled-token', path, message: `${problem} ${fix}`, ...locate(setting, base)})
    }
  }
}

/** `unfilled-token`: the token of a listed variable lacks a mark, or is in an overlay that the run does not edit. */
export function checkVariableTokens(
  outputs: readonly PrintedOutput[],
  overlays: readonly LoadedOverlay[],
  context: Context
): void {
  const {options, report} = context
  const {variables, 'token-pattern': pattern} = options
  const names = variables.map(({name}) => name)
  const findDamaged = pattern.damagedTokenFinder(names)
  const reportDamaged = (setting: Setting, output: PrintedOutput, overlay?: Overlay): void => {
    const {path} = setting
    for (const token of findDamaged(typedText(setting))) {
      const cause = `${output.editor.secrets.subject(path)} has a token that lacks a mark, so it is not filled.`
      const message = `${cause} Write ${quote(pattern.spell(token.name))}.`
      const problem: Problem = {code: 'unfilled-token', path, message, ...locate(setting, output.base)}
      report(withCertainty(problem, {kind: 'damaged token', token, output, overlay}, options))
    }
  }

  for (const output of outputs) {
    if (!names.some(name => output.bytes.includes(name))) continue
    for (const setting of listDescendants(output.editor.root)) reportDamaged(setting, output)
  }

  // A variable that fills nothing at all is `unused-variable`, and an override is `shadowed`.
  const used = new Set(outputs.flatMap(({editor}) => [...editor.filled]))
  for (const overlay of overlays.filter(({editor}) => !editor)) {
    const overrides = new Set(overlay.overrides.map(({setting}) => setting))
    for (const setting of overlay.settings.filter(one => !overrides.has(one))) {
      reportDamaged(setting, overlay.output, overlay)
      const token = pattern.findIn(typedText(setting)).find(({name}) => used.has(name) && names.includes(name))
      if (!token) continue
      report(withCertainty(tokenInOverlay(setting, token.name, overlay), {kind: 'token in overlay', overlay}, options))
    }
  }
}

/**
 * A value as someone typed it in a file or in `set`, before the pipeline filled any token in it. Empty for a section of a file,
 * and for what came from a variable, which is never scanned.
 */
export function typedText({value}: Setting): string {
  const node = asParsed(value)
  if (!('source' in node) || isVerbatim(node)) return ''
  if (!node.source.origin || !isSecret(node)) return node.kind === 'string' ? stringValue(node) : ''
  let typed: Span = node
  while (typed.source.origin && typed.source.isSecret) typed = typed.source.origin
  return node.start === 0 ? rawText(typed) : ''
}

/** What an option has written has no line, so it is reported at the base. */
function locate({value, entry}: Setting, base: SettingsFile, {isInKey = false} = {}): Location {
  const location = toLocation(isInKey || isContainer(value) ? entry?.span : value)
  return location.file ? location : {file: base.name}
}

function tokenInOverlay(setting: Setting, variable: string, {file, output}: Overlay): Problem {
  const {path} = setting
  const loader = isLayeredByDotnet(output) ? '.NET loads' : 'the app may load'
  const problem = `${output.editor.secrets.subject(path)} has the token of ${quote(variable)}, but the run does not edit this file, which ${loader}.`
  const fix = output.environment === undefined ? howToEdit(file) : 'Move the setting to the transform.'
  return {code: 'unfilled-token', path, message: `${problem} ${fix}`, ...locate(setting, file)}
}

/** A quick test of JSON text. "$(" starts a variable that Azure Pipelines has not filled. */
function mayHaveToken(text: string | Buffer, pattern: TokenPattern): boolean {
  return pattern.mayBeIn(text) || text.includes('$(')
}

function reportWholeTokens({editor, base, environment}: PrintedOutput, context: Context): void {
  const pattern = context.options['token-pattern']
  const isWorthSearching = ({key, value}: Entry): boolean =>
    !isVerbatim(value) && (mayHaveToken(key, pattern) || !('source' in value) || mayHaveToken(rawText(value), pattern))
  for (const setting of listDescendants(editor.root, isWorthSearching)) {
    const {value, entry, path} = setting
    const isInKey = pattern.findIn(entry?.key ?? '').length > 0
    const fix = isInKey
      ? 'Only values are filled, so write the key out.'
      : value.kind === 'string' && fixFor(value, context)
    if (!fix) continue
    const message = `${editor.secrets.subject(path)} is written with a token in it. ${fix}`
    context.report({code: 'unfilled-token', path, message, environment, ...locate(setting, base, {isInKey})})
  }
}

/** Undefined if the string is in order. What comes from the pipeline is never quoted. */
function fixFor(string: Scalar, {options, variables}: Context): string | undefined {
  const isFromPipeline = isSecret(string)
  const text = stringValue(string)
  const parts = [text, ...options.variables.map(({name}) => String(variables[name]))]
  if (isFromPipeline && parts.some(part => parseMacroName(part) !== undefined && text.includes(part))) {
    return 'Define the pipeline variable.'
  }
  const [token] = options['token-pattern'].findIn(text)
  if (!token) return undefined
  if (isFromPipeline && toLocation(string).file) return "Fill the variable's own value before this step."
  if (token.name === ENVIRONMENT) return 'Name the environment in environments.'
  // With variables, a token of the files that is not filled is already an error.
  if (toLocation(string).file && options.variables.length > 0) return undefined
  // The reusable workflow has no variables, and a secret must not pass through an artifact.
  if (options['upload-artifacts']) return 'Fill it in the deploy job, with a run in place on the downloaded files.'
  return `List ${isFromPipeline ? 'its name' : quote(token.name)} in variables.`
}
