import {formatList, quote} from '../diagnostics/wording.js'
import type {Context} from '../pipeline/context.js'
import {inspect} from './inspect.js'

/** The bytes of the selected environment's one file. Undefined if there is an error. */
export async function showFile(context: Context): Promise<Buffer | undefined> {
  const outputs = await inspect(context)
  if (!outputs) return undefined
  const [output, second] = outputs
  if (output && !second) return output.bytes
  const bases = formatList([...new Set(outputs.map(({base}) => quote(base.name)))])
  const problem = `show prints one file, but there are ${outputs.length}, from ${bases}.`
  context.report({code: 'input', message: `${problem} Name one source folder, and one base with --base-file-name.`})
  return undefined
}
