import type {Problem} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {stringOf, textOf} from '../../../json/tree/node.js'
import {quotePath} from '../../../json/tree/path.js'
import {leavesOf} from '../../../json/tree/setting.js'
import {locationOf} from '../../../json/tree/source.js'
import type {Editor} from '../../../transform/editing/editor.js'
import type {Context} from '../../context.js'

const OTHER_PATTERNS = ['#{NAME}#', '#{NAME}', '${NAME}', '$(NAME)', '{{NAME}}', '__NAME__', '%NAME%']

/** `unused-variable`: a listed variable fills nothing. */
export class UnusedVariables {
  /** For each, what would be reported if it stays unused. */
  private readonly unused: Map<string, Problem | undefined>

  constructor(private readonly context: Context) {
    this.unused = new Map(context.options.variables.map(({name}) => [name, undefined]))
  }

  note(editor: Editor): void {
    for (const [name, problem] of this.unused) {
      if (editor.filled.has(name)) this.unused.delete(name)
      else if (!problem) this.unused.set(name, findInOtherPattern(name, editor))
    }
  }

  report(): void {
    const {options, report} = this.context
    for (const [name, problem] of this.unused) {
      report(problem ?? unused(name, `Write ${quote(options['token-pattern'].spell(name))} where it belongs.`))
    }
  }
}

function unused(name: string, fix: string): Problem {
  return {code: 'unused-variable', message: `The variable ${quote(name)} is listed, but fills nothing. ${fix}`}
}

function findInOtherPattern(name: string, {root, secrets}: Editor): Problem | undefined {
  for (const {value, path} of leavesOf(
    root.value,
    entry => !('source' in entry.value) || textOf(entry.value).includes(name)
  )) {
    if (value.kind !== 'string' || secrets.covers(path)) continue
    const pattern = OTHER_PATTERNS.find(one => stringOf(value).includes(one.replace('NAME', () => name)))
    if (pattern) {
      return {
        ...unused(name, `To fill ${quotePath(path)}, set token-pattern to ${quote(pattern)}.`),
        path,
        ...locationOf(value)
      }
    }
  }
  return undefined
}
