import type {Report} from '../../diagnostics/problem.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import type {Editor} from '../../transform/editing/editor.js'
import {buildEnvironment, type Recipe, type Stack} from '../../transform/environment.js'
import {compile, type Transform} from '../../transform/language/compile.js'
import type {Context} from '../context.js'
import type {Content, SettingsFile} from '../sources/settings-file.js'
import type {Environment, PlannedOutput} from './plan.js'

export interface BuiltOutput extends PlannedOutput {
  readonly editor: Editor
  /** The base as it was read. */
  readonly baseBytes: Buffer
}

/** Edits the bases of each environment, in memory. An output whose files cannot be read is reported and left out. */
export function build(
  environments: readonly Environment<PlannedOutput>[],
  context: Context
): Environment<BuiltOutput>[] {
  const recipe = recipeOf(context)
  const loader = new Loader(recipe, context.report)
  return environments.map(({name, directory, outputs}) => {
    const stacks = outputs.flatMap(planned => loader.load(planned) ?? [])
    // A key that seems to be in no base may be in the one that could not be read.
    const usable = stacks.length === outputs.length ? recipe : {...recipe, set: [], remove: []}
    const built = buildEnvironment(name, stacks, usable, context.report).map(
      ({stack: {planned, baseBytes}, editor}) => ({...planned, baseBytes, editor})
    )
    return {name, directory, outputs: built}
  })
}

function recipeOf({options, variables}: Context): Recipe {
  const valueOf = (name: string): string => (Object.hasOwn(variables, name) ? (variables[name] ?? '') : '')
  const listed = options.variables.map(({name, isOptional}) => [name, {value: valueOf(name), isOptional}] as const)
  return {
    keyCase: options['key-case'],
    plainKeys: options['plain-keys'],
    supply: {pattern: options['token-pattern'], variables: new Map(listed)},
    set: options.set,
    remove: options.remove
  }
}

/** Each transform is compiled once, however many outputs need it. */
class Loader {
  private readonly transforms = new Map<ParsedContainer, Transform>()

  constructor(
    private readonly recipe: Recipe,
    private readonly report: Report
  ) {}

  load(planned: PlannedOutput): (Stack & {planned: PlannedOutput; baseBytes: Buffer}) | undefined {
    const base = this.readBase(planned.base)
    const layers = planned.transforms.map(file => this.readTransform(file))
    if (!base?.root || layers.includes('unreadable')) return undefined
    return {planned, base: base.root, baseBytes: base.bytes, layers: layers.filter(layer => typeof layer === 'object')}
  }

  private readBase(file: SettingsFile): Content | undefined {
    const content = file.read(this.report)
    if (content && !content.root) {
      const message = 'The file is empty, but a base must hold settings. Write {} at least.'
      this.report({code: 'syntax', message, file: file.name, line: 1, column: 1})
    }
    return content
  }

  private readTransform(file: SettingsFile): Transform | 'empty' | 'unreadable' {
    const content = file.read(this.report)
    if (!content) return 'unreadable'
    if (!content.root) {
      const message = 'The transform is empty, so it changes nothing. Add directives, or write {} if that is meant.'
      this.report({code: 'no-effect', message, file: file.name, line: 1, column: 1})
      return 'empty'
    }
    const transform = this.transforms.get(content.root) ?? compile(content.root, this.recipe.keyCase, this.report)
    this.transforms.set(content.root, transform)
    return transform
  }
}
