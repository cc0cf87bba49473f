import {formatList, quote} from '../diagnostics/wording.js'
import type {Context} from '../pipeline/context.js'
import {inspect} from './inspect.js'

/** The bytes of the selected environment's one file. Undefined if there is an error. */
export async function showFile(context: Context): Promise<Buffer | undefined> {
  const printed = await inspect(context)
  if (!printed) return undefined
  const [bytes, second] = printed.values()
  if (bytes && !second) return bytes
  const bases = formatList([...new Set(Array.from(printed.keys(), ({base}) => quote(base.name)))])
  const problem = `show prints one file, but there are ${printed.size}, from ${bases}.`
  context.report({code: 'input', message: `${problem} Name one source folder, and one base with --base-file-name.`})
  return undefined
}
