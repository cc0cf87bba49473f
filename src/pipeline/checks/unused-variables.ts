import type {Location} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {stringOf, textOf} from '../../json/tree/node.js'
import {quotePath, type Path} from '../../json/tree/path.js'
import {locationOf} from '../../json/tree/source.js'
import {leavesOf} from '../../json/tree/spot.js'
import type {Editor} from '../../transform/editing/editor.js'
import type {BuiltOutput} from '../build/build.js'
import {outputsOf} from '../build/plan.js'
import type {Inspection} from './checks.js'

const OTHER_PATTERNS = ['#{NAME}#', '#{NAME}', '${NAME}', '$(NAME)', '{{NAME}}', '__NAME__', '%NAME%']

/** `unused-variable`: a listed variable fills nothing. */
export function checkUnusedVariables({plan, environments, options, report}: Inspection<BuiltOutput>): void {
  const editors = outputsOf(environments).map(({editor}) => editor)
  // Its token may be in a file that could not be read.
  if (editors.length < outputsOf(plan.environments).length) return
  for (const {name} of options.variables.filter(one => !editors.some(({filled}) => filled.has(one.name)))) {
    const problem = `The variable ${quote(name)} is listed, but fills nothing.`
    const sighting = findInOtherPattern(name, editors)
    const cure = sighting
      ? `${quotePath(sighting.path)} holds ${quote(sighting.token)}; to fill that, set token-pattern to ${quote(sighting.pattern)}.`
      : `Write ${quote(options['token-pattern'].spell(name))} where it belongs, or take it out of variables.`
    report({code: 'unused-variable', path: sighting?.path, message: `${problem} ${cure}`, ...sighting?.location})
  }
}

function findInOtherPattern(
  name: string,
  editors: readonly Editor[]
): {pattern: string; token: string; path: Path; location: Location} | undefined {
  const spellings = OTHER_PATTERNS.map(pattern => ({pattern, token: pattern.replace('NAME', () => name)}))
  for (const {root, secrets} of editors) {
    for (const {node, path} of leavesOf(
      root.draft,
      ({value}) => !('source' in value) || textOf(value).includes(name)
    )) {
      if (node.kind !== 'string' || secrets.covers(path)) continue
      const spelling = spellings.find(({token}) => stringOf(node).includes(token))
      if (spelling) return {...spelling, path, location: locationOf(node)}
    }
  }
  return undefined
}
