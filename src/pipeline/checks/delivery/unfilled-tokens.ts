import {quote} from '../../../diagnostics/wording.js'
import {macroNameOf} from '../../../hosts/azure-pipelines.js'
import {type Entry, isContainer, type Scalar, stringOf, textOf} from '../../../json/tree/node.js'
import {descendantsOf} from '../../../json/tree/setting.js'
import {locationOf} from '../../../json/tree/source.js'
import {ENVIRONMENT} from '../../../transform/injection/tokens.js'
import type {BuiltOutput} from '../../building/output.js'
import type {Context} from '../../context.js'

/** `unfilled-token`: a file is written that still has a token. A dry run only plans, so it is not checked. */
export function checkUnfilledTokens({editor, base, environment}: BuiltOutput, bytes: Buffer, context: Context): void {
  const pattern = context.options['token-pattern']
  const mayHaveOne = (text: string | Buffer): boolean => pattern.mayBeIn(text) || text.includes('$(')
  if (context.options.kind.effect !== 'write' || !mayHaveOne(bytes)) return
  const isWanted = ({key, value}: Entry): boolean =>
    mayHaveOne(key) || !('source' in value) || mayHaveOne(textOf(value))
  for (const {value, entry, path} of descendantsOf(editor.root, isWanted)) {
    const isInKey = pattern.findIn(entry?.key ?? '').length > 0
    const fix = isInKey
      ? 'Only values are filled, so write the key out.'
      : value.kind === 'string' && fixFor(value, editor.secrets.covers(path), context)
    if (!fix) continue
    const location = locationOf(isInKey || isContainer(value) ? entry?.span : value)
    const message = `${editor.secrets.subject(path)} is written with a token in it. ${fix}`
    context.report({
      code: 'unfilled-token',
      path,
      message,
      environment,
      ...(location.file ? location : {file: base.name})
    })
  }
}

/** Undefined if the string is in order. What comes from the pipeline is never quoted. */
function fixFor(string: Scalar, isFromPipeline: boolean, {options, variables}: Context): string | undefined {
  const text = stringOf(string)
  const parts = [text, ...options.variables.map(({name}) => String(variables[name]))]
  if (isFromPipeline && parts.some(part => macroNameOf(part) !== undefined && text.includes(part))) {
    return 'Define the pipeline variable.'
  }
  const [token] = options['token-pattern'].findIn(text)
  if (!token) return undefined
  if (isFromPipeline && string.source.origin?.source.name) return "Fill the variable's own value before this step."
  if (token.name === ENVIRONMENT) return 'Name the environment in environments.'
  // With variables, a token of the files that is not filled is already an error.
  if (locationOf(string).file && options.variables.length > 0) return undefined
  return `List ${isFromPipeline ? 'its name' : quote(token.name)} in variables.`
}
