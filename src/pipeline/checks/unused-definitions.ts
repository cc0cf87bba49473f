import {quote} from '../../diagnostics/wording.js'
import type {ParsedEntry} from '../../json/tree/node.js'
import {toLocation} from '../../json/tree/source.js'
import {isTypoOf} from '../../transform/advice/spelling.js'
import {USUAL_TOKENS} from '../../transform/editing/token-pattern.js'
import type {BuiltOutput} from '../building/output.js'
import type {Context} from '../context.js'

/** `unused-variable`: a name of `$variables` fills nothing in any output. */
export function checkDefinitions(outputs: readonly BuiltOutput[], {report}: Context): void {
  const used = new Set(outputs.flatMap(({editor}) => [...editor.filled]))
  const checked = new Set<ParsedEntry>()
  for (const output of outputs) {
    const {definitions} = output.editor
    for (const [name, definition] of definitions) {
      if (used.has(name) || checked.has(definition)) continue
      checked.add(definition)
      const meant = [...definitions.keys()].find(other => isTypoOf(name, other))
      // A shared file may define more than the projects of this run use.
      const isOwn = output.layers.some(({file, environment}) => environment && file.name === definition.source.name)
      if (!isOwn && meant === undefined) continue
      const fix = meant
        ? `Did you mean ${quote(meant)}?`
        : `Write ${quote(USUAL_TOKENS.spell(name))} where it belongs, or delete it.`
      report({
        code: 'unused-variable',
        path: [name],
        message: `The variable ${quote(name)} fills nothing. ${fix}`,
        ...toLocation(definition)
      })
    }
  }
}
